import { ignoresNil } from '@filterform/core/describe/format-value';
import { isList, own } from '@filterform/core/json';
import type { Json } from 'filterform';
import { allows, type Subject } from '../subject';

/** The operator that says the same of several values. */
const PLURALS: Readonly<Record<string, string>> = { eq: 'any_of', is_not: 'not_in', has: 'intersects' };

/** Whether the value is a list: that of a list operator, or a whole array to compare with. */
export function holdsList({ operator, type }: Subject): boolean {
  return operator.shape === 'list' || (operator.shape === 'single' && !!type.items);
}

/** The operator under which the subject can have several values, if there is one. */
export function listOperator(subject: Subject): string | undefined {
  const { name } = subject.operator;
  // `any_of` is `in` with room for "(Empty)".
  if (holdsList(subject)) return name === 'in' && allows(subject, 'any_of') ? 'any_of' : name;
  const plural = own(PLURALS, name);
  return allows(subject, plural) ? plural : undefined;
}

/** Whether "(Empty)" can be chosen. Only these operators read a nil member as a missing value. */
export function canChooseEmpty(subject: Subject): boolean {
  const { ref, capabilities } = subject;
  const required = !ref.field.allowNil && !ref.path.length && !ref.steps.length && !ref.type.items;
  const runnable = capabilities?.operators?.includes('is_nil') ?? true;
  return !required && runnable && /^(any_of|not_in|type_in)$/.test(listOperator(subject) ?? '');
}

/** A nil that matches nothing is left out, or the next edit would carry it over as "(Empty)". */
export function chosenOf({ value, operator, ref }: Subject): readonly Json[] {
  const values = value === undefined ? [] : isList(value) ? value : [value];
  return ignoresNil(operator) && !ref.type.items ? values.filter((each) => each !== null) : values;
}

/** A second value turns "is" into "is any of", and removing it turns that back. */
export function choose(subject: Subject, values: readonly Json[]): void {
  const [first] = values;
  const lone = values.length === 1 && first !== null;
  if (first === undefined) subject.set(undefined);
  else if (!holdsList(subject))
    subject.set(lone ? first : values, { operator: lone ? undefined : listOperator(subject) });
  else {
    const plural = listOperator(subject);
    const singular = Object.keys(PLURALS).find((name) => PLURALS[name] === plural);
    // On an array, `eq` compares the whole of it.
    const same = singular === 'has' || !subject.ref.type.items;
    const shrinks = lone && same && chosenOf(subject).length > 1 && allows(subject, singular);
    subject.set(shrinks ? first : values, { operator: shrinks ? singular : plural });
  }
}
