// Prisma as a filter target: what each provider can test exactly, and which kind of field writes each test.
import type { Relationship, ValueType } from 'filterform';
import { refuse, type FilterTarget, type StoredField, type TestName } from 'filterform/backend';
import { columnOf } from '../mapping/columns';
import type { Mapping } from '../mapping/mapping';
import { joinNames } from '../mapping/relations';
import { refuseOn, type FieldTests } from './field-tests';
import { jsonTests } from './json';
import { listTests } from './lists';
import { all, any, related, type Part } from './parts';
import { scalarTests } from './scalars';

export function canTest({ provider, inexactText }: Mapping, test: TestName | 'ignoreCase', type: ValueType): boolean {
  if (test === 'equals' || test === 'hasAny') return provider === 'postgresql' && type.type === 'array';
  // A custom type's order is a function in JavaScript.
  if (type.custom && test !== 'oneOf') return false;
  if (provider === 'postgresql' || (type.type !== 'string' && type.type !== 'ci_string')) return true;
  if (test === 'pattern') return false;
  return inexactText || (provider === 'sqlite' && (test === 'oneOf' || test === 'compare'));
}

export function createTarget(mapping: Mapping): FilterTarget<Part> {
  function testsOf(field: StoredField): FieldTests {
    const column = columnOf(mapping, field.resource, field.attribute);
    if (column.kind === 'json') return jsonTests(mapping, field);
    if (field.keys.length) refuseOn(mapping, 'read one item of', field);
    return (column.isList ? listTests : scalarTests)(mapping, column, field);
  }
  const lacking = (field: StoredField): never => refuseOn(mapping, 'make this test exactly on the JSON in', field);

  function follow(relationship: Relationship, quantifier: 'some' | 'none', where: Part = true, link?: Part): Part {
    const names = joinNames(mapping, relationship);
    if (!names && link !== undefined) refuse(mapping.name, 'apply a base filter to an implicit join table');
    if (!names) return related(relationship.name, relationship.many, quantifier, where);
    const [toJoin, fromJoin] = names;
    return related(toJoin, true, quantifier, all([link ?? true, related(fromJoin, false, 'some', where)]));
  }

  return {
    name: mapping.name,
    innerFields: mapping.provider === 'postgresql',
    freeKeys: true,
    all,
    any,
    missing: (field, isMissing) => testsOf(field).missing(field, isMissing),
    supports: (test, type) => canTest(mapping, test, type),
    precision: ({ resource, attribute }) => columnOf(mapping, resource, attribute).precision,
    tests: {
      oneOf: (field, values, holds) => testsOf(field).oneOf?.(field, values, holds) ?? lacking(field),
      compare: (field, comparison) => testsOf(field).compare?.(field, comparison) ?? lacking(field),
      text: (field, test, holds) => testsOf(field).text?.(field, test, holds) ?? lacking(field),
      pattern: (field, test, holds) => testsOf(field).pattern?.(field, test, holds) ?? lacking(field),
      hasAny: (field, values, holds) => testsOf(field).hasAny?.(field, values, holds) ?? lacking(field),
      equals: (field, value, holds) => testsOf(field).equals?.(field, value, holds) ?? lacking(field),
    },
    related: follow,
    relatedThrough: follow,
  };
}
