// Whether a source's capabilities let the interface ask for something. What they offer may not be refused.
import {
  predicates,
  type Capabilities,
  type Component,
  type FilterForm,
  type Resource,
  type ValueType,
} from 'filterform';
import { fieldAt, found } from '../naive/rows';

const TEXT: ValueType = { type: 'string' };

function resourceAt(resource: Resource, path: readonly string[]): Resource {
  return path.reduce((from, name) => found(from.relationships.get(name), name).destination, resource);
}

/** For a dotted name that may go through relationships and into a value. A bare relationship is offered. */
export function isFieldOffered(resource: Resource, name: string, capabilities: Capabilities): boolean {
  const [first = '', ...rest] = name.split('.');
  const relationship = resource.relationships.get(first);
  if (relationship) {
    const canFollow = capabilities.scopes?.includes('some') ?? true;
    return canFollow && (!rest.length || isFieldOffered(relationship.destination, rest.join('.'), capabilities));
  }
  const field = found(resource.fields.get(first), first);
  if ((rest.length || field.members) && capabilities.innerFields === false) return false;
  if (capabilities.withoutFields?.includes(`${resource.name}.${first}`)) return false;
  return field.kind === 'attribute' || capabilities.computedFields !== false;
}

export function isOperatorOffered(
  resource: Resource,
  type: ValueType,
  operator: string,
  capabilities: Capabilities,
): boolean {
  return predicates(resource, type, capabilities).some(({ name }) => name === operator);
}

function unoffered(resource: Resource, component: Component, capabilities: Capabilities): string[] {
  if (component.kind === 'formula') return capabilities.formulas === false ? [component.id] : [];
  if (component.kind === 'group') {
    const { scope, components } = component;
    if (scope && capabilities.scopes?.includes(scope.quantifier) === false) return [component.id];
    return components.flatMap((child) => unoffered(resourceAt(resource, scope?.path ?? []), child, capabilities));
  }
  const { path, field, _union_type: member, atPath = [], operator } = component;
  if (field === undefined) return [];
  const name = [...path, field, ...(member === undefined ? [] : [member]), ...atPath].join('.');
  const isOffered =
    isFieldOffered(resource, name, capabilities) &&
    isOperatorOffered(resource, fieldAt(resource, name) ?? TEXT, operator, capabilities);
  return isOffered ? [] : [component.id];
}

export function unofferedIds({ resource, root }: FilterForm, capabilities: Capabilities): string[] {
  return unoffered(resource, root, capabilities);
}

export function isFormOffered(form: FilterForm, capabilities: Capabilities): boolean {
  const { resource, search } = form;
  const canSearch = (name: string): boolean =>
    isFieldOffered(resource, name, capabilities) &&
    isOperatorOffered(resource, fieldAt(resource, name) ?? TEXT, 'icontains', capabilities);
  const searched = search.trim() ? (resource.definition.search ?? []) : [];
  return searched.every(canSearch) && !unofferedIds(form, capabilities).length;
}
