// Lists what users may choose from: the fields of a resource, and the operators of a field.

import { own } from '../base/json';
import { operatorsFor } from '../expression/condition';
import { resolveName } from '../expression/reference';
import type { Capabilities } from '../model/capabilities';
import type { Operator } from '../model/operator';
import type { Field, Resource, ValueType } from '../model/resource';
import { factsOf, primitivesOf } from '../operators/table';

/** The attributes, calculations and aggregates that users may filter on. */
export function fields(resource: Resource): Field[] {
  return [...resource.fields.values()].filter((field) => field.public && field.filterable);
}

/**
 * The operators that fit a field, given by dotted name or as an entry of `fields`: derived ones first, and
 * with `capabilities` only those that the source can run. An unknown name throws.
 */
export function predicates(resource: Resource, field: string | ValueType, capabilities: Capabilities = {}): Operator[] {
  const type = typeof field === 'string' ? resolveName({ resource, skipArguments: true }, field).type : field;
  const runnable = own(capabilities.operatorsByType, type.type) ?? capabilities.operators;
  return operatorsFor(resource, type).filter(({ name, custom }) => {
    if (runnable?.includes(name)) return true;
    const { positive, keepsNil, family } = factsOf(name);
    if (capabilities.negation === false && (positive ?? keepsNil)) return false;
    if (capabilities.empty === false && family === 'emptiness') return false;
    // A custom operator's rewrite may be any formula.
    if (custom?.rewrite !== undefined) return capabilities.groups !== false || !runnable;
    return !runnable || primitivesOf(name, type).every((needed) => runnable.includes(needed));
  });
}
