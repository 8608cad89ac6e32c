// Finds a field by the words that people use for it: "Total cost", "Airport › State", or just "state".
import type { Resource, Target } from 'filterform';
import { spellTarget } from '../editing/comparisons';
import { describeField, namesOf } from '../fields/field-info';
import { childrenOf, isRelationship, TOP_FIELD_ENTRY, wholeOf } from '../fields/field-tree';

/** A field that some words name. */
export interface Subject {
  readonly target: Target;
  /** As the text language writes it. */
  readonly spelling: string;
  /** The words leave out the way to it, as "state" does for `airport.state`. */
  readonly isShort: boolean;
}

/** A schema's relationships branch without end, so only the nearest fields are indexed. */
const DEEPEST = 3;
const MOST_ENTRIES = 10_000;

/** The same for `total_cost`, "Total cost" and "total-cost". */
export function wordsKey(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(' ');
}

interface Ranked {
  /** Lower is nearer: whole names before short ones, and fewer steps before more. */
  readonly rank: number;
  /** Undefined where two fields are equally near, since a guess could test the wrong one. */
  readonly subject: Subject | undefined;
}

function indexOf(resource: Resource): ReadonlyMap<string, Ranked> {
  const index = new Map<string, Ranked>();
  function add(words: string, rank: number, subject: Subject): void {
    const known = index.get(wordsKey(words));
    if (!known || rank < known.rank) index.set(wordsKey(words), { rank, subject });
    else if (rank === known.rank && known.subject?.spelling !== subject.spelling)
      index.set(wordsKey(words), { rank, subject: undefined });
  }
  const tree = { resource, capabilities: {}, allowsScopes: false };
  const entries = childrenOf(TOP_FIELD_ENTRY, tree);
  for (const entry of entries) {
    const { labels, part } = entry;
    if (labels.length < DEEPEST && entries.length < MOST_ENTRIES) entries.push(...childrenOf(entry, tree));
    const target = isRelationship(part) ? wholeOf(entry) : entry.target;
    if (!target || describeField(resource, target).ref?.field.arguments?.size) continue;
    const subject = { target, spelling: spellTarget(target), isShort: false };
    add(namesOf(target).join(' '), 0, subject);
    add(labels.join(' '), 1, subject);
    for (const last of labels.length > 1 && part ? [part.name, part.label] : [])
      add(last, labels.length, { ...subject, isShort: true });
  }
  return index;
}

const indexes = new WeakMap<Resource, ReadonlyMap<string, Ranked>>();

/** The one field that words name, if there is one. Private fields and to-many relationships are never found. */
export function findSubject(resource: Resource, words: string): Subject | undefined {
  const index = indexes.get(resource) ?? indexOf(resource);
  indexes.set(resource, index);
  return index.get(wordsKey(words))?.subject;
}
