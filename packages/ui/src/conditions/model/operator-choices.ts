import { isList, isRecord, own, type Json } from '@filterform/core/json';
import { isDated, isNumeric, isOrdered, isText } from '@filterform/core/values/families';
import { predicates, type Capabilities, type Predicate, type Resource } from 'filterform';
import type { Subject } from './subject';

/** An entry of the operator menu. */
export interface OperatorChoice {
  readonly operator: string;
  /** The value of a flag operator, or the kind of a window. */
  readonly variant?: boolean | 'last' | 'next' | 'offset';
  readonly section?: number;
}

export type Test = Pick<Predicate, 'operator' | 'value'>;

const EMPTY = 'is_empty|is_nil:true is_empty|is_nil:false';
const EQUALITY = 'eq is_not|not_eq';
const LISTS = 'any_of|in not_in';
const ORDER = 'greater_than greater_than_or_equal less_than less_than_or_equal, between not_between';

/** Commas part sections. `a|b` is `a` where the source and the field allow it, and otherwise `b`. */
function menuFor(subject: Subject, isMany: boolean): string {
  const type = subject.ref?.type;
  if (!type || type.attributes) return 'is_empty|is_nil:false is_empty|is_nil:true';
  if (type.members) return `type_in not_in, ${EMPTY}`;
  if (type.items) return `any_of|intersects has_all not_in, ${EMPTY}`;
  if (isPicked(subject)) return `${isMany ? LISTS : 'eq|any_of|in is_not|not_in|not_eq'}, ${EMPTY}`;
  if (type.type === 'boolean') return `eq, ${EMPTY}`;
  if (isText(type))
    return `icontains|contains not_icontains, ${EQUALITY} ${LISTS}, string_starts_with string_ends_with, ${EMPTY}`;
  if (isDated(type))
    return `on|eq before|less_than after|greater_than on_or_before on_or_after, between not_between, within:last within:next within:offset, ${EMPTY}`;
  const isQuantity = isNumeric(type) && (type.type !== 'integer' || type.format);
  const equality = isQuantity || type.type === 'time' ? EQUALITY : `${EQUALITY} ${LISTS}`;
  return isOrdered(type) ? `${equality}, ${ORDER}, ${EMPTY}` : `${equality}, ${EMPTY}`;
}

/** Whether values are ticked in a list, where "is" and "is any of" are one choice. */
export function isPicked({ ref, isRecord: isRelated }: Subject): boolean {
  return !!(isRelated ?? false) || !!(ref?.type.values ?? ref?.type.members);
}

export function choiceOf(resource: Resource | undefined, { operator, value }: Test): OperatorChoice {
  const shape = resource?.operators.get(operator)?.shape;
  if (shape === 'flag') return { operator, variant: value !== false && value !== 'false' };
  if (shape !== 'window') return { operator };
  return {
    operator,
    variant: isRecord(value) && 'last' in value ? 'last' : isRecord(value) && 'next' in value ? 'next' : 'offset',
  };
}

export function isSameChoice(left: OperatorChoice, right: OperatorChoice): boolean {
  return left.operator === right.operator && left.variant === right.variant;
}

/** The operators worth offering for a subject, the default first. `current` is always among them. */
export function operatorChoices(
  resource: Resource,
  subject: Subject,
  capabilities: Capabilities,
  current?: Test,
): OperatorChoice[] {
  const type: (NonNullable<Subject['ref']>['type'] & { operators?: unknown }) | undefined = subject.ref?.type;
  const allowed = type ? predicates(resource, type, capabilities) : [];
  const names = new Set(allowed.map(({ name }) => name));
  const sections = menuFor(subject, resource.operators.get(current?.operator ?? '')?.shape === 'list').split(', ');
  const choices = sections.flatMap((entries, section) =>
    entries.split(' ').flatMap((entry): OperatorChoice[] => {
      const [alternatives = '', kind] = entry.split(':');
      const options = alternatives.split('|');
      // `in` reads as `any_of` does, so a condition that has it takes that one's place.
      const isIn = current?.operator === 'in' && options.includes('in');
      const operator = isIn ? 'in' : options.find((name) => names.has(name));
      const variant = kind === 'true' || kind === 'false' ? kind === 'true' : (kind as OperatorChoice['variant']);
      return operator ? [{ operator, variant, section }] : [];
    }),
  );
  // The schema asked for these by name, or nothing else is left.
  const named = allowed.filter(({ custom }) => !!custom || !!type?.operators || !choices.length);
  const twin = current?.operator === 'in' ? 'any_of' : names.has('any_of') ? 'in' : undefined;
  const extras = [
    ...named.filter(({ name }) => name !== twin).map(({ name }) => ({ operator: name })),
    ...(current ? [current] : []),
  ];
  for (const extra of extras.map((test) => choiceOf(resource, test))) {
    if (!choices.some((choice) => isSameChoice(choice, extra))) choices.push(extra);
  }
  return choices;
}

const POSITIVES: Readonly<Record<string, string>> = {
  is_not: 'eq',
  not_eq: 'eq',
  not_in: 'any_of',
  not_between: 'between',
  not_icontains: 'icontains',
};

/** The operator that a negative one denies. */
export function positiveOf(operator: string, { ref }: Subject): string | undefined {
  return operator === 'not_in' && ref?.type.members ? 'type_in' : own(POSITIVES, operator);
}

export function negativeOf(operator: string): string | undefined {
  return operator === 'type_in' ? 'not_in' : Object.keys(POSITIVES).find((name) => POSITIVES[name] === operator);
}

/** The operator and, where the choice decides it, the value. Otherwise the core carries the value over. */
export function testFor({ operator, variant }: OperatorChoice, before: Json | undefined): Test {
  if (variant === undefined) return { operator };
  if (typeof variant === 'boolean') return { operator, value: variant };
  const { unit, last, next, offset } =
    isRecord(before) && !isList(before) ? (before as Record<string, Json>) : ({} as Record<string, Json>);
  if (variant === 'offset') return { operator, value: offset === undefined ? { unit: 'month', offset: 0 } : before };
  const count = last ?? next;
  return { operator, value: count && unit ? { unit, [variant]: count } : { unit: 'day', [variant]: 30 } };
}
