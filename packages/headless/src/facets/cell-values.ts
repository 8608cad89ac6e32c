// Reads a table cell, as an app holds it, into the values that a condition on its field takes.
import {
  castValue,
  isDated,
  isDay,
  isList,
  isRecord,
  optionType,
  toJsonValue,
  toWall,
  type Ref,
} from '@filterform/core/internal';
import { readUnion, type Json, type ValueType } from 'filterform';

const dayAt = (epochMs: number): string | undefined => new Date(epochMs).toJSON()?.slice(0, 10);

function dayOfCell({ type }: ValueType, cell: unknown, timeZone: string | undefined): unknown {
  const moment = typeof cell === 'number' ? new Date(cell) : cell;
  if (type === 'date' && moment instanceof Date) {
    // A Date at UTC midnight means its UTC day. Any other was made for a day on this machine's clock.
    const isUtcDay = moment.toJSON()?.endsWith('T00:00:00.000Z');
    return dayAt(isUtcDay ? +moment : +moment - moment.getTimezoneOffset() * 60_000);
  }
  const cast = isDay(moment) ? moment : castValue({ type }, moment);
  if (typeof cast !== 'string') return cell;
  return cast.endsWith('Z') ? dayAt(toWall(Date.parse(cast), timeZone)) : cast.slice(0, 10);
}

function valueOfCell({ path, field, steps, type: whole }: Ref, given: unknown, timeZone: string | undefined): Json {
  const type = optionType(whole);
  const isRelatedRecord = path.length > 0 && !steps.length && isRecord(given) && field.name in given;
  let cell = isRelatedRecord ? given[field.name] : given;
  if (cell === undefined || cell === null || Number.isNaN(cell instanceof Date ? +cell : cell)) return null;
  if (cell === '' && castValue(type, cell) === undefined) return null;
  if (whole.members && !whole.members.has(cell as string)) cell = readUnion(whole, cell)?.member ?? cell;
  if (isDated(type)) cell = dayOfCell(type, cell, timeZone);
  if (isDated(type) && typeof cell === 'string') return cell;
  // An enum may be held as a number, and a decimal as an object. What fits neither way stays, and shows its error.
  const asText = typeof cell === 'object' && type.type !== 'decimal' ? undefined : (cell as number).toString();
  return castValue(type, cell) ?? castValue(type, asText) ?? toJsonValue(cell) ?? null;
}

/** Never empty: a cell with nothing in it gives nil. A moment gives its day in `timeZone`. */
export function cellValues(ref: Ref, cell: unknown, timeZone: string | undefined): Json[] {
  const values = (isList(cell) ? cell : [cell]).map((each) => valueOfCell(ref, each, timeZone));
  const present = values.filter((value) => value !== null);
  return present.length ? present : [null];
}
