// What choosing a field, a union's member or an operator writes. Each choice is one undo step.
import { isRecord, own } from '@filterform/core/internal';
import type { Json, JsonObject, Predicate } from 'filterform';
import {
  describeField,
  joinLabels,
  relationshipsAlong,
  pickTarget,
  type FieldChoice,
  type FieldInfo,
} from '../fields/field-info';
import { choiceOf, isSameChoice, positiveOf, type OperatorChoice } from '../operators/operator-choices';
import { offeredOperators } from '../operators/operator-menus';
import { asCondition } from './conditions';
import { positionOf, type EditingContext } from './editing';
import { canQuantify } from './groups';

function predicateAt({ filter }: EditingContext, id: string): Predicate {
  return filter.getComponent(id) as Predicate;
}

/** The operator and, where the choice decides it, the value. Otherwise the store carries the value over. */
function patchFor({ operator, variant }: OperatorChoice, before?: Json): Pick<Predicate, 'operator' | 'value'> {
  if (variant === undefined) return { operator };
  if (typeof variant === 'boolean') return { operator, value: variant };
  const { unit, last, next, offset } = (isRecord(before) ? before : {}) as Partial<JsonObject>;
  if (variant === 'offset') return { operator, value: offset === undefined ? { unit: 'month', offset: 0 } : before };
  const count = last ?? next;
  return { operator, value: count && unit ? { unit, [variant]: count } : { unit: 'day', [variant]: 30 } };
}

/** Turns a predicate on a to-many path into a scope around it: `none` of the positive, if its operator is negative. */
function scopeToMany(editing: EditingContext, id: string): void {
  const { filter, capabilities } = editing;
  const predicate = predicateAt(editing, id);
  const { path, operator, value, negated } = predicate;
  const { resource } = positionOf(filter, id);
  const scopeLength = relationshipsAlong(resource, path).findLastIndex(({ many }) => many) + 1;
  if (!scopeLength) return;
  const type = describeField(resource, predicate).ref?.type;
  const positive = canQuantify(capabilities, 'none') ? positiveOf(operator, type) : undefined;
  const scope = { path: path.slice(0, scopeLength), quantifier: positive ? 'none' : 'some' } as const;
  filter.updateGroup(filter.wrapComponent(id), { scope, negated });
  const target = { ...pickTarget(predicate), path: path.slice(scopeLength) };
  filter.updatePredicate(id, { ...target, operator: positive ?? operator, value, negated: false });
}

/**
 * Runs an edit of a condition, and gives it the predicate's id. If `id` is a scope's, its sole predicate first stands
 * alone on the whole path, and afterwards gets the scope that suits what it has become.
 */
function editCondition<T>(editing: EditingContext, id: string, edit: (predicateId: string) => T): T {
  const { filter } = editing;
  const condition = asCondition(filter.getComponent(id));
  if (!condition) throw new Error(`"${id}" is not the id of a predicate, or of a scope that holds just one.`);
  return filter.batch(() => {
    if (condition.id === id) return edit(id);
    const { parent, index } = positionOf(filter, id);
    filter.moveComponent(condition.id, { to: parent.id, index });
    filter.removeComponent(id);
    const { operator, value } = condition;
    filter.updatePredicate(condition.id, { ...pickTarget(condition), operator, value });
    const result = edit(condition.id);
    if (filter.getComponent(condition.id)) scopeToMany(editing, condition.id);
    return result;
  });
}

/** A menu for one ticked value offers "is", which stands for "is any of" as well. */
const SINGULARS: Readonly<Record<string, string>> = { any_of: 'eq', not_in: 'is_not' };

/** Gives a predicate its field's default operator. With `keep`, one that the new menu also offers stays. */
function settleOperator(editing: EditingContext, id: string, keep: boolean): void {
  const { filter, capabilities } = editing;
  const predicate = predicateAt(editing, id);
  const { resource } = positionOf(filter, id);
  if (!resource) return;
  const current = choiceOf(resource, predicate);
  const singular = own(SINGULARS, current.operator);
  const offered = offeredOperators(resource, describeField(resource, predicate), capabilities);
  const isOffered = offered.some((choice) => isSameChoice(choice, current) || choice.operator === singular);
  if (keep && isOffered) {
    const lacksFlag = predicate.value === undefined && typeof current.variant === 'boolean';
    if (lacksFlag) filter.updatePredicate(id, patchFor(current));
  } else if (offered[0]) {
    filter.updatePredicate(id, { value: undefined, ...patchFor(offered[0]) });
  }
}

function isSameField(left: FieldInfo, right: FieldInfo): boolean {
  return !!left.ref && left.ref.type === right.ref?.type && joinLabels(left.labels) === joinLabels(right.labels);
}

/** Points a condition at another field, or replaces it by a formula or a bare scope. Returns the id to go on with. */
export function chooseField(editing: EditingContext, conditionId: string, choice: FieldChoice): string {
  const { filter } = editing;
  return editCondition(editing, conditionId, (id) => {
    const { parent, index, resource } = positionOf(filter, id);
    if (choice === 'formula' || choice.field === undefined) {
      const here = { to: parent.id, index };
      const added =
        choice === 'formula' ? filter.addFormula(here) : filter.addGroup({ ...here, scope: { path: choice.path } });
      filter.removeComponent(id);
      return added;
    }
    const before = predicateAt(editing, id);
    const from = describeField(resource, before);
    const to = describeField(resource, choice);
    if (isSameField(from, to)) return id;
    // One record's key says nothing about another kind of record.
    const forgotten = from.isRecord || to.isRecord ? { value: undefined } : {};
    filter.updatePredicate(id, { _union_type: undefined, atPath: undefined, ...choice, ...forgotten });
    const keptOperator = before.field !== undefined && before.operator === predicateAt(editing, id).operator;
    settleOperator(editing, id, keptOperator);
    scopeToMany(editing, id);
    return id;
  });
}

/** Adds a condition on a field to a group, with the field's default operator. Returns the id to go on with. */
export function addField(editing: EditingContext, to: string, choice: FieldChoice): string {
  const { filter } = editing;
  return filter.batch(() => chooseField(editing, filter.addPredicate({ to }), choice));
}

/** Switches a union's member, or with `undefined` tests the union itself. A member with fields waits for one. */
export function chooseMember(editing: EditingContext, conditionId: string, member: string | undefined): void {
  const { filter } = editing;
  if (asCondition(filter.getComponent(conditionId))?._union_type === member) return;
  editCondition(editing, conditionId, (id) => {
    const { operator } = predicateAt(editing, id);
    const patch = member === undefined ? { _union_type: undefined, atPath: undefined } : { _union_type: member };
    filter.updatePredicate(id, patch);
    const after = predicateAt(editing, id);
    const { ref } = describeField(positionOf(filter, id).resource, after);
    if (ref?.type.attributes) filter.updatePredicate(id, { operator: 'eq', value: undefined });
    else settleOperator(editing, id, after.operator === operator);
  });
}

/** Changes a condition's operator. A negative one on a to-many path makes a `none` scope of the positive. */
export function chooseOperator(editing: EditingContext, conditionId: string, choice: OperatorChoice): void {
  const { filter } = editing;
  editCondition(editing, conditionId, (id) => {
    const predicate = predicateAt(editing, id);
    const { resource } = positionOf(filter, id);
    if (predicate.value !== undefined && isSameChoice(choice, choiceOf(resource, predicate))) return;
    filter.updatePredicate(id, patchFor(choice, predicate.value));
    if (positiveOf(choice.operator)) scopeToMany(editing, id);
  });
}
