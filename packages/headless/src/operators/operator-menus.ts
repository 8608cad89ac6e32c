// Which operators a field's menu offers, and in what order. The first is the field's default.
import { isDated, isNumeric, isOrdered, isText } from '@filterform/core/internal';
import { predicates, type Capabilities, type Field, type OperatorName, type Resource } from 'filterform';
import { isTicked, type FieldInfo } from '../fields/field-info';
import { choiceOf, isSameChoice, type OperatorChoice } from './operator-choices';

/** One line of a menu. It takes the first of its operators that the field and the source allow. */
interface Line {
  readonly operators: readonly OperatorName[];
  readonly variant?: OperatorChoice['variant'];
}

type Section = readonly Line[];

const line = (...operators: OperatorName[]): Line => ({ operators });

const IS_EMPTY: Line = { operators: ['is_empty', 'is_nil'], variant: true };
const IS_NOT_EMPTY: Line = { ...IS_EMPTY, variant: false };
const EMPTINESS: Section = [IS_EMPTY, IS_NOT_EMPTY];
const EQUALITY: Section = [line('eq'), line('is_not', 'not_eq')];
const LISTS: Section = [line('any_of', 'in'), line('not_in')];
const EQUALITY_AND_LISTS: Section = [...EQUALITY, ...LISTS];
const ONE_TICK: Section = [line('eq', 'any_of', 'in'), line('is_not', 'not_in', 'not_eq')];
const ORDER: Section = [
  line('greater_than'),
  line('greater_than_or_equal'),
  line('less_than'),
  line('less_than_or_equal'),
];
const RANGES: Section = [line('between'), line('not_between')];
const DAYS: Section = [
  line('on', 'eq'),
  line('before', 'less_than'),
  line('after', 'greater_than'),
  line('on_or_before'),
  line('on_or_after'),
];
const WINDOWS: Section = [
  { operators: ['within'], variant: 'last' },
  { operators: ['within'], variant: 'next' },
  { operators: ['within'], variant: 'offset' },
];

const MENUS = {
  embedded: [[IS_NOT_EMPTY, IS_EMPTY]],
  union: [[line('type_in'), line('not_in')], EMPTINESS],
  array: [[line('any_of', 'intersects'), line('has_all'), line('not_in')], EMPTINESS],
  oneTicked: [ONE_TICK, EMPTINESS],
  severalTicked: [LISTS, EMPTINESS],
  oneRanked: [ONE_TICK, ORDER, EMPTINESS],
  severalRanked: [LISTS, ORDER, EMPTINESS],
  boolean: [[line('eq')], EMPTINESS],
  text: [
    [line('icontains', 'contains'), line('not_icontains')],
    EQUALITY_AND_LISTS,
    [line('string_starts_with'), line('string_ends_with')],
    EMPTINESS,
  ],
  date: [DAYS, RANGES, WINDOWS, EMPTINESS],
  quantity: [EQUALITY, ORDER, RANGES, EMPTINESS],
  ordered: [EQUALITY_AND_LISTS, ORDER, RANGES, EMPTINESS],
  other: [EQUALITY_AND_LISTS, EMPTINESS],
} satisfies Record<string, readonly Section[]>;

function menuNameOf(field: FieldInfo, holdsList: boolean): keyof typeof MENUS {
  const type = field.ref?.type;
  if (!type || type.attributes) return 'embedded';
  if (type.members) return 'union';
  if (type.items) return 'array';
  if (type.ordered) return holdsList ? 'severalRanked' : 'oneRanked';
  if (isTicked(field)) return holdsList ? 'severalTicked' : 'oneTicked';
  if (type.type === 'boolean') return 'boolean';
  if (isText(type)) return 'text';
  if (isDated(type)) return 'date';
  // Nobody lists prices or times. A plain integer may be a code or a year, which people do list.
  if (type.type === 'time' || (isNumeric(type) && (type.type !== 'integer' || type.format))) return 'quantity';
  return isOrdered(type) ? 'ordered' : 'other';
}

/** A line of an operator menu. */
export interface OfferedOperator extends OperatorChoice {
  /** A line is drawn between neighbours whose sections differ. */
  readonly section?: number;
}

/** The operators worth offering for a field, the default first. `current` is always among them. */
export function offeredOperators(
  resource: Resource,
  field: FieldInfo,
  capabilities: Capabilities,
  current?: OperatorChoice,
): OfferedOperator[] {
  const type = field.ref?.type;
  const allowed = type ? predicates(resource, type, capabilities) : [];
  const names = new Set(allowed.map(({ name }) => name));
  // `in` reads as `any_of` does, so a menu shows only one of the two: `in` if the condition has it.
  const usesIn = current?.operator === 'in';
  const hiddenTwin = usesIn ? 'any_of' : names.has('any_of') ? 'in' : undefined;

  const holdsList = resource.operators.get(current?.operator ?? '')?.shape === 'list';
  const sections: readonly Section[] = MENUS[menuNameOf(field, holdsList)];
  const offered = sections.flatMap((lines, section) =>
    lines.flatMap(({ operators, variant }): OfferedOperator[] => {
      const operator = usesIn && operators.includes('in') ? 'in' : operators.find((name) => names.has(name));
      return operator ? [{ operator, variant, section }] : [];
    }),
  );

  // Beyond the menu come custom operators, and every allowed one if the field lists its own or the menu has none.
  const offersAll = !!(type as Partial<Field> | undefined)?.operators || !offered.length;
  const extras = allowed
    .filter(({ name, custom }) => (offersAll || custom) && name !== hiddenTwin)
    .map(({ name }) => choiceOf(resource, { operator: name }));
  for (const extra of current ? [...extras, current] : extras) {
    if (!offered.some((choice) => isSameChoice(choice, extra))) offered.push(extra);
  }
  return offered;
}
