// Checks a form's components against the schema, giving an Expression or errors that carry their component's id.
import { checkCondition } from '../expression/check';
import { buildCondition, findOperator } from '../expression/condition';
import { exists, logic, not, TRUE, type Expression, type Node } from '../expression/node';
import { lookupAt, resolvePath, type Lookup } from '../expression/reference';
import { withinLimit } from '../base/limits';
import { attempt, fail, FilterFailure, type FilterError, type Result } from '../base/result';
import type { Resource } from '../model/resource';
import { parseSyntax } from '../syntax/parser';
import type { Component, FilterForm, Formula, Group, Predicate } from './form';
import { resolveTarget } from './target';

export interface Checked {
  /** Absent when the component is left out of the filter, or invalid. */
  readonly node?: Node;
  /** In tree order. Those of unfinished components are marked. */
  readonly errors: readonly (FilterError & { readonly unfinished?: boolean })[];
  readonly size: number;
}

interface FormLookup extends Lookup {
  /** How many groups enclose the component. */
  readonly groups: number;
}

const LEFT_OUT: Checked = { errors: [], size: 1 };

/** Components are immutable, so an edit checks only the components that it replaced. */
const cache = new WeakMap<Component, { readonly lookup: FormLookup; readonly checked: Checked }>();

function unfinished(id: string, message: string): Checked {
  return { errors: [{ code: 'incomplete', message, id, unfinished: true }], size: 1 };
}

function checkPredicate(lookup: Lookup, predicate: Predicate): Checked {
  const { id, field, operator, value } = predicate;
  if (field === undefined) return unfinished(id, 'Choose a field, or remove this condition.');
  const ref = resolveTarget(value === undefined ? { ...lookup, skipArguments: true } : lookup, predicate);
  if (value !== undefined) return { ...LEFT_OUT, node: buildCondition(lookup, ref, operator, value) };
  // A union or embedded value that is still waiting for its inner field has no operator to judge yet.
  if (!(operator === 'eq' && (ref.type.attributes ?? ref.type.members))) findOperator(lookup, ref, operator);
  return unfinished(id, `Give "${field}" a value, or remove this condition.`);
}

function checkFormula(outer: FormLookup, { id, text, problem }: Formula): Checked {
  if (problem) fail(problem.code, problem.message);
  if (!text.trim()) return unfinished(id, 'Write a condition, or remove this formula.');
  const tally = { components: 1 };
  return { errors: [], node: checkCondition({ ...outer, tally }, parseSyntax(text)), size: tally.components };
}

function checkGroup(outer: FormLookup, { id, operator, components, scope }: Group): Checked {
  withinLimit('levels of nesting', outer.groups);
  withinLimit('components', components.length);
  const path = resolvePath(outer, scope?.path ?? []);
  if (scope && !path.length) fail('invalid_path', 'This group names no relationship. Choose one.');
  if (!components.length) {
    if (scope && scope.quantifier !== 'every') return { ...LEFT_OUT, node: exists(scope.quantifier, path) };
    return outer.groups || scope ? unfinished(id, 'Add a condition to this group, or remove it.') : LEFT_OUT;
  }
  const inside = { ...lookupAt(outer, path), groups: outer.groups + 1 };
  const operands: Node[] = [];
  const errors: Checked['errors'][number][] = [];
  let size = 1;
  for (const component of components) {
    const child = checkComponent(inside, component);
    size += child.size;
    if (child.node) operands.push(child.node);
    for (const error of child.errors) errors.push(error);
  }
  withinLimit('components', size - 1);
  const condition = operands.length ? logic(operator, operands) : undefined;
  return { node: scope && condition ? exists(scope.quantifier, path, condition) : condition, errors, size };
}

function checkAfresh(outer: FormLookup, component: Component): Checked {
  const { id, negated } = component;
  const result = attempt(() => {
    if (component.kind === 'group') return checkGroup(outer, component);
    return component.kind === 'predicate' ? checkPredicate(outer, component) : checkFormula(outer, component);
  });
  if (!result.ok) return { errors: result.errors.map((error) => ({ ...error, id })), size: 1 };
  const { node } = result.value;
  if (!node) return result.value;
  const own = { ...node, id };
  return { ...result.value, node: negated ? { ...not(own), id } : own };
}

export function checkComponent(outer: FormLookup, component: Component): Checked {
  if (!component.enabled) return LEFT_OUT;
  const known = cache.get(component);
  if (
    known?.lookup.resource === outer.resource &&
    known.lookup.groups === outer.groups &&
    known.lookup.steps === outer.steps
  )
    return known.checked;
  const checked = checkAfresh(outer, component);
  cache.set(component, { lookup: outer, checked });
  return checked;
}

export function checkForm({ resource, root }: Pick<FilterForm, 'resource' | 'root'>): Checked {
  return checkComponent({ resource, groups: 0, steps: 0 }, root);
}

export function isForm<R extends Resource>(filter: FilterForm<R> | Expression<R>): filter is FilterForm<R> {
  return 'sort' in filter;
}

/** Throws the errors of an invalid form. */
export function expressionOf<R extends Resource>(filter: FilterForm<R> | Expression<R>): Expression<R> {
  if (!isForm(filter)) return filter;
  const { node = TRUE, errors } = checkForm(filter);
  const invalid = errors.filter((error) => !error.unfinished);
  if (invalid.length) throw new FilterFailure(invalid);
  return { resource: filter.resource, root: node };
}

/** The form's complete conditions, without search, sort or page. Fails if any component is invalid. */
export function toFilterExpression<R extends Resource>(form: FilterForm<R>): Result<Expression<R>> {
  return attempt(() => expressionOf(form));
}
