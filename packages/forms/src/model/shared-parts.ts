// What a union's form keeps when its member changes: the fields that both members have.
import { jsonEquals } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import { isRecordField, type Parts, type Shape, type ShapeOf } from './shape';
import { memberValues, recordOf, type Values } from './values';

/** The format counts, since 5 dollars are not 5 euros. */
function typeOf({ type, values, format, items }: ValueType): unknown {
  return { type, values, format, items: items && typeOf(items) };
}

function holdSame(left: Parts, right: Parts | undefined): boolean {
  return left.size === right?.size && [...left].every(([name, part]) => holdsSame(part, right.get(name)));
}

function holdsSame(left: Shape, right: Shape | undefined): boolean {
  switch (left.kind) {
    case 'value':
      return right?.kind === 'value' && jsonEquals(typeOf(left.field), typeOf(right.field));
    case 'record':
      return right?.kind === 'record' && holdSame(left.parts, right.parts);
    case 'list':
      return right?.kind === 'list' && holdsSame(left.item, right.item);
    case 'union':
      return (
        right?.kind === 'union' && [...left.members].every(([name, own]) => holdSame(own, right.members.get(name)))
      );
    case 'related':
      return false;
  }
}

/** A plain member's `value` is the member itself, and not a field that another could share. */
function fieldsOf({ field, members }: ShapeOf<'union'>, name: unknown): Parts {
  const member = field.members?.get(name as string);
  return (member && isRecordField(member) ? members.get(member.name) : undefined) ?? new Map();
}

/**
 * The form of `member`, taking over from `from`. `earlier` is what it held when the user last left it. On a first
 * visit, a field that still has the old member's default takes the new member's.
 */
export function switchedValues(shape: ShapeOf<'union'>, from: Values, member: string | null, earlier: unknown): Values {
  const defaults = memberValues(shape, from._union_type as string | null);
  const fields = fieldsOf(shape, member);
  const shared = [...fieldsOf(shape, from._union_type)].filter(
    ([name, part]) => holdsSame(part, fields.get(name)) && (!!earlier || !jsonEquals(from[name], defaults[name])),
  );
  return {
    ...recordOf(earlier ?? memberValues(shape, member)),
    ...Object.fromEntries(shared.map(([name]) => [name, from[name]])),
  };
}
