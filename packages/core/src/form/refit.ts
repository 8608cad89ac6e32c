import { castOperand, operatorsFor } from '../expression/condition';
import { isList, type Json } from '../json';
import type { Operator, ValueShape } from '../operators/table';
import { attempt } from '../result';
import type { Resource, ValueType } from '../schema/resource';
import type { Predicate, Target } from './form';
import { resolveTarget } from './target';

export function typeAt(resource: Resource | undefined, target: Target): ValueType | undefined {
  const found = resource && attempt(() => resolveTarget({ resource, skipArguments: true }, target));
  return found?.ok ? found.value.type : undefined;
}

/** `eq` where it fits, as in Ash; otherwise the first operator that does. */
export function defaultOperator(resource: Resource | undefined, type: ValueType | undefined): string {
  const fitting = resource && type ? operatorsFor(resource, type).map(({ name }) => name) : [];
  return fitting.includes('eq') || type?.attributes ? 'eq' : (fitting[0] ?? 'eq');
}

/** Carries a value from one operator to another: 5 becomes [5] or [5, null], and back. */
export function reshape(value: Json | undefined, from: ValueShape, to: Operator): Json | undefined {
  const { shape } = to;
  if (shape === from) return value;
  if (shape === 'flag') return true;
  if (value === undefined || shape === 'window' || from === 'window' || from === 'flag') return undefined;
  const items = (from !== 'single' && isList(value) ? (value as readonly Json[]) : [value]).filter(
    (item) => item !== null,
  );
  const [first] = items;
  if (first === undefined) return undefined;
  if (shape === 'pair') return [first, null];
  if (shape === 'list') return items;
  return /^(less_than|before|on_or_before)/.test(to.name) ? items.at(-1) : first;
}

/** A predicate whose target has changed, with its operator and value kept only where they still fit. */
export function refit(resource: Resource | undefined, predicate: Predicate): Pick<Predicate, 'operator' | 'value'> {
  const type = typeAt(resource, predicate);
  if (!resource || !type) return predicate;
  const fitting = operatorsFor(resource, type);
  const kept = fitting.find(({ name }) => name === predicate.operator);
  const name = kept?.name ?? defaultOperator(resource, type);
  const operator = fitting.find((candidate) => candidate.name === name);
  const from = resource.operators.get(predicate.operator)?.shape ?? 'single';
  const value = operator && predicate.value !== undefined ? reshape(predicate.value, from, operator) : undefined;
  const fits = operator && value !== undefined && attempt(() => castOperand(operator, type, value, '')).ok;
  return { operator: name, value: fits ? value : undefined };
}
