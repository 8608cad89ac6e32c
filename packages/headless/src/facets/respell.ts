// Finds a spelling of a search that has results, by asking a source that knows nothing of typing mistakes.
import { closest, isRecord, searchFields } from '@filterform/core/internal';
import { foldText, type Query, type ReadResult, type Resource } from 'filterform';

/** Shorter words are one letter away from too many others. */
const SHORTEST_WORD = 4;
const MOST_WORDS = 3;
const PROBES_PER_WORD = 4;
const ROWS_PER_PROBE = 50;

export interface Respelling {
  readonly search: string;
  /** How many rows it finds, under the query's conditions. */
  readonly count: number;
}

/**
 * The word with a stretch left out, as two terms: `londn` gives `lo n` among others. The stretches overlap, so one of
 * them covers any one wrong, missing or extra letter, or two swapped ones.
 */
function probesOf(word: string): string[] {
  const letters = Array.from(word);
  const stride = Math.ceil((letters.length - 1) / PROBES_PER_WORD);
  const probes: string[] = [];
  for (let start = 0; start < letters.length - 1; start += stride)
    probes.push(`${letters.slice(0, start).join('')} ${letters.slice(start + stride + 1).join('')}`.trim());
  return probes;
}

function wordsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return isRecord(value) ? Object.values(value).flatMap(wordsIn) : [];
}

/** The single related records that the search looks into, so that their words come with the rows. */
function searchedRecords(resource: Resource): string[] {
  const first = new Set(searchFields(resource).map((name) => name.split('.')[0]));
  return [...resource.relationships.values()].flatMap((step) =>
    first.has(step.name) && step.public && !step.many ? [step.name] : [],
  );
}

/** Corrects one word to one that a row has, preferring rows that come early in the query's sort. It may find none. */
export async function respell(
  resource: Resource,
  query: Query,
  read: (query: Query) => Promise<ReadResult<unknown>>,
): Promise<Respelling | undefined> {
  const words = (query.search ?? '').trim().split(/\s+/);
  const page = { limit: Math.min(ROWS_PER_PROBE, resource.page.maxLimit ?? ROWS_PER_PROBE) };
  const load = searchedRecords(resource);
  for (const word of words.filter(({ length }) => length >= SHORTEST_WORD).slice(0, MOST_WORDS)) {
    const replaced = (by: string): string => words.map((other) => (other === word ? by : other)).join(' ');
    const replies = await Promise.all(
      probesOf(word).map((probe) => read({ ...query, search: replaced(probe), page, load })),
    );
    // Every probe's first row, then every second one, and so on.
    const rows = Array.from({ length: page.limit }, (_, place) => replies.map((reply) => reply.rows[place])).flat();
    const seen = rows.flatMap(wordsIn);
    const folded = seen.map(foldText);
    const nearest = closest(foldText(word), folded);
    if (nearest === undefined || nearest === foldText(word)) continue;
    const search = replaced(seen[folded.indexOf(nearest)] ?? nearest);
    const { count } = await read({ ...query, search, page: { limit: 1 } });
    if (count) return { search, count };
  }
  return undefined;
}
