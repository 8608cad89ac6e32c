// Finds the parts of a form that go beyond some capabilities, as those from a link or from text can.
import { isList } from '../base/json';
import { LIMITS } from '../base/limits';
import { attempt, type FilterError } from '../base/result';
import { refName } from '../expression/node';
import type { Component, FilterForm, Group, Predicate } from '../form/form';
import { resolveTarget } from '../form/target';
import type { Capabilities } from '../model/capabilities';
import { predicates } from '../schema/listing';

/** What cannot be used, as the start of a sentence; its name; and the way out, where there is one besides removing it. */
type Excess = readonly [what: string, culprit: string, advice?: string];

function excessOfGroup({ scope, operator, components }: Group, depth: number, can: Capabilities): Excess | undefined {
  if (scope && can.scopes?.includes(scope.quantifier) === false) {
    const name = scope.path.join('.');
    return [`This condition on "${name}"`, name];
  }
  if (can.or === false && operator === 'or' && components.length > 1) return ['"or"', 'or', 'Use "and"'];
  const isNested = depth > 0 && !scope && components.length > 0;
  return can.groups === false && isNested ? ['A group', '(…)', 'Move its conditions out'] : undefined;
}

/** One `unsupported` error for each enabled, complete component that the capabilities rule out. */
export function beyondCapabilities(
  { resource, root }: Pick<FilterForm, 'resource' | 'root'>,
  can: Capabilities,
): FilterError[] {
  const tested = new Set<string>();

  function excessOfPredicate(predicate: Predicate, scopePath: readonly string[]): Excess | undefined {
    const { path, operator, value } = predicate;
    const found = attempt(() => resolveTarget({ resource }, { ...predicate, path: [...scopePath, ...path] }));
    // An invalid predicate has an error of its own.
    if (!found.ok) return undefined;
    const ref = found.value;
    const name = refName(ref);
    const isRepeated = tested.has(name);
    tested.add(name);
    const crossesMany = ref.path.slice(scopePath.length).some(({ many }) => many);
    if ((crossesMany && can.scopes?.includes('some') === false) || (ref.steps.length && can.innerFields === false))
      return [`"${name}"`, name];
    if (!predicates(resource, ref.type, can).some((allowed) => allowed.name === operator))
      return [`"${operator}" on "${name}"`, operator, 'Choose another operator'];
    const isRange = resource.operators.get(operator)?.shape === 'pair';
    if (can.empty === false && (value === null || (!isRange && isList(value) && value.includes(null))))
      return [`An empty value of "${name}"`, name, 'Give a value'];
    return can.repeatedFields === false && isRepeated ? [`A second condition on "${name}"`, name] : undefined;
  }

  function excessOf(component: Component, scopePath: readonly string[], depth: number): Excess | undefined {
    if (component.kind === 'predicate' && component.value === undefined) return undefined;
    if (component.negated && can.negation === false) return ['"not"', 'not'];
    if (component.kind === 'group') return excessOfGroup(component, depth, can);
    if (component.kind === 'predicate') return excessOfPredicate(component, scopePath);
    return can.formulas === false && component.text.trim() ? ['A formula', component.text] : undefined;
  }

  function errorsOf(component: Component, scopePath: readonly string[], depth: number): FilterError[] {
    if (!component.enabled || depth > LIMITS['levels of nesting']) return [];
    const excess = excessOf(component, scopePath, depth);
    if (excess) {
      const [what, culprit, advice] = excess;
      const message = `${what} cannot be used here. ${advice ? `${advice}, or remove` : 'Remove'} it.`;
      return [{ code: 'unsupported', message, id: component.id, culprit }];
    }
    if (component.kind !== 'group') return [];
    const inside = [...scopePath, ...(component.scope?.path ?? [])];
    return component.components.flatMap((member) => errorsOf(member, inside, depth + 1));
  }

  return errorsOf(root, [], 0);
}
