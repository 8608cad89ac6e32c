// Finds and replaces the top-level conditions on one field, which are the ones that a facet shows.
import {
  asRootGroup,
  compact,
  editTopLevel,
  PLAIN,
  readsOf,
  topLevelParts,
  type Node,
} from '@filterform/core/internal';
import type { Component, FilterForm, Json, Predicate, Relationship } from 'filterform';
import { facetName, type FacetField } from './facet-field';

/** A complete, enabled top-level component. */
export interface TopLevelCondition {
  readonly component: Component;
  readonly node: Node;
  readonly locked: boolean;
}

/** Stands among field names for a scope that asks only whether there are related rows. */
const NO_FIELD = '';

/** The names of the fields that a condition reads. */
export function fieldsIn(node: Node, prefix: readonly Relationship[] = []): string[] {
  return readsOf(node).flatMap((read) => {
    if (read.kind === 'ref') return [facetName(read, prefix)];
    return read.condition ? fieldsIn(read.condition, [...prefix, ...read.from, ...read.path]) : [NO_FIELD];
  });
}

/** The top-level conditions that read a field, with or without other fields. */
export function conditionsOn(form: Pick<FilterForm, 'resource' | 'root'>, field: FacetField): TopLevelCondition[] {
  return topLevelParts(form).flatMap(({ component, node, errors, locked }) => {
    const applies = node && errors.every((error) => error.unfinished) && fieldsIn(node).includes(field.name);
    return applies ? [{ component, node, locked }] : [];
  });
}

/** A condition that a facet wants on its field. On a to-many field it goes into a scope. */
export interface NewCondition {
  readonly operator: string;
  readonly value: Json;
  readonly quantifier?: 'some' | 'none';
}

/** The component for a wanted condition. It takes over the ids of the `old` one that it replaces. */
function toComponent(
  field: FacetField,
  wanted: NewCondition,
  old: Component | undefined,
  nextId: () => string,
): Component {
  const { operator, value, quantifier = 'some' } = wanted;
  const { target, scope } = field;
  const id = old?.id ?? nextId();
  const predicate = compact<Predicate>({ kind: 'predicate', id, ...PLAIN, ...target, operator, value });
  // A predicate that was written on a to-many path, without a scope, stays so: it shares its related row with
  // other such predicates, and a scope would end that.
  if (!scope.length || (old?.kind === 'predicate' && quantifier === 'some')) return predicate;
  const innerId = (old?.kind === 'group' ? old.components[0]?.id : undefined) ?? nextId();
  const inner = { ...predicate, id: innerId, path: target.path.slice(scope.length) };
  return { ...asRootGroup(inner), id, scope: { path: scope, quantifier } };
}

/** Puts `wanted` in the places of `old`, so that chips keep their order and their ids. */
export function replaceConditions<F extends FilterForm>(
  form: F,
  field: FacetField,
  old: readonly TopLevelCondition[],
  wanted: readonly NewCondition[],
): F {
  if (!old.length && !wanted.length) return form;
  // Where a field has one condition at most, a new one takes the place of any other.
  const replaced = field.repeats || !wanted.length ? old : conditionsOn(form, field).filter(({ locked }) => !locked);
  const places = new Map(replaced.map(({ component }, index) => [component.id, index]));
  return editTopLevel(form, (components, nextId) => [
    ...components.flatMap((component) => {
      const place = places.get(component.id);
      if (place === undefined) return [component];
      return wanted[place] ? [toComponent(field, wanted[place], component, nextId)] : [];
    }),
    ...wanted.slice(replaced.length).map((condition) => toComponent(field, condition, undefined, nextId)),
  ]);
}

/** A field compared with a value. */
export interface Comparison {
  readonly operator: string;
  readonly value: Json;
}

/** The operator and cast value of a node that compares this very field with a value. */
export function comparisonOn(field: FacetField, node: Node, prefix: readonly Relationship[]): Comparison | undefined {
  if (node.kind !== 'call') return undefined;
  const [subject, operand] = node.args;
  if (subject?.kind !== 'ref' || operand?.kind !== 'literal') return undefined;
  return facetName(subject, prefix) === field.name ? { operator: node.name, value: operand.value } : undefined;
}
