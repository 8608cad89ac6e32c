// How a chip among the active filters reads: as field, operator and value, or else as a sentence.
import { asRootGroup, describeParts, type FormatOptions } from '@filterform/core/internal';
import { createFilterForm, type Component, type OperatorName, type Predicate, type Resource } from 'filterform';

/** What facets write inside a scope. */
const FACET_OPERATORS = new Set<string>(['any_of', 'in', 'type_in', 'between'] satisfies OperatorName[]);

/** A condition that reads as field, operator and value: a predicate, or a scope as facets make them. */
export function asPredicate(component: Component): Predicate | undefined {
  if (component.kind !== 'group') return component.kind === 'predicate' && !component.negated ? component : undefined;
  const { scope, components, negated } = component;
  const [only] = components;
  if (!scope || components.length > 1 || only?.kind !== 'predicate' || only.negated) return undefined;
  if (!FACET_OPERATORS.has(only.operator) || scope.quantifier === 'every') return undefined;
  const isPositive = (scope.quantifier === 'some') !== negated;
  if (isPositive) return only;
  return only.operator === 'between' ? undefined : { ...only, operator: 'not_in' };
}

/** One top-level condition in words: the part of the filter's sentence that is about it. */
export function describeComponent(resource: Resource, component: Component, options: FormatOptions = {}): string {
  const { locale, timeZone, messages } = options;
  const form = { ...createFilterForm(resource), root: asRootGroup(component) };
  const sentence = { ...messages, where: '{conditions}' };
  return describeParts(form, { locale, timeZone, messages: { sentence } })
    .map(({ text }) => text)
    .join('');
}
