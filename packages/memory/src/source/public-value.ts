import { readUnion, type Field, type ValueType } from 'filterform';
import { isList, isRecord } from '@filterform/core/json';
import { cellCast } from '../values/cell';

type Change = (value: unknown) => unknown;

function hasPrivateParts({ items, attributes, members }: ValueType): boolean {
  const parts = [...((attributes ?? members)?.values() ?? [])];
  return items ? hasPrivateParts(items) : parts.some((part) => !part.public || hasPrivateParts(part));
}

/** Takes the private parts out of a cast value. A union that holds a private member is nil. */
function redactor(type: ValueType): Change {
  if (!hasPrivateParts(type)) return (value) => value;
  if (type.items) {
    const redact = redactor(type.items);
    return (list) => {
      const items = isList(list) ? list.map(redact) : [];
      return items.some((item, index) => item !== (list as unknown[])[index]) ? items : list;
    };
  }
  const parts = new Map<string, Change | undefined>(
    [...((type.attributes ?? type.members)?.values() ?? [])].map((part: Field) => [
      part.name,
      part.public ? redactor(part) : undefined,
    ]),
  );
  if (type.members) {
    return (stored) => {
      const redact = parts.get(readUnion(type, stored)?.member ?? '');
      if (!redact || !isRecord(stored)) return null;
      if (type.storage === 'map_with_tag') return redact(stored);
      const value = redact(stored.value);
      return value === stored.value ? stored : { ...stored, value };
    };
  }
  return (record) => {
    if (!isRecord(record)) return record;
    const given = Object.entries(record);
    const kept = given.flatMap(([key, value]): [string, unknown][] => {
      const redact = parts.get(key);
      return redact ? [[key, redact(value)]] : parts.has(key) ? [] : [[key, value]];
    });
    const same = kept.length === given.length && kept.every(([key, value]) => value === record[key]);
    return same ? record : Object.fromEntries(kept);
  };
}

/**
 * A value as it is returned: canonical, without private parts, and the same object when it was so already.
 * A value of the wrong type is passed on, unless there is no telling which parts of it are private.
 */
export function publicValue(type: ValueType): Change {
  const [cast, redact, guarded] = [cellCast(type), redactor(type), hasPrivateParts(type)];
  return (raw) => {
    const value = cast(raw);
    if (value === undefined) return guarded ? null : raw;
    return guarded ? redact(value) : value;
  };
}
