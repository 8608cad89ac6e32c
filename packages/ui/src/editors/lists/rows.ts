import { valueKey } from '@filterform/headless/facets/facet-field';
import { foldText } from '@filterform/core/values/fold';
import type { FieldOption } from '@filterform/headless/facets/options';
import type { Json, ValueType } from 'filterform';
import { castValue } from '@filterform/core/values/cast';
import { tidy } from '@filterform/headless/reading/characters';
import type { Codec, Reading } from '@filterform/headless/reading/codec';

/** The same for every spelling of one value. An unreadable value is only equal to itself. */
export function keyOf(type: ValueType, value: Json): string {
  return valueKey(type, castValue(type, value) ?? value);
}

/** `held` in their order, then whatever is new. It is `held` itself when nothing is. */
export function extend(type: ValueType, held: readonly Json[], values: readonly Json[]): readonly Json[] {
  const known = new Set(held.map((value) => keyOf(type, value)));
  const added = values.filter((value) => known.size < known.add(keyOf(type, value)).size);
  return added.length ? [...held, ...added] : held;
}

/** Reads a cell as the one option that has it for a name, or else as a value. */
export function cellReader(codec: Codec, options: readonly FieldOption[]): (cell: string) => Reading {
  const named = new Map<string, Json | undefined>();
  for (const { label, value } of options) {
    const name = label === undefined ? undefined : foldText(tidy(label));
    if (name !== undefined) named.set(name, named.has(name) ? undefined : value);
  }
  return (cell) => {
    const value = named.get(foldText(cell));
    return value === undefined ? codec.read(cell) : { value };
  };
}
