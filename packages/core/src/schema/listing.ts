import { operatorsFor } from '../expression/condition';
import { resolveName } from '../expression/reference';
import { own } from '../json';
import type { Operator } from '../operators/table';
import type { Capabilities } from '../query/source';
import { isText } from '../values/families';
import type { Field, Resource, ValueType } from './resource';

/** The attributes, calculations and aggregates that users may filter on. */
export function fields(resource: Resource): Field[] {
  return [...resource.fields.values()].filter((field) => field.public && field.filterable);
}

/** The primitive operators that a built-in derived one is rewritten to. */
export function primitivesOf(name: string, type: ValueType): readonly string[] {
  const option = type.items ? 'intersects' : 'in';
  const text = type.type === 'ci_string' ? 'contains' : 'ilike';
  const [from, to] = ['greater_than_or_equal', 'less_than_or_equal'];
  const isDate = type.type === 'date';
  const dayEnd = type.type.endsWith('datetime') ? ['less_than'] : [];
  const table: Readonly<Record<string, readonly string[]>> = {
    type_in: ['eq', 'in'],
    any_of: [option],
    not_in: [option, 'is_nil'],
    has_all: ['has'],
    is_not: ['not_eq', 'is_nil'],
    icontains: [text],
    not_icontains: [text, 'is_nil'],
    is_empty: isText(type) || type.items ? ['is_nil', 'eq', 'not_eq'] : ['is_nil'],
    between: [from, to, ...dayEnd],
    not_between: ['less_than', 'greater_than', 'is_nil', ...(dayEnd.length ? [from] : [])],
    on: isDate ? ['eq'] : [from, 'less_than'],
    before: ['less_than'],
    after: [isDate ? 'greater_than' : from],
    on_or_before: [isDate ? to : 'less_than'],
    on_or_after: [from],
    within: [from, 'less_than'],
  };
  return own(table, name) ?? [name];
}

/**
 * The operators that fit a field, given by dotted name or as an entry of `fields`: derived ones first, and
 * with `capabilities` only those that the source can run. An unknown name throws.
 */
export function predicates(resource: Resource, field: string | ValueType, capabilities: Capabilities = {}): Operator[] {
  const type = typeof field === 'string' ? resolveName({ resource, skipArguments: true }, field).type : field;
  const runnable = own(capabilities.operatorsByType, type.type) ?? capabilities.operators;
  return operatorsFor(resource, type).filter(
    ({ name, custom }) =>
      !runnable ||
      custom?.rewrite !== undefined ||
      primitivesOf(name, type).every((needed) => runnable.includes(needed)),
  );
}
