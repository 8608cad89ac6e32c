// The SQL that the Ash dialect writes where Ash's own function gives another result.
// `ash-reading.ts` reads each back as that function.

/** Keyed by function, then by a variant of it. Each `?` is one argument, in order. */
export const FRAGMENTS = {
  div: '(? / nullif(?, 0))',
  'div decimal': 'round(div(? * 1e21, nullif(?, 0)) * 1e-21, 20)',
  rem: 'mod(?, nullif(?, 0))',
  at: '(?)[? + 1]',
  count_nils: 'cardinality(array_positions(?, NULL))',
  string_length: 'length(?)',
  string_trim: "btrim(?, E' \\t\\n\\r\\f\\013')",
  string_split: "array_remove(string_to_array(?, ?), CASE WHEN ? THEN '' END)",
  string_ends_with: 'starts_with(reverse(?), reverse(?))',
  is_distinct_from: '(? IS DISTINCT FROM ?)',
  start_of_day: "timezone('UTC', date_trunc('day', timezone('UTC', ?), ?))",
  'start_of_day local': "timezone('UTC', date_trunc('day', ?::timestamp) AT TIME ZONE ?)",
} as const;
