// All that typed words can name under one level of a picker: fields, their declared values, and values from a source.
import { isDated, isNumeric, isText, optionType, own, searchFields } from '@filterform/core/internal';
import type { Field, Json, Target, ValueType } from 'filterform';
import { namesOf } from '../fields/field-info';
import { entriesUnder, needsArguments, recencyIn } from '../fields/field-search';
import { isRelationship, targetKey, wholeOf, type FieldEntry, type FieldTree } from '../fields/field-tree';
import { createLexicon, remembered, type Lexicon, type Name } from './lexicon';
import { termsOf } from './words';

/** Something that a condition can test. */
export interface Subject {
  readonly entry: FieldEntry;
  readonly target: Target;
  /** Absent for a relationship. */
  readonly field: Field | undefined;
  /** The terms of all its labels. */
  readonly terms: readonly string[];
  /** Near and recent subjects cost less. */
  readonly cost: number;
}

export interface NamedValue {
  readonly subject: Subject;
  readonly value: Json;
}

/** Some values of a field, as a source listed them. */
export interface FoundValues {
  readonly target: Target;
  readonly values: readonly { readonly value: Json; readonly label?: string; readonly count?: number }[];
  /** The source left some out. */
  readonly more?: boolean;
  /** They are counted and are all that any row has, so the count of another is 0. */
  readonly complete?: boolean;
}

export interface Catalog {
  readonly fields: Lexicon<Subject>;
  readonly values: Lexicon<NamedValue>;
  /** For a number or a date that names no field: the likeliest few subjects of each type. */
  readonly measures: readonly Subject[];
  /** The likeliest subjects whose values only a source knows: related records, and the texts that a search looks in. */
  readonly records: readonly Subject[];
  readonly texts: readonly Subject[];
}

const COSTS = { level: 0.6, recent: -0.3, key: 1, byItsName: 0.2, fromSource: 0.3 };
const MOST = { ofOneType: 3, measures: 18, records: 6, texts: 3 };

function subjectsUnder(level: FieldEntry, tree: FieldTree): Subject[] {
  const recency = recencyIn(tree);
  return entriesUnder(level, tree).flatMap((entry): Subject[] => {
    const target = wholeOf(entry);
    const field = isRelationship(entry.part) ? undefined : entry.part;
    // A union's member is offered as a value of the union.
    if (!target || needsArguments(entry) || (field?.kind === 'member' && field.attributes)) return [];
    const labels = entry.labels.slice(level.labels.length);
    const isKey = !!field && !target.path.length && tree.resource.primaryKey.includes(field.name);
    const cost = COSTS.level * (labels.length - 1) + COSTS.recent * recency(entry) + (isKey ? COSTS.key : 0);
    return [{ entry, target, field, terms: termsOf(entry.labels.join(' ')), cost }];
  });
}

function namesOfField(subject: Subject): Name<Subject>[] {
  const { label = '', name = '' } = subject.entry.part ?? {};
  const terms = subject.entry.labels.length === 1 ? subject.terms : termsOf(label);
  const byLabel = { item: subject, own: terms, context: subject.terms, cost: subject.cost };
  return terms.join('_') === name
    ? [byLabel]
    : [byLabel, { ...byLabel, own: termsOf(name), cost: subject.cost + COSTS.byItsName }];
}

function nameOfValue(subject: Subject, value: Json, terms: readonly string[], cost = 0): Name<NamedValue> {
  return { item: { subject, value }, own: terms, context: subject.terms, cost: subject.cost + cost };
}

/** A boolean's label stands for its being true. */
function namesOfDeclared(subject: Subject, termsOfLabel: (label: string) => string[]): Name<NamedValue>[] {
  const { field } = subject;
  if (field?.type === 'boolean') return [nameOfValue(subject, true, termsOfLabel(field.label))];
  const { values = [], labels } = field ? optionType(field) : {};
  return values.map((value) => nameOfValue(subject, value, termsOfLabel(own(labels, value) ?? value)));
}

/** Subjects with the same key read a phrase in the same way. */
export function typeKey({ type, format }: ValueType): string {
  return `${type} ${format?.currency ?? ''} ${format?.unit ?? ''}`;
}

function measuresAmong(ranked: readonly Subject[]): Subject[] {
  const counts = new Map<string, number>();
  const likeliest = ranked.filter(({ field }) => {
    if (!field || !(isNumeric(field) || isDated(field))) return false;
    const count = (counts.get(typeKey(field)) ?? 0) + 1;
    counts.set(typeKey(field), count);
    return count <= MOST.ofOneType;
  });
  return likeliest.slice(0, MOST.measures);
}

function isNamedRecord({ entry: { part } }: Subject): boolean {
  return isRelationship(part) && !part.many && part.destination.labelField !== undefined;
}

export function createCatalog(level: FieldEntry, tree: FieldTree): Catalog {
  const subjects = subjectsUnder(level, tree);
  const ranked = subjects.toSorted((a, b) => a.cost - b.cost);
  const searched = new Set(searchFields(tree.resource));
  const isSearchedText = ({ field, target }: Subject): boolean =>
    !!field && isText(field) && !target.path.length && searched.has(namesOf(target).join('.'));
  // Many fields declare the same values.
  const termsOfLabel = remembered(termsOf);
  return {
    fields: createLexicon(subjects.flatMap(namesOfField)),
    values: createLexicon(subjects.flatMap((subject) => namesOfDeclared(subject, termsOfLabel))),
    measures: measuresAmong(ranked),
    records: ranked.filter(isNamedRecord).slice(0, MOST.records),
    texts: ranked.filter(isSearchedText).slice(0, MOST.texts),
  };
}

/** The names of what a source found. The most frequent come first, as the source sent them. */
export function lexiconOfFound({ records, texts }: Catalog, found: readonly FoundValues[]): Lexicon<NamedValue> {
  const names = [...records, ...texts].flatMap((subject) =>
    found
      .filter(({ target }) => targetKey(target) === targetKey(subject.target))
      .flatMap(({ values }) => values)
      .flatMap(({ value, label = subject.field && typeof value === 'string' ? value : undefined }) =>
        label === undefined ? [] : nameOfValue(subject, value, termsOf(label), COSTS.fromSource),
      ),
  );
  return createLexicon(names);
}
