// Pure edits of a form's conditions. Each returns the next form, which shares every untouched node with the last.
import {
  compact,
  isJson,
  isList,
  isPlainRecord,
  isRecord,
  mapValues,
  reuse,
  type Json,
  type JsonObject,
} from '../base/json';
import type { Quantifier } from '../model/capabilities';
import type { Resource } from '../model/resource';
import { longName } from '../operators/table';
import {
  PLAIN,
  type Component,
  type FilterForm,
  type Flags,
  type Group,
  type GroupScope,
  type Predicate,
} from './form';
import { carryValue, defaultOperator, refit, typeAt } from './refit';
import { resourceInside, splitPath, toTarget, type TargetInput } from './target';
import { findTrail, allComponents, idsAfter, replaceAt, retireIds, trailTo, withUniqueIds } from './tree';
import type { Obeying, PredicateRules, Written } from './typed-input';

/** Where a component goes: the id of a group, and its place there. By default, the end of the root. */
export interface Placement {
  /** The group to add to. Defaults to the root. */
  readonly to?: string;
  /** The position in that group. Defaults to the end. */
  readonly index?: number;
}

interface Addition extends Placement, Partial<Flags> {
  readonly id?: string;
}

/** The members of a predicate to change. `value: undefined` clears its value. */
export interface PredicatePatch extends TargetInput, Partial<Flags> {
  readonly operator?: string;
  /** JSON, a Date or a bigint. Passing `undefined` clears it. */
  readonly value?: unknown;
}

/** The members of a group to change. `scope: undefined` removes its scope. */
export interface GroupPatch extends Partial<Flags> {
  readonly operator?: 'and' | 'or';
  /** Passing `undefined` removes the scope. */
  readonly scope?: { readonly path: string | readonly string[]; readonly quantifier?: Quantifier };
}

/** The members of a formula to change. */
export interface FormulaPatch extends Partial<Flags> {
  readonly text?: string;
}

/** A new predicate, and where it goes. */
export type PredicateInput = PredicatePatch & Addition;
/** A new group, and where it goes. */
export type GroupInput = GroupPatch & Addition;
/** A new formula, and where it goes. */
export type FormulaInput = FormulaPatch & Addition;

/** Keeps a form plain JSON. What JSON cannot hold becomes text, which then fails its check in plain sight. */
export function toJsonValue(value: unknown, depth = 64): Json | undefined {
  if (value === undefined || isJson(value)) return value;
  if (value instanceof Date) return Number.isNaN(+value) ? 'Invalid Date' : value.toISOString();
  if (!isList(value) && !isPlainRecord(value))
    return typeof value === 'object' ? Object.prototype.toString.call(value) : (value as bigint).toString();
  if (!depth) return '…';
  if (isList(value)) return Array.from(value, (item) => toJsonValue(item, depth - 1) ?? null);
  return compact(mapValues(value as JsonObject, (item) => toJsonValue(item, depth - 1))) as JsonObject;
}

function flagsOf({ negated, enabled, locked }: Partial<Flags>): Partial<Flags> {
  return compact({ negated, enabled, locked });
}

function oneOf<Word extends string>(words: readonly Word[], given: Word = words[0] as Word): Word {
  if (!words.includes(given)) throw new Error(`A group takes ${words.join(' or ')}, not "${given}".`);
  return given;
}

const toOperator = (given: GroupPatch['operator']): Group['operator'] => oneOf(['and', 'or'], given);

function toScope(scope: GroupPatch['scope']): GroupScope | undefined {
  return scope && { path: splitPath(scope.path), quantifier: oneOf(['some', 'none', 'every'], scope.quantifier) };
}

function lastOf<Kind extends Component['kind']>(trail: readonly Component[], kind: Kind): Component & { kind: Kind } {
  const last = trail.at(-1) as Component;
  if (last.kind !== kind) throw new Error(`The component "${last.id}" is a ${last.kind}, not a ${kind}.`);
  return last as Component & { kind: Kind };
}

function insert<F extends FilterForm>(form: F, trail: readonly Component[], component: Component, index?: number): F {
  const group = lastOf(trail, 'group');
  const components = [...group.components];
  components.splice(index ?? components.length, 0, component);
  return replaceAt(form, trail, { ...group, components });
}

function add<F extends FilterForm>(
  form: F,
  input: Addition,
  build: (base: Flags & { id: string }, resource?: Resource) => Component,
): F {
  const { id = idsAfter(form)(), to = form.root.id, index } = input;
  if (input.id !== undefined && findTrail(form.root, id))
    throw new Error(`This form already has a component with the id "${id}".`);
  const trail = trailTo(form, to);
  return insert(
    form,
    trail,
    compact(build({ id, ...PLAIN, ...flagsOf(input) }, resourceInside(form.resource, trail))),
    index,
  );
}

function targetFrom(resource: Resource | undefined, input: TargetInput): ReturnType<typeof toTarget> {
  const args = toJsonValue(input.arguments);
  return toTarget(resource, { ...input, arguments: isRecord(args) ? args : undefined });
}

/**
 * `field` may be dotted: `courier.depot.city`, `box.depth`, `payment.card.brand`.
 *
 * @example
 * const large = addPredicate(form, { field: 'total', operator: 'greater_than', value: 100 });
 * const inOslo = addPredicate(large, { field: 'customer.city', value: 'Oslo' });
 */
export function addPredicate<R extends Resource, const Given extends Written = object>(
  form: FilterForm<R>,
  input?: Obeying<Given, PredicateInput, PredicateRules<R, Given>>,
): FilterForm<R>;
export function addPredicate(form: FilterForm, input: PredicateInput = {}): FilterForm {
  return add(form, input, (base, resource) => {
    const target = targetFrom(resource, input);
    const operator = longName(input.operator ?? defaultOperator(resource, typeAt(resource, target)));
    return { kind: 'predicate', ...base, ...target, operator, value: toJsonValue(input.value) };
  });
}

/** Adds an empty group: to the root, or to the group that `to` names. Give it an `id` to add conditions to it. */
export function addGroup<F extends FilterForm>(form: F, input: GroupInput = {}): F {
  return add(form, input, (base) => ({
    kind: 'group',
    ...base,
    operator: toOperator(input.operator),
    components: [],
    scope: toScope(input.scope),
  }));
}

/** Adds a condition written as text, such as `weight * 2 > limit`. */
export function addFormula<F extends FilterForm>(form: F, input: FormulaInput = {}): F {
  return add(form, input, (base) => ({ kind: 'formula', ...base, text: input.text ?? '' }));
}

function update<F extends FilterForm, Kind extends Component['kind']>(
  form: F,
  id: string,
  kind: Kind,
  patch: Partial<Flags>,
  change: (current: Component & { kind: Kind }, trail: readonly Component[]) => Component,
): F {
  const trail = trailTo(form, id);
  const current = lastOf(trail, kind);
  return replaceAt(form, trail, reuse(current, compact({ ...change(current, trail), ...flagsOf(patch) })));
}

function retarget(resource: Resource | undefined, current: Predicate, patch: PredicatePatch): Predicate {
  const { path, field, _union_type, atPath, arguments: args, ...rest } = current;
  // A new field is read from the group's resource, unless it is a plain name that only the old path has.
  const staysOnPath =
    !typeAt(resource, toTarget(resource, { field: patch.field })) &&
    !!typeAt(resource, toTarget(resource, { path, field: patch.field }));
  const kept = 'field' in patch ? (staysOnPath ? { path } : {}) : { path, field, _union_type, atPath, arguments: args };
  let target = targetFrom(resource, { ...kept, ...patch });
  if (target.field === field && target.path.join() === path.join() && !('arguments' in patch))
    target = { ...target, arguments: args };
  // The new member may lack the inner field of the old one.
  if ('_union_type' in patch && !('atPath' in patch) && !('field' in patch) && !typeAt(resource, target))
    target = { ...target, atPath: undefined };
  const next = { ...rest, ...target };
  const moved =
    String([path, field, _union_type, atPath]) !== String([next.path, next.field, next._union_type, next.atPath]);
  return moved ? { ...next, ...refit(resource, next, longName(patch.operator ?? next.operator)) } : next;
}

/** A new field or `_union_type` keeps the operator and value only where they still fit. A new operator reshapes the value. */
export function updatePredicate<R extends Resource, const Given extends Written>(
  form: FilterForm<R>,
  id: string,
  patch: Obeying<Given, PredicatePatch, PredicateRules<R, Given, true>>,
): FilterForm<R>;
export function updatePredicate(form: FilterForm, id: string, patch: PredicatePatch): FilterForm {
  return update(form, id, 'predicate', patch, (current, trail) => {
    const resource = resourceInside(form.resource, trail);
    const retargets = ['path', 'field', '_union_type', 'atPath', 'arguments'].some((key) => key in patch);
    const next = retargets ? retarget(resource, current, patch) : current;
    const operator = longName(patch.operator ?? next.operator);
    return {
      ...next,
      operator,
      value: 'value' in patch ? toJsonValue(patch.value) : carryValue(resource, next, operator),
    };
  });
}

/** Changes a group's operator, scope or flags. An unknown id throws. */
export function updateGroup<F extends FilterForm>(form: F, id: string, patch: GroupPatch): F {
  return update(form, id, 'group', patch, (group) => ({
    ...group,
    operator: toOperator(patch.operator ?? group.operator),
    scope: 'scope' in patch ? toScope(patch.scope) : group.scope,
  }));
}

/** Changes a formula's text or flags. An unknown id throws. */
export function updateFormula<F extends FilterForm>(form: F, id: string, patch: FormulaPatch): F {
  return update(form, id, 'formula', patch, (formula) =>
    patch.text === undefined || patch.text === formula.text
      ? formula
      : { ...formula, text: patch.text, problem: undefined },
  );
}

/** The component, the trail to its parent and its index there. The root has no parent, so it cannot be removed, moved or copied. */
function detach(form: FilterForm, id: string): readonly [Component, Component[], number] {
  const trail = trailTo(form, id);
  const component = trail.pop() as Component;
  if (!trail.length) throw new Error('The root group stays where it is. Change its components instead.');
  return [component, trail, lastOf(trail, 'group').components.indexOf(component)];
}

function without<F extends FilterForm>(form: F, id: string): F {
  const [component, trail] = detach(form, id);
  const parent = lastOf(trail, 'group');
  return replaceAt(form, trail, { ...parent, components: parent.components.filter((child) => child !== component) });
}

/** Removes a group, predicate or formula. An unknown id throws. */
export function removeComponent<F extends FilterForm>(form: F, id: string): F {
  const trail = trailTo(form, id);
  while (form.removeEmptyGroups && trail.length > 2 && (trail.at(-2) as Group).components.length === 1) trail.pop();
  return retireIds(form, without(form, (trail.at(-1) as Component).id));
}

/** `index` is the component's position after the move. Without `to`, it stays in its group. */
export function moveComponent<F extends FilterForm>(form: F, id: string, { to, index }: Placement): F {
  const [component, trail, from] = detach(form, id);
  const parent = lastOf(trail, 'group');
  const destination = to ?? parent.id;
  if (allComponents(component).some((part) => part.id === destination))
    throw new Error(`The component "${id}" cannot move into itself.`);
  if (destination === parent.id && Math.min(index ?? Infinity, parent.components.length - 1) === from) return form;
  const rest = without(form, id);
  return insert(rest, trailTo(rest, destination), component, index);
}

/** Puts an unlocked copy, with new ids, right after the original. */
export function duplicateComponent<F extends FilterForm>(form: F, id: string): F {
  const [component, trail, index] = detach(form, id);
  const copy = (part: Component): Component => ({
    ...part,
    id: '',
    locked: false,
    ...(part.kind === 'group' && { components: part.components.map(copy) }),
  });
  return insert(form, trail, withUniqueIds(copy(component), idsAfter(form)), index + 1);
}

/** Puts a new group in a component's place, with the component inside it. */
export function wrapComponent<F extends FilterForm>(
  form: F,
  id: string,
  { operator }: Pick<GroupPatch, 'operator'> = {},
): F {
  const [component, trail] = detach(form, id);
  const group: Group = {
    kind: 'group',
    id: idsAfter(form)(),
    ...PLAIN,
    operator: toOperator(operator),
    components: [component],
  };
  return replaceAt(form, [...trail, component], group);
}
