// Writes a sort, and reads a hit's sort values without the rounding that JSON gives a `long`.
import type { Json, JsonObject, Row } from 'filterform';
import { refuse, type SortKey } from 'filterform/backend';
import { NAME, shownName } from '../base/failure';
import { isRecord, own } from '../base/json';
import type { Hit, SortValue } from '../cluster/searches';
import { columnOf, comparedName } from '../query/target';
import type { Codec } from '../storage/codecs';
import { descend, reachedBy, type Call, type Descent } from './call';

export interface Sorter {
  readonly key: SortKey;
  readonly clause: JsonObject;
  /** A field that `_source` must have for `exact`. */
  readonly needs?: string;
  /** What `search_after` takes. */
  exact(value: SortValue, hit: Hit): SortValue;
  /** The key's value from an exact one, or undefined when that does not tell. */
  decode(value: SortValue): Json | undefined;
}

/** A row without a value sorts as one of these. */
const [LEAST_LONG, GREATEST_LONG] = [-(2n ** 63n), 2n ** 63n - 1n];

/** Its source never changes, since a cluster compiles only so many scripts a minute. */
const RANK_SCRIPT = `
  if (doc[params.field].size() == 0) return params.nil;
  return params.ranks.getOrDefault(doc[params.field].value, params.ranks.size()) * params.sign;`;

function nestedSort([first, ...others]: readonly Descent[]): JsonObject {
  return first ? { nested: { ...first, ...nestedSort(others) } } : {};
}

function sourceValue(source: Row | undefined, name: string): unknown {
  return name.split('.').reduce((value: unknown, key) => (isRecord(value) ? own(value, key) : undefined), source);
}

/** A reply's number may have been rounded. It is then the document's own value, or else the mark of a missing one. */
function exactLong(value: SortValue, hit: Hit, name: string): SortValue {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return value;
  const stored = sourceValue(hit._source, name);
  if (typeof stored === 'string' && Number(stored) === value) return BigInt(stored);
  return value < 0 ? LEAST_LONG : GREATEST_LONG;
}

function isMissing({ mapping: { type } }: Codec, value: SortValue): boolean {
  if (type === 'boolean') return value !== 0 && value !== 1;
  if (type === 'double') return !Number.isFinite(Number(value));
  return value === null || value === LEAST_LONG || value === GREATEST_LONG;
}

/**
 * Sorts an ordered enum by each value's place. The engine gives the greatest double to a row whose nested record is
 * absent, so nil is that too, and the sign of the ranks makes the direction.
 */
function rankSorter(key: SortKey, field: string, nested: JsonObject): Sorter {
  const { values = [] } = key.value.type;
  const order = key.nils === 'last' ? 'asc' : 'desc';
  const ranks = Object.fromEntries(values.map((value, rank) => [value, rank]));
  const params = { field, ranks, nil: Number.MAX_VALUE, sign: order === key.direction ? 1 : -1 };
  return {
    key,
    clause: { _script: { type: 'number', script: { source: RANK_SCRIPT, params }, order, ...nested } },
    exact: (rank) => rank,
    decode: (rank) => (rank === Number.MAX_VALUE ? null : values[Math.abs(Number(rank))]),
  };
}

function fieldSorter({ request, root }: Call, key: SortKey): Sorter {
  const { path, field } = reachedBy(key.value) ?? refuse(NAME, 'sort by a key that the schema does not declare');
  if (field.type.custom) refuse(NAME, `sort by ${shownName(field.attribute)}`);
  const { place, descents } = descend(request, root, path);
  const name = place.prefix + comparedName(field);
  const nested = nestedSort(descents);
  if (field.type.ordered) return rankSorter(key, name, nested);
  const { codec } = columnOf(field);
  // Nils that come first keep the engine from passing over rows that cannot reach the page.
  const canBeNil = field.attribute.allowNil || field.keys.length > 0 || path.length > 0;
  const isLong = codec.mapping.type === 'long' || codec.mapping.type === 'date';
  return {
    key,
    clause: { [name]: { ...(canBeNil && { missing: `_${key.nils}` }), order: key.direction, ...nested } },
    needs: isLong ? name : undefined,
    exact: (value, hit) => (isLong ? exactLong(value, hit, name) : value),
    decode: (value) =>
      isMissing(codec, value) ? null : codec.decode(typeof value === 'number' ? value : String(value)),
  };
}

/** One score stands for all the keys of a best match. */
export function sortersOf(call: Call, sort: readonly SortKey[]): Sorter[] {
  const firstRank = sort.find(({ ofSearch }) => ofSearch);
  return sort.flatMap((key): Sorter[] => {
    if (!key.ofSearch) return [fieldSorter(call, key)];
    const byScore = { key, clause: { _score: 'desc' }, exact: (value: SortValue) => value, decode: () => undefined };
    return key === firstRank ? [byScore] : [];
  });
}
