// Prototype: dictionary-encoded columns, posting lists, and a bitset for each selected facet.
import { keys } from './data.mjs';

function column(rows, key) {
  const n = rows.length,
    dict = new Map(),
    multi = Array.isArray(rows[0][key]);
  const code = (v) => {
    let c = dict.get(v);
    if (c === undefined) dict.set(v, (c = dict.size));
    return c;
  };
  const offsets = multi ? new Uint32Array(n + 1) : null;
  if (multi) for (let i = 0; i < n; i++) offsets[i + 1] = offsets[i] + rows[i][key].length;
  const codes = new Uint16Array(multi ? offsets[n] : n); // prototype: at most 65,536 values
  for (let i = 0, p = 0; i < n; i++)
    if (multi) for (const v of rows[i][key]) codes[p++] = code(v);
    else codes[i] = code(rows[i][key]);
  const starts = new Uint32Array(dict.size + 1),
    postings = new Uint32Array(codes.length);
  for (let p = 0; p < codes.length; p++) starts[codes[p] + 1]++;
  for (let c = 0; c < dict.size; c++) starts[c + 1] += starts[c];
  const next = starts.slice();
  for (let i = 0; i < n; i++)
    if (multi) for (let p = offsets[i]; p < offsets[i + 1]; p++) postings[next[codes[p]]++] = i;
    else postings[next[codes[i]]++] = i;
  return { dict, values: [...dict.keys()], codes, offsets, starts, postings };
}
function mask({ dict, starts, postings }, values, words) {
  const bits = new Int32Array(words);
  for (const v of values) {
    const c = dict.get(v);
    if (c !== undefined)
      for (let p = starts[c], end = starts[c + 1]; p < end; p++) bits[postings[p] >>> 5] |= 1 << postings[p];
  }
  return bits;
}
/** Row numbers in every mask. */
function intersect(masks, n, out) {
  let m = 0;
  if (!masks.length) for (; m < n; m++) out[m] = m;
  else
    for (let w = 0; w < masks[0].length; w++) {
      let b = -1;
      for (let j = 0; j < masks.length; j++) b &= masks[j][w];
      for (; b; b &= b - 1) out[m++] = (w << 5) + 31 - Math.clz32(b & -b);
    }
  return out.subarray(0, m);
}
function tally({ values, codes, offsets }, ids) {
  const t = new Uint32Array(values.length);
  if (offsets)
    for (let j = 0; j < ids.length; j++)
      for (let p = offsets[ids[j]], end = offsets[ids[j] + 1]; p < end; p++) t[codes[p]]++;
  else for (let j = 0; j < ids.length; j++) t[codes[ids[j]]]++;
  return values.map((v, c) => [v, t[c]]);
}
export function bitset(rows) {
  const n = rows.length,
    cols = Object.fromEntries(keys.map((k) => [k, column(rows, k)])),
    scratch = new Uint32Array(n);
  return (sel) => {
    const chosen = Object.keys(sel),
      masks = chosen.map((k) => mask(cols[k], sel[k], (n + 31) >>> 5)),
      counts = {};
    chosen.forEach(
      (k, j) =>
        (counts[k] = tally(
          cols[k],
          intersect(
            masks.filter((_, i) => i !== j),
            n,
            scratch,
          ),
        )),
    );
    const ids = intersect(masks, n, scratch);
    for (const k of keys) counts[k] ??= tally(cols[k], ids);
    return { total: ids.length, counts };
  };
}
