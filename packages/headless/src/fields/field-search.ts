// Finding fields by what is typed, at any depth under one entry of the tree.
import { foldText } from 'filterform';
import { childrenOf, isRelationship, type FieldEntry, type FieldTree } from './field-tree';

/** Cycles are normal in a schema, so a search looks this far, and no relationship leads back. */
const DEPTH = 3;
const MOST_NESTED = 10_000;

/** Lower is better. Each level of nesting costs a little more than one step. */
const RANKS = { exact: 0, prefix: 1, wordStarts: 2, insideWords: 5, nameOrDescription: 6 };
const COST_OF_A_LEVEL = 1.1;

/** An entry with its texts folded for comparing. */
interface Indexed {
  readonly entry: FieldEntry;
  readonly depth: number;
  readonly label: string;
  /** Its labels from where the search started. */
  readonly path: string;
  /** The path, the name and the description. */
  readonly everything: string;
}

function fold(text: string): string {
  return foldText(text)
    .replace(/[\s_.›]+/g, ' ')
    .trim();
}

function leadsBack({ part, parent }: FieldEntry): boolean {
  if (!isRelationship(part)) return false;
  for (let above = parent; above; above = above.parent) {
    if (isRelationship(above.part) && above.part.source === part.destination) return true;
  }
  return false;
}

function indexUnder(top: FieldEntry, tree: FieldTree): Indexed[] {
  const entries = childrenOf(top, tree);
  const limit = entries.length + MOST_NESTED;
  const depthOf = ({ labels }: FieldEntry): number => labels.length - top.labels.length;
  // The list grows as it is walked, so the limit cuts off the deepest entries.
  for (const entry of entries) {
    if (entries.length > limit || depthOf(entry) >= DEPTH) break;
    for (const child of childrenOf(entry, tree)) if (!leadsBack(child)) entries.push(child);
  }
  return entries.map((entry) => {
    const path = fold(entry.labels.slice(top.labels.length).join(' '));
    const { label = '', name = '', description = '' } = entry.part ?? {};
    const everything = `${path} ${fold(`${name} ${description}`)}`;
    return { entry, depth: depthOf(entry), label: fold(label), path, everything };
  });
}

function rank({ label, path }: Indexed, query: string, terms: readonly string[]): number {
  if (label === query || path === query) return RANKS.exact;
  if (label.startsWith(query)) return RANKS.prefix;
  if (terms.every((term) => ` ${path}`.includes(` ${term}`))) return RANKS.wordStarts;
  return terms.every((term) => path.includes(term)) ? RANKS.insideWords : RANKS.nameOrDescription;
}

/** Searches labels, names and descriptions under an entry, ignoring case and accents. Near and exact matches come first. */
export function createFieldSearch(top: FieldEntry, tree: FieldTree): (text: string) => FieldEntry[] {
  let index: Indexed[] | undefined;
  return (text) => {
    index ??= indexUnder(top, tree);
    const query = fold(text);
    const terms = query.split(' ');
    return index
      .filter(({ everything }) => terms.every((term) => everything.includes(term)))
      .map((item) => ({ entry: item.entry, score: rank(item, query, terms) + COST_OF_A_LEVEL * item.depth }))
      .sort((a, b) => a.score - b.score)
      .map(({ entry }) => entry);
  };
}
