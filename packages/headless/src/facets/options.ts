// The values that a list offers: those that a source counted, merged with those that are declared or chosen.
import { compact, own } from '@filterform/core/internal';
import { foldText, type Json, type ValueType } from 'filterform';
import { valueKey } from './facet-field';

/** A value that can be ticked. */
export interface FieldOption {
  /** Nil stands for "(Empty)". */
  readonly value: Json;
  /** A related record's name, or the schema's label of an enum value or union member. */
  readonly label?: string;
  /** Absent while it is unknown. */
  readonly count?: number;
}

export interface OptionLists {
  /** What the source sent, in its order. */
  readonly counted: readonly FieldOption[];
  /** Whether `counted` has every value that a row has, which makes the count of any other value 0. */
  readonly complete: boolean;
  /** Listed after those, if they are not among them. */
  readonly also: readonly FieldOption[];
}

/** Each value once, with "(Empty)" last. */
export function listOptions(type: ValueType, { counted, complete, also }: OptionLists): FieldOption[] {
  const options = new Map<string, FieldOption>();
  const absent = also.map(({ value, label }) => ({ value, label, count: complete ? 0 : undefined }));
  for (const option of [...counted, ...absent]) {
    const key = valueKey(type, option.value);
    // The first to name a value gives its count. A later one may still bring its label.
    const { value, count, label = option.label } = options.get(key) ?? option;
    const declared = typeof value === 'string' ? own(type.labels, value) : undefined;
    options.set(key, compact({ value, count, label: label ?? declared }));
  }
  const all = [...options.values()];
  return [...all.filter(({ value }) => value !== null), ...all.filter(({ value }) => value === null)];
}

/** Whether an option's value or any of its names contains a search, ignoring case and accents. */
export function optionMatchesSearch({ value, label }: FieldOption, search: string, shownAs?: string): boolean {
  const wanted = foldText(search.trim());
  const spelled = typeof value === 'object' ? undefined : String(value);
  return !wanted || [shownAs, label, spelled].some((text) => text !== undefined && foldText(text).includes(wanted));
}

/** The rows of a list: those `held` in place, then more up to `limit`, and every pinned one wherever it ranks. */
export function visibleRows<Row extends { readonly key: string }>(
  ranked: readonly Row[],
  limit: number,
  isPinned: (row: Row) => boolean,
  held: readonly Row[] = [],
): Row[] {
  const rows = new Map(held.map((row) => [row.key, row]));
  for (const row of ranked) if (rows.size < limit || isPinned(row)) rows.set(row.key, row);
  return [...rows.values()];
}

/** The row whose label is the search, else the first that starts with it, else the first. */
export function bestMatchOf<Row extends { readonly label: string }>(
  matching: readonly Row[],
  search: string,
): Row | undefined {
  const wanted = foldText(search.trim());
  if (!wanted) return undefined;
  const starting = matching.filter(({ label }) => foldText(label).startsWith(wanted));
  return starting.find(({ label }) => foldText(label) === wanted) ?? starting[0] ?? matching[0];
}
