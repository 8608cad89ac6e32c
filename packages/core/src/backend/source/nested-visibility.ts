// Applies a base filter to records that came nested in a row, where the engine's own filter does not reach.
import { own, type Json } from '../../base/json';
import type { Resource, Row } from '../../model/resource';
import { compareValues } from '../../values/compare';
import { passesComparison } from '../filter/leaves';
import type { FilterTarget } from '../filter/target';
import { writeExecutable } from '../filter/write-filter';
import { escapeRegex, spellPattern } from '../patterns';
import { refuse, type StoredField } from '../stored-field';
import { castStored, recordsIn, valueAt, type Session } from './session';

type RowTest = (row: Row) => boolean;

function rowTests(session: Session): FilterTarget<RowTest> {
  const { name } = session.driver.filter;
  const stored = (row: Row, { attribute, keys }: StoredField): unknown => valueAt(row, [attribute.name, ...keys]);
  const having =
    (field: StoredField, holds: boolean, answer: (value: Json) => boolean): RowTest =>
    (row) => {
      const value = castStored(session, field.type, stored(row, field)) ?? null;
      return value !== null && answer(value) === holds;
    };
  const isAmong = ({ type }: StoredField, values: readonly Json[], value: Json): boolean =>
    value !== null && values.some((other) => compareValues(type.items ?? type, value, other) === 0);
  return {
    name,
    innerFields: true,
    foldsCase: true,
    all: (parts) => (row) => parts.every((part) => part(row)),
    any: (parts) => (row) => parts.some((part) => part(row)),
    missing: (field, isMissing) => (row) => (stored(row, field) === null) === isMissing,
    tests: {
      oneOf: (field, values, holds) => having(field, holds, (value) => isAmong(field, values, value)),
      compare: (field, comparison) => having(field, true, (value) => passesComparison(field.type, value, comparison)),
      hasAny: (field, values, holds) =>
        having(field, holds, (items) => (items as Json[]).some((item) => isAmong(field, values, item))),
      text(field, test, holds) {
        const source = spellPattern(test, { escape: escapeRegex, anyCharacter: '.', anyText: '.*' });
        const pattern = new RegExp(`^${source}$`, test.ignoreCase ? 'isu' : 'su');
        return having(field, holds, (value) => pattern.test(value as string));
      },
    },
    related: (relationship, quantifier, where) => (row) => {
      const nested = own(row, relationship.name);
      // Taking it for "none" could show a hidden record.
      if (nested === undefined) refuse(name, 'load records whose base filter reads others that are not nested in them');
      return recordsIn(nested).some((record) => where?.(record) ?? true) === (quantifier === 'some');
    },
  };
}

export function visibilityTest(session: Session, resource: Resource): RowTest {
  return writeExecutable(rowTests(session), resource, undefined, session.context);
}
