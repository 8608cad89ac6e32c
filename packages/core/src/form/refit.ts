// Keeps a predicate's operator and value fitting when its field or operator changes.
import { isList, type Json } from '../base/json';
import { attempt } from '../base/result';
import { castOperand, operatorsFor } from '../expression/condition';
import type { Operator, ValueShape } from '../model/operator';
import type { Resource, ValueType } from '../model/resource';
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

const fits = (operator: Operator, type: ValueType, value: Json): boolean =>
  attempt(() => castOperand(operator, type, value, '')).ok;

/** Under these, a range keeps its upper end. */
const UPPER_BOUNDS = ['less_than', 'less_than_or_equal', 'before', 'on_or_before'];

/** 5 becomes [5] or [5, null], and back. */
function reshape(value: Json | undefined, from: ValueShape, to: ValueShape, keepsLast: boolean): Json | undefined {
  if (to === from) return value;
  if (to === 'flag') return true;
  if (value === undefined || to === 'window' || from === 'window' || from === 'flag') return undefined;
  const items = (from !== 'single' && isList(value) ? value : [value]).filter((item) => item !== null);
  const [first] = items;
  if (first === undefined) return undefined;
  if (to === 'pair') return [first, null];
  if (to === 'list') return items;
  return keepsLast ? items.at(-1) : first;
}

/** A predicate's value under another operator. One that fitted and no longer can is cleared; a mistake is kept to be corrected. */
export function carryValue(resource: Resource | undefined, predicate: Predicate, name: string): Json | undefined {
  const { value } = predicate;
  const [from, to] = [resource?.operators.get(predicate.operator), resource?.operators.get(name)];
  if (!to || to === from) return value;
  const type = typeAt(resource, predicate);
  // `eq` on an array takes one value, which is a list.
  const shapeOf = (operator = to): ValueShape =>
    operator.shape === 'single' && type && operator.operand(type).items ? 'list' : operator.shape;
  const next = reshape(value, from ? shapeOf(from) : 'single', shapeOf(), UPPER_BOUNDS.includes(name));
  if (!type || !from || value === undefined || next === undefined || !to.fits(type)) return next;
  return fits(to, type, next) || !fits(from, type, value) ? next : undefined;
}

/** A predicate whose target has changed, with its operator and value kept only where they still fit. */
export function refit(
  resource: Resource | undefined,
  predicate: Predicate,
  wanted: string,
): Pick<Predicate, 'operator' | 'value'> {
  const type = typeAt(resource, predicate);
  if (!resource || !type) return { operator: wanted, value: carryValue(resource, predicate, wanted) };
  const fitting = operatorsFor(resource, type);
  const name = fitting.some((operator) => operator.name === wanted) ? wanted : defaultOperator(resource, type);
  const operator = fitting.find((candidate) => candidate.name === name);
  const value = carryValue(resource, predicate, name);
  return { operator: name, value: operator && value !== undefined && fits(operator, type, value) ? value : undefined };
}
