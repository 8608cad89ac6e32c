import type { Target } from '@filterform/core/form/form';
import { resourceInside } from '@filterform/core/form/target';
import { trailTo } from '@filterform/core/form/tree';
import type { Capabilities, Group, Predicate, Resource } from 'filterform';
import type { Filter } from 'filterform/react';
import {
  choiceOf,
  isSameChoice,
  negativeOf,
  operatorChoices,
  positiveOf,
  testFor,
  type OperatorChoice,
} from './operator-choices';
import { relationshipsAlong, subjectOf } from './subject';

/** What the field picker gives. A target without a field asks whether there are related records. */
export type FieldChoice = Target | 'formula';

export interface Editing {
  readonly filter: Filter;
  readonly capabilities: Capabilities;
}

interface Position {
  readonly parent: Group;
  readonly index: number;
  /** Whose fields the component tests. */
  readonly resource: Resource | undefined;
}

export function positionOf(filter: Filter, id: string): Position {
  const trail = trailTo(filter.getForm(), id).slice(0, -1);
  const parent = trail.at(-1) as Group;
  const index = parent.components.findIndex((child) => child.id === id);
  return { parent, index, resource: resourceInside(filter.resource, trail) };
}

/** Turns a predicate on a to-many path into a scope around it: `none` of the positive, if its operator is negative. */
function scopeToMany({ filter, capabilities }: Editing, id: string): void {
  const predicate = filter.getComponent(id) as Predicate;
  const { resource } = positionOf(filter, id);
  const steps = relationshipsAlong(resource, predicate.path).findLastIndex(({ many }) => many) + 1;
  if (!steps) return;
  const canDeny = capabilities.scopes?.includes('none') ?? true;
  const positive = canDeny ? positiveOf(predicate.operator, subjectOf(resource, predicate)) : undefined;
  const { path, field, _union_type, atPath, operator, value, negated } = predicate;
  const scope = { path: path.slice(0, steps), quantifier: positive ? 'none' : 'some' } as const;
  filter.updateGroup(filter.wrapComponent(id), { scope, negated });
  const target = { path: path.slice(steps), field, _union_type, atPath, arguments: predicate.arguments };
  filter.updatePredicate(id, { ...target, operator: positive ?? operator, value, negated: false });
}

/** Gives a predicate an operator that its menu offers, unless it has one that the user chose. */
function settleOperator({ filter, capabilities }: Editing, id: string, keep: boolean): void {
  const predicate = filter.getComponent(id) as Predicate;
  const { resource } = positionOf(filter, id);
  if (!resource) return;
  const subject = subjectOf(resource, predicate);
  const current = choiceOf(resource, predicate);
  const offered = operatorChoices(resource, subject, capabilities);
  const isOffered = [current, { operator: { any_of: 'eq', not_in: 'is_not' }[current.operator] ?? '' }].some((choice) =>
    offered.some((other) => isSameChoice(other, choice)),
  );
  if (keep && isOffered) {
    if (predicate.value === undefined && typeof current.variant === 'boolean')
      filter.updatePredicate(id, testFor(current, undefined));
  } else if (offered[0]) filter.updatePredicate(id, { value: undefined, ...testFor(offered[0], undefined) });
}

/** Points a predicate at another field, or replaces it by a formula or a bare scope. Returns the id to go on with. */
export function chooseField(editing: Editing, id: string, choice: FieldChoice): string {
  const { filter } = editing;
  return filter.batch(() => {
    const { parent, index, resource } = positionOf(filter, id);
    if (choice === 'formula' || choice.field === undefined) {
      const place = { to: parent.id, index };
      const added =
        choice === 'formula' ? filter.addFormula(place) : filter.addGroup({ ...place, scope: { path: choice.path } });
      filter.removeComponent(id);
      return added;
    }
    const before = filter.getComponent(id) as Predicate;
    const [from, to] = [subjectOf(resource, before), subjectOf(resource, choice)];
    if (from.ref && String(from.labels) === String(to.labels) && from.ref.type === to.ref?.type) return id;
    // One record's key says nothing about another kind of record.
    const forget = (from.isRecord ?? false) || to.isRecord ? { value: undefined } : {};
    filter.updatePredicate(id, { _union_type: undefined, atPath: undefined, ...choice, ...forget });
    settleOperator(
      editing,
      id,
      before.field !== undefined && before.operator === (filter.getComponent(id) as Predicate).operator,
    );
    scopeToMany(editing, id);
    return id;
  });
}

export function addField(editing: Editing, to: string, choice: FieldChoice): string {
  return editing.filter.batch(() => chooseField(editing, editing.filter.addPredicate({ to }), choice));
}

/** Switches a union's member. A member with fields of its own leaves the predicate waiting for one. */
export function chooseMember(editing: Editing, id: string, member: string | undefined): void {
  const { filter } = editing;
  filter.batch(() => {
    const { operator } = filter.getComponent(id) as Predicate;
    filter.updatePredicate(
      id,
      member === undefined ? { _union_type: undefined, atPath: undefined } : { _union_type: member },
    );
    const after = filter.getComponent(id) as Predicate;
    if (subjectOf(positionOf(filter, id).resource, after).ref?.type.attributes)
      filter.updatePredicate(id, { operator: 'eq', value: undefined });
    else settleOperator(editing, id, after.operator === operator);
  });
}

export function chooseOperator(editing: Editing, id: string, choice: OperatorChoice): void {
  const { filter } = editing;
  const predicate = filter.getComponent(id) as Predicate;
  const { resource } = positionOf(filter, id);
  if (predicate.value !== undefined && isSameChoice(choice, choiceOf(resource, predicate))) return;
  filter.batch(() => {
    filter.updatePredicate(id, testFor(choice, predicate.value));
    if (positiveOf(choice.operator, subjectOf(resource, predicate))) scopeToMany(editing, id);
  });
}

/** The one predicate of a scope that reads as "Strikes › Phase is Climb", or with `none` as "… is not Climb". */
export function solePredicate({ scope, components, negated, enabled, locked }: Group): Predicate | undefined {
  const [only] = components;
  if (!scope?.path.length || negated || !enabled || components.length !== 1 || only?.kind !== 'predicate')
    return undefined;
  if (only.field === undefined || only.negated || !only.enabled || (only.locked && !locked)) return undefined;
  const isPositive = !positiveOf(only.operator, { labels: [], icon: 'filter' });
  return (scope.quantifier === 'some' && isPositive) || (scope.quantifier === 'none' && negativeOf(only.operator))
    ? only
    : undefined;
}

/** Edits the sole predicate of a scope as if it stood alone on the whole path, and scopes it again. */
export function throughScope<T>(editing: Editing, id: string, edit: () => T): T {
  const { filter } = editing;
  return filter.batch(() => {
    const group = positionOf(filter, id).parent;
    const { parent, index } = positionOf(filter, group.id);
    const { path, field, _union_type, atPath, operator, value, arguments: args } = filter.getComponent(id) as Predicate;
    filter.moveComponent(id, { to: parent.id, index });
    filter.removeComponent(group.id);
    filter.updatePredicate(id, {
      ...{ path: [...(group.scope?.path ?? []), ...path], field, _union_type, atPath, arguments: args, value },
      operator: group.scope?.quantifier === 'none' ? negativeOf(operator) : operator,
    });
    const result = edit();
    if (filter.getComponent(id)) scopeToMany(editing, id);
    return result;
  });
}
