// A field's value as an expression, for sorts and facets: null where it is hidden, and of one BSON type however it is stored.
import type { Relationship, Resource, ValueType } from 'filterform';
import { memberGuards, memberTests, toStoredField, type Executable, type Literal, type Ref } from 'filterform/backend';
import { all, among, any, inside, movedUnder, type Clause, type Expression, type Place } from '../filter/clause';
import { assertNested, placesOf, type Layout, type Where } from '../filter/layout';
import { orNull, printExpression, readPlace } from '../filter/print-expression';
import { isMoment, toDate } from '../filter/scalars';

/** What reading a value needs to know. */
export interface Reader {
  readonly layout: Layout;
  readonly visible: (resource: Resource) => Where | undefined;
}

export const isStored = (node: Executable | undefined): node is Ref =>
  node?.kind === 'ref' && node.field.kind === 'attribute';

export function isVisible({ layout, visible }: Reader, relationship: Relationship): Clause {
  assertNested(layout, relationship);
  return visible(relationship.destination)?.(layout) ?? true;
}

const typeIsAmong = (value: Expression, types: string[]): Expression => ({ $in: [{ $type: [value] }, types] });

/** Values that mean the same become equal, and sort as the type does. */
export function normalized(type: ValueType, value: Expression): Expression {
  const asTextIf = (...types: string[]): Expression => ({
    $cond: [typeIsAmong(value, types), { $toString: value }, orNull(value)],
  });
  if (isMoment(type)) return toDate(value);
  switch (type.type) {
    case 'string':
      return asTextIf('objectId');
    case 'uuid':
      return asTextIf('binData');
    case 'enum':
      return asTextIf('int', 'long', 'double');
    case 'date':
      return { $dateTrunc: { date: toDate(value), unit: 'day' } };
    case 'decimal':
      return { $cond: [typeIsAmong(value, ['double']), { $toDecimal: { $toString: value } }, orNull(value)] };
    case 'float':
      return { $cond: [typeIsAmong(value, ['decimal']), { $toDouble: value }, orNull(value)] };
    default:
      return orNull(value);
  }
}

function holdsMember({ layout }: Reader, union: Ref, names: readonly string[]): Clause {
  const field = toStoredField(union);
  const tests = memberTests(union, names).map(([keys, tags]) =>
    among(placesOf(layout, { ...field, keys })[0] as Place, tags),
  );
  return union.path.reduceRight((clause, { name }) => movedUnder(name, clause), any(tests));
}

/** Each union on the way to the value holds the member that the reference names. */
export function isHeld(reader: Reader, ref: Ref): Clause {
  const guards = memberGuards(ref).map(({ args: [union, names] }) =>
    holdsMember(reader, union as Ref, (names as Literal).value as string[]),
  );
  return all(guards);
}

function storedValue(reader: Reader, ref: Ref, record: string): Expression {
  const { members } = ref.type;
  if (members) {
    const branches = [...members.keys()].map((name) => ({
      case: printExpression(holdsMember(reader, ref, [name]), record),
      then: { $literal: name },
    }));
    return { $switch: { branches, default: null } };
  }
  const names = ref.path.map(({ name }) => name);
  const choices = placesOf(reader.layout, toStoredField(ref)).map((place) =>
    readPlace(record, { ...place, path: [...names, ...place.path] }),
  );
  return choices.length > 1 ? { $ifNull: choices } : choices[0];
}

/** Reads through to-one relationships. A union gives its member's name, and a list is left as it is. */
export function valueOf(reader: Reader, ref: Ref, record: string): Expression {
  const isReached = ref.path.reduceRight(
    (beyond: Clause, relationship) => inside(relationship.name, all([isVisible(reader, relationship), beyond])),
    true,
  );
  const guard = all([isReached, isHeld(reader, ref)]);
  const value = normalized(ref.type, storedValue(reader, ref, record));
  return guard === true ? value : { $cond: [printExpression(guard, record), value, null] };
}
