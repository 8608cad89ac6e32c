import { castValue } from '@filterform/core/internal';
import { tidy } from '@filterform/headless/internal';
import { foldText, type Json, type ValueType } from 'filterform';
import { valueKey, type Codec, type FieldOption, type TextReading } from 'filterform/headless';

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
export function cellReader(codec: Codec, options: readonly FieldOption[]): (cell: string) => TextReading {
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
