// "Filter by this cell". It reads plain predicates, not all that a facet can, because every filter's first load holds it.
import {
  asRootGroup,
  castValue,
  editTopLevel,
  holdsLock,
  isSameFilter,
  isText,
  jsonEquals,
  optionType,
  own,
  PLAIN,
  resolveTarget,
  reuse,
  toTarget,
  type Ref,
} from '@filterform/core/internal';
import { predicates, type Capabilities, type Component, type FilterForm, type Json, type Predicate } from 'filterform';
import { asCondition } from '../editing/conditions';
import { namesOf } from '../fields/field-info';
import { cellValues } from './cell-values';

/** Whether to show the rows that are like a cell, or to hide them. */
export interface FilterByOptions {
  /** Hides the rows that have this value. Rows with no value stay. */
  readonly exclude?: boolean;
}

/** The options of `filterByCell`. */
export interface CellFilterOptions extends FilterByOptions {
  readonly capabilities?: Capabilities;
  /** Where a moment's day begins and ends. Defaults to UTC. */
  readonly timeZone?: string;
}

/** Writes "has one of these values", or with `exclude` "has none". Undefined when no allowed operator says it. */
type Writer = (values: readonly Json[], exclude?: boolean) => Predicate | undefined;

/** The operators that list values, and whether they exclude them. */
const EXCLUDES: Readonly<Record<string, boolean>> = {
  ...{ eq: false, on: false, any_of: false, in: false, type_in: false, has: false, has_all: false },
  ...{ is_not: true, not_in: true },
};

/** Best first. Those that do not fit the field drop out later. */
function operatorsFor({ type }: Ref, values: readonly Json[], exclude: boolean): string[] {
  const isLone = values.length === 1;
  // On text, `is_empty` would also take the empty string.
  if (isLone && values[0] === null) return isText(type) ? ['is_nil', 'is_empty'] : ['is_empty', 'is_nil'];
  if (type.type.endsWith('datetime')) return isLone ? [exclude ? 'not_between' : 'on'] : [];
  if (type.items) return exclude ? ['not_in'] : isLone ? ['any_of', 'has'] : ['has_all'];
  if (exclude) return isLone ? ['is_not', 'not_in', 'not_eq'] : ['not_in'];
  return [...(isLone ? ['on', 'eq'] : []), 'type_in', 'any_of', 'in'];
}

/** The values that a predicate includes or excludes. Undefined for one that says anything else. */
function listedBy({ type }: Ref, { operator, value }: Predicate, exclude: boolean): Json[] | undefined {
  if (value === undefined) return undefined;
  if (operator === 'is_nil' || (operator === 'is_empty' && !isText(type)))
    return value === !exclude ? [null] : undefined;
  const values = [value].flat();
  // On an array, only "has all of" grows by narrowing.
  const isOther = !!type.items && !exclude && (operator === 'eq' || (values.length > 1 && operator !== 'has_all'));
  if (own(EXCLUDES, operator) !== exclude || isOther) return undefined;
  return operator === 'on' ? values : values.map((each) => castValue(optionType(type), each) ?? each);
}

const without = (values: readonly Json[], others: readonly Json[]): Json[] =>
  values.filter((value) => !others.some((other) => jsonEquals(value, other)));
const union = (values: readonly Json[], more: readonly Json[]): Json[] => [...values, ...without(more, values)];

function withIds(component: Component, id: string, nextId: () => string): Component {
  if (component.kind !== 'group') return { ...component, id };
  return { ...component, id, components: component.components.map((member) => ({ ...member, id: nextId() })) };
}

interface Change {
  readonly removed: readonly (Component | undefined)[];
  readonly added: readonly (Component | undefined)[];
}

/** Merges the values into the field's list of included ones and its list of excluded ones. */
function mergeLists(ref: Ref, present: readonly Component[], write: Writer, values: Json[], exclude: boolean): Change {
  const plain = present.filter((each): each is Predicate => each.kind === 'predicate' && !each.negated);
  const [including, excluding] = [false, true].map((side) => plain.find((each) => listedBy(ref, each, side)));
  const included = (including && listedBy(ref, including, false)) ?? [];
  const excluded = (excluding && listedBy(ref, excluding, true)) ?? [];
  const sides = (wanted: readonly Json[], unwanted: readonly Json[]): Change['added'] => [
    ...(wanted.length ? [write(wanted)] : []),
    ...(unwanted.length ? [write(unwanted, true)] : []),
  ];
  const removed = [including, excluding];
  const rest = without(included, values);
  if (exclude) {
    const isSaidByRest = rest.length > 0 && !ref.type.items;
    const added = sides(rest, isSaidByRest ? excluded : union(excluded, values));
    return added.includes(undefined)
      ? { removed: rest.length ? [] : [including], added: sides([], values) }
      : { removed, added };
  }
  // A row is seen because its value is one of those included, so choosing that value narrows to it.
  const narrows = !ref.type.items && !without(values, included).length;
  const wanted =
    narrows || (ref.type.items && [...included, ...values].includes(null))
      ? values
      : union(without(included, excluded), values);
  const added = sides(wanted, ref.type.items ? without(excluded, values) : []);
  const hiddenDay = plain.find(
    ({ operator, value }) => operator === 'not_between' && jsonEquals(value, [...values, ...values]),
  );
  return { removed: [...removed, hiddenDay], added: added.includes(undefined) ? sides(values, []) : added };
}

/**
 * A form that shows the rows whose `field` is as in this cell. It is the same form when nothing would change, when the
 * root is locked, and when the capabilities cannot say it. It throws for a field that the resource does not have.
 */
export function filterByCell<F extends FilterForm>(
  form: F,
  field: string,
  cell: unknown,
  { exclude = false, capabilities = {}, timeZone }: CellFilterOptions = {},
): F {
  const { resource } = form;
  const target = toTarget(resource, { field });
  const ref = resolveTarget({ resource }, target);
  const values = union([], cellValues(ref, cell, timeZone));
  const isNil = values[0] === null;
  const scopePath = target.path.slice(0, ref.path.findLastIndex(({ many }) => many) + 1);
  const allowed = predicates(resource, ref.type, capabilities);

  const write: Writer = (listed, denies = false) => {
    const [first = null] = listed;
    const [operator] = operatorsFor(ref, listed, denies).flatMap((name) =>
      allowed.filter((each) => each.name === name),
    );
    if (!operator || (listed.length > 1 && listed.includes(null) && capabilities.empty === false)) return undefined;
    const value = { single: first, list: listed, pair: [first, first], flag: !denies, window: null }[operator.shape];
    const path = target.path.slice(scopePath.length);
    return { kind: 'predicate', id: '', ...PLAIN, ...target, path, operator: operator.name, value };
  };

  /** Conditions that stand alone: those on related rows, and those inside a union, which other members never pass. */
  function alone(denies: boolean): (Component | undefined)[] {
    // An empty cell is one that has no value anywhere.
    const isDenied = denies !== isNil;
    const lists = scopePath.length && !denies ? values.map((value) => [value]) : [values];
    return lists.map((listed) => {
      const test = write(listed, isNil);
      const quantifier = isDenied ? 'none' : 'some';
      if (!test) return undefined;
      if (scopePath.length)
        return capabilities.scopes?.includes(quantifier) === false
          ? undefined
          : { ...asRootGroup(test), scope: { path: scopePath, quantifier } };
      // The negation of `eq` would also drop the rows where there is no value.
      const operator = test.operator === 'eq' ? 'is_not_distinct_from' : test.operator;
      const isAllowed = capabilities.negation !== false && allowed.some(({ name }) => name === operator);
      return isDenied ? (isAllowed ? { ...test, operator, negated: true } : undefined) : test;
    });
  }

  return editTopLevel(form, (components, nextId) => {
    const onField = components.filter((component) => {
      const condition = component.enabled && asCondition(component);
      // A cell shows a calculation with its default arguments.
      const hasArguments = condition && Object.keys(condition.arguments ?? {}).length > 0;
      return condition && !hasArguments && jsonEquals(namesOf(condition), namesOf(target));
    });
    const free = onField.filter((component) => !holdsLock(component));
    const isAmong = (one: Component | undefined, others: Change['added']): boolean =>
      others.some((other) => one && other && isSameFilter(resource, one, other));
    const standsAlone = scopePath.length > 0 || (ref.steps.some(({ member }) => member) && (exclude || isNil));
    const change = standsAlone
      ? {
          removed: components.filter((each) => !holdsLock(each) && isAmong(each, alone(!exclude))),
          added: alone(exclude),
        }
      : mergeLists(ref, free, write, values, exclude);
    if (change.added.includes(undefined)) return components;

    const takesOne = capabilities.repeatedFields === false;
    if (takesOne && (change.added.length > 1 || free.length < onField.length)) return components;
    const blanks = free.filter((component) => asCondition(component)?.value === undefined);
    // Where a field takes one condition, hiding rows must not cost the one that hides others.
    if (takesOne && exclude && free.some((each) => ![...change.removed, ...blanks].includes(each))) return components;
    const removed = components.filter((each) => [...change.removed, ...(takesOne ? free : blanks)].includes(each));
    const kept = components.filter((each) => !removed.includes(each));
    const added = (change.added as Component[])
      .filter((each) => !isAmong(each, kept))
      .map((each, index) => withIds(each, removed[index]?.id ?? nextId(), nextId));
    // New conditions take the places of old ones, so that chips do not move.
    const placed = components.flatMap((each) => (removed.includes(each) ? (added[removed.indexOf(each)] ?? []) : each));
    const next = [...placed, ...added.slice(removed.length)];
    const isSame = next.length === components.length && next.every((each, index) => isAmong(each, [components[index]]));
    return isSame ? components : reuse(components, next);
  });
}
