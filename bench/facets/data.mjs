import { rng } from '../lib.mjs';

/** Facet -> cardinality. "tags" is multi-valued (1 to 4 distinct values). */
export const facets = { status: 3, region: 12, category: 50, tags: 100, brand: 300, seller: 2000 };
export const keys = Object.keys(facets);

export function makeRows(n) {
  const r = rng(2),
    value = (k) => `${k}${Math.floor(r() ** 2 * facets[k])}`; // skewed towards low numbers
  return JSON.parse(
    JSON.stringify(
      Array.from({ length: n }, (_, i) => {
        const row = { id: i + 1 };
        for (const k of keys)
          row[k] =
            k === 'tags' ? [...new Set(Array.from({ length: 1 + Math.floor(r() * 4) }, () => value(k)))] : value(k);
        return row;
      }),
    ),
  );
}
/** Two facets selected, OR within and AND across; different each round, so result caches cannot help. */
export const selection = (i) => ({
  region: ['region0', `region${1 + (i % 11)}`],
  tags: ['tags0', 'tags1', `tags${2 + (i % 97)}`],
});
