// MongoDB as a filter language. Its negations keep documents that have no value, so each one excludes those too.
import type { Json, JsonObject, ValueType } from 'filterform';
import type { FilterTarget, PatternTest, StoredField, TextTest } from 'filterform/backend';
import { absent, all, among, any, inside, ITEM, not, ofType, someItem, type Clause, type Place } from './clause';
import { assertNested, atField, converted, kindsOf, type Layout, type Where } from './layout';
import { toRegex } from './patterns';
import { hasType, step } from './print-expression';
import { compare, isMoment, oneOf, textPlace, type Scalar } from './scalars';

function scalarAt(layout: Layout, field: StoredField, place: Place): Scalar {
  return { place, type: field.type.items ?? field.type, kinds: kindsOf(layout, field), classes: layout.classes };
}

/** Null also equals a list that holds a null. */
function missingAt(place: Place, { items }: ValueType): Clause {
  return items ? all([absent(place), not(ofType(place, 'array'))]) : absent(place);
}

/** The field has a value, and the test's answer is `holds`. */
function having(field: StoredField, holds: boolean, test: (scalar: Scalar, layout: Layout) => Clause): Where {
  return (layout) =>
    atField(layout, field, (place) => {
      // What a schema declares is trusted everywhere, and what a sample shows only outside negations and scopes.
      const trustsKinds = !layout.root || (holds && field.resource === layout.root);
      const passes = test({ ...scalarAt(layout, field, place), trustsKinds }, layout);
      return holds ? passes : not(any([missingAt(place, field.type), passes]));
    });
}

/** A pattern passes over whatever is not text, which must not then count as "does not contain". */
function matching(field: StoredField, test: TextTest | PatternTest, holds: boolean): Where {
  const regex = toRegex(test);
  return (layout) =>
    atField(layout, field, (stored) => {
      const place = textPlace(scalarAt(layout, field, stored));
      const matches: Clause = { kind: 'regex', place, ...regex };
      return holds ? matches : all([ofType(place, 'string'), not(matches)]);
    });
}

function typeUnder(type: ValueType, record: JsonObject, key: string): ValueType {
  const member = key === 'value' ? type.members?.get(record.type as string) : undefined;
  return type.attributes?.get(key) ?? member ?? { type: 'map' };
}

/** Part by part, because MongoDB's own equality minds the order of keys and the BSON type of each part. */
function sameAs(layout: Layout, field: StoredField, place: Place, value: Json): Clause {
  const { type, keys } = field;
  if (value === null) return all([ofType(place, 'null'), not(ofType(place, 'array'))]);
  if (typeof value !== 'object') return oneOf(scalarAt(layout, field, place), [value]);
  const part = (key: string | number, inner: ValueType, expected: Json): Clause =>
    sameAs(
      layout,
      { ...field, keys: [...keys, key], type: inner },
      converted(place, (whole) => step(whole, key)),
      expected,
    );
  if (Array.isArray(value)) {
    const items = value.map((item: Json, index) => part(index, type.items ?? { type: 'map' }, item));
    return all([{ kind: 'size', place, size: value.length }, ...items]);
  }
  const entries = Object.entries(value as JsonObject);
  const size = converted(place, (whole) => ({
    $cond: [hasType(whole, 'object'), { $size: { $objectToArray: whole } }, null],
  }));
  const parts = entries.map(([key, inner]) => part(key, typeUnder(type, value as JsonObject, key), inner));
  return all([among(size, [entries.length]), ...parts]);
}

export const mongoTarget: FilterTarget<Where> = {
  name: 'MongoDB',
  innerFields: true,
  freeKeys: true,
  all: (parts) => (layout) => all(parts.map((part) => part(layout))),
  any: (parts) => (layout) => any(parts.map((part) => part(layout))),
  missing: (field, isMissing) => (layout) => {
    const missing = atField(layout, field, (place) => missingAt(place, field.type));
    return isMissing ? missing : not(missing);
  },
  // A custom type's order is a JavaScript function.
  supports: (test, type) => test !== 'compare' || !(type.custom ?? type.type === 'custom'),
  precision: ({ type }) => (isMoment(type.items ?? type) ? { places: 3 } : undefined),
  tests: {
    oneOf: (field, values, holds) => having(field, holds, (scalar) => oneOf(scalar, values)),
    compare: (field, comparison) => having(field, true, (scalar) => compare(scalar, comparison)),
    text: matching,
    pattern: matching,
    hasAny: (field, values, holds) =>
      having(field, holds, (scalar) => someItem(scalar.place, oneOf({ ...scalar, place: ITEM }, values))),
    equals: (field, value, holds) => having(field, holds, ({ place }, layout) => sameAs(layout, field, place, value)),
  },
  related: (relationship, quantifier, where) => (layout) => {
    assertNested(layout, relationship);
    const { name, many } = relationship;
    const passes = where?.(layout) ?? true;
    const found: Clause = many
      ? passes && { kind: 'some', of: 'records', place: { path: [name] }, where: passes }
      : inside(name, passes);
    return quantifier === 'some' ? found : not(found);
  },
};
