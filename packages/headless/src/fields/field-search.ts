// Finding fields by what is typed, at any depth under one entry of the tree.
import { closest } from '@filterform/core/internal';
import { foldText } from 'filterform';
import { childrenOf, isRelationship, targetKey, wholeOf, type FieldEntry, type FieldTree } from './field-tree';
import { recentFields } from './recent-fields';

/** Cycles are normal in a schema, so a search looks this far, and no relationship leads back. */
const DEPTH = 3;
const MOST_NESTED = 10_000;

/** Lower is better. Each level of nesting costs a little more than one step. */
const RANKS = { exact: 0, prefix: 1, wordStarts: 2, insideWords: 5, nameOrDescription: 6 };
const COST_OF_A_LEVEL = 1.1;
const COST_OF_ARGUMENTS = 2.5;
/** Less than a step, so that a recent field never passes one that is named exactly. */
const GAIN_OF_RECENCY = 0.9;
/** Shorter words resemble too many others to be corrected. */
const SHORTEST_MISTYPED = 4;
/** More words than this are a sentence, and no field's name. */
const MOST_CORRECTED = 4;

/** An entry with its texts folded for comparing. */
interface Indexed {
  readonly entry: FieldEntry;
  /** What its depth adds to its rank, less what its recent use takes off. */
  readonly cost: number;
  readonly label: string;
  readonly name: string;
  /** Its labels from where the search started. */
  readonly path: string;
  /** The path, the name and the description. */
  readonly everything: string;
}

function fold(text: string): string {
  // Most names are plain, and folding thousands of them would be felt.
  return (/^[ -~]*$/.test(text) ? text.toLowerCase() : foldText(text)).replace(/[\s_.›]+/g, ' ').trim();
}

function leadsBack({ part, parent }: FieldEntry): boolean {
  if (!isRelationship(part)) return false;
  for (let above = parent; above; above = above.parent) {
    if (isRelationship(above.part) && above.part.source === part.destination) return true;
  }
  return false;
}

/** All that a search under an entry looks at, the nearest first. */
export function entriesUnder(top: FieldEntry, tree: FieldTree): FieldEntry[] {
  const entries = childrenOf(top, tree);
  const limit = entries.length + MOST_NESTED;
  const depthOf = ({ labels }: FieldEntry): number => labels.length - top.labels.length;
  // The list grows as it is walked, so the limit cuts off the deepest entries.
  for (const entry of entries) {
    if (entries.length > limit || depthOf(entry) >= DEPTH) break;
    for (const child of childrenOf(entry, tree)) if (!leadsBack(child)) entries.push(child);
  }
  return entries;
}

/** Whether a condition on an entry needs an argument that has no default. */
export function needsArguments({ part }: FieldEntry): boolean {
  const given = isRelationship(part) ? undefined : part?.arguments;
  return !!given && [...given.values()].some((argument) => !argument.allowNil && argument.default === undefined);
}

/** Tells how recently an entry was chosen: 1 for the latest, less for earlier ones, and 0 for the rest. */
export function recencyIn({ resource }: FieldTree): (entry: FieldEntry) => number {
  const recent = recentFields(resource).map(targetKey);
  return (entry) => {
    const target = recent.length ? wholeOf(entry) : undefined;
    const place = target ? recent.indexOf(targetKey(target)) : -1;
    return place < 0 ? 0 : 1 - place / 10;
  };
}

function indexUnder(top: FieldEntry, tree: FieldTree): Indexed[] {
  const recency = recencyIn(tree);
  return entriesUnder(top, tree).map((entry) => {
    const labels = entry.labels.slice(top.labels.length);
    const label = fold(entry.part?.label ?? '');
    const path = labels.length === 1 ? label : fold(labels.join(' '));
    const description = entry.part?.description ? fold(entry.part.description) : '';
    const name = fold(entry.part?.name ?? '');
    const cost = COST_OF_A_LEVEL * labels.length - GAIN_OF_RECENCY * recency(entry);
    return { entry, cost, label, name, path, everything: `${path} ${name} ${description}` };
  });
}

function rank({ label, path }: Indexed, query: string, terms: readonly string[]): number {
  if (label === query || path === query) return RANKS.exact;
  if (label.startsWith(query)) return RANKS.prefix;
  if (terms.every((term) => ` ${path}`.includes(` ${term}`))) return RANKS.wordStarts;
  return terms.every((term) => path.includes(term)) ? RANKS.insideWords : RANKS.nameOrDescription;
}

/** The word that a term is most likely a typing mistake of. A slip in the first letter must be its only one. */
export function meantWord(term: string, words: readonly string[]): string | undefined {
  if (term.length < SHORTEST_MISTYPED || /\d/.test(term)) return undefined;
  const [first, rest] = [term.charAt(0), term.slice(1)];
  const swapped = rest.charAt(0) + first + rest.slice(1);
  const alike = words.filter(
    (word) =>
      word[0] === first ||
      word === swapped ||
      (word.endsWith(rest) && (word.length <= term.length || word.slice(1) === term)),
  );
  return closest(term, alike);
}

/** A field that a search found. */
export interface FoundField {
  readonly entry: FieldEntry;
  /** It was found by its name or by the starts of its words, and not by a piece of one, a description or a guess. */
  readonly sure: boolean;
}

function findIn(index: readonly Indexed[], query: string): FoundField[] {
  const terms = query.split(' ');
  return terms
    .reduce((left, term) => left.filter(({ everything }) => everything.includes(term)), index)
    .map((item) => {
      const place = rank(item, query, terms);
      const extra = place !== RANKS.exact && needsArguments(item.entry) ? COST_OF_ARGUMENTS : 0;
      const sure = place <= RANKS.wordStarts || item.name === query;
      return { entry: item.entry, sure, score: place + item.cost + extra };
    })
    .sort((a, b) => a.score - b.score);
}

/**
 * Searches labels, names and descriptions under an entry, ignoring case and accents. Near, exact, plain and recent
 * fields come first. Text that finds nothing is tried again with its typing mistakes corrected.
 */
export function createFieldSearch(top: FieldEntry, tree: FieldTree): (text: string) => FoundField[] {
  let index: Indexed[] | undefined;
  let words: string[] | undefined;
  const corrections = new Map<string, string>();

  function correct(term: string): string {
    if (term.length < SHORTEST_MISTYPED) return term;
    words ??= [
      ...new Set(
        index
          ?.map(({ label }) => label)
          .join(' ')
          .split(' '),
      ),
    ];
    const meant = corrections.get(term) ?? meantWord(term, words) ?? term;
    corrections.set(term, meant);
    return meant;
  }

  return (text) => {
    index ??= indexUnder(top, tree);
    const query = fold(text);
    const found = findIn(index, query);
    if (found.length) return found;
    const terms = query.split(' ');
    if (terms.length > MOST_CORRECTED) return [];
    const meant = terms.map(correct).join(' ');
    return meant === query ? [] : findIn(index, meant).map(({ entry }) => ({ entry, sure: false }));
  };
}
