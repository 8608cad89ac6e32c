import { foldText } from 'filterform';
import { childrenOf, isRelationship, type Entry, type Reach } from './field-entries';

/** Cycles are normal in a schema, so a search looks this far, and no relationship leads back. */
const DEPTH = 3;
const MOST_NESTED = 10_000;

interface Indexed {
  readonly entry: Entry;
  readonly depth: number;
  readonly label: string;
  readonly path: string;
  readonly all: string;
}

function fold(text: string): string {
  return foldText(text)
    .replace(/[\s_.›]+/g, ' ')
    .trim();
}

function leadsBack({ part, parent }: Entry): boolean {
  if (!isRelationship(part)) return false;
  for (let above = parent; above; above = above.parent) {
    if (isRelationship(above.part) && above.part.source === part.destination) return true;
  }
  return false;
}

function indexUnder(top: Entry, reach: Reach): Indexed[] {
  const entries = childrenOf(top, reach);
  const limit = entries.length + MOST_NESTED;
  const depthOf = ({ labels }: Entry): number => labels.length - top.labels.length;
  for (const entry of entries) {
    if (entries.length > limit) break;
    if (depthOf(entry) < DEPTH)
      for (const child of childrenOf(entry, reach)) if (!leadsBack(child)) entries.push(child);
  }
  return entries.map((entry) => {
    const path = fold(entry.labels.slice(top.labels.length).join(' '));
    const { label = '', name = '', description = '' } = entry.part ?? {};
    return { entry, depth: depthOf(entry), label: fold(label), path, all: `${path} ${fold(`${name} ${description}`)}` };
  });
}

function rank({ label, path }: Indexed, query: string, terms: readonly string[]): number {
  if (label === query || path === query) return 0;
  if (label.startsWith(query)) return 1;
  if (terms.every((term) => ` ${path}`.includes(` ${term}`))) return 2;
  return terms.every((term) => path.includes(term)) ? 5 : 6;
}

/** Searches labels, names and descriptions under an entry, ignoring case and accents. Near and exact matches come first. */
export function createFieldSearch(top: Entry, reach: Reach): (text: string) => Entry[] {
  let index: Indexed[] | undefined;
  return (text) => {
    const query = fold(text);
    const terms = query.split(' ');
    return (index ??= indexUnder(top, reach))
      .filter(({ all }) => terms.every((term) => all.includes(term)))
      .map((item) => ({ entry: item.entry, score: rank(item, query, terms) + 1.1 * item.depth }))
      .sort((a, b) => a.score - b.score)
      .map(({ entry }) => entry);
  };
}
