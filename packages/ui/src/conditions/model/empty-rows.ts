import { follow } from '@filterform/core/form/target';
import { isList } from '@filterform/core/json';
import {
  predicates,
  type Capabilities,
  type Component,
  type Field,
  type FilterForm,
  type Group,
  type Predicate,
  type Resource,
} from 'filterform';
import type { Filter } from 'filterform/react';
import { joinLabels, subjectOf, type Subject } from './subject';

// A test of an empty value is neither true nor false, so its negation leaves the row out as well.

export interface EmptyRowsLoss {
  readonly id: string;
  readonly field: string;
  readonly cause: 'negation' | 'nil';
  /** Absent when the rows cannot be kept: it is locked, or the source lacks the operator. */
  readonly keep?: (filter: Filter) => void;
}

const ANSWERS_FOR_EMPTY = /^(is_|not_(in|between|icontains)$)/;

function mayBeEmpty({ ref }: Subject): boolean {
  if (!ref) return false;
  const joins = ref.path.some(
    (step) => step.type !== 'belongs_to' || step.source.fields.get(step.sourceAttribute)?.allowNil,
  );
  const isCount = ref.field.kind === 'aggregate' && /^(count|exists)$/.test(ref.field.definition.kind ?? '');
  const inner = ref.steps.some(({ member, type }) => !member && (type as Partial<Field>).allowNil !== false);
  return !isCount && (joins || inner || ref.field.allowNil);
}

function targetOf({ path, field, _union_type, atPath, arguments: args }: Predicate): object {
  return { path, field, _union_type, atPath, arguments: args };
}

function isGuarded(predicate: Predicate, { operator, components }: Group): boolean {
  const isGuard = (other: Component): boolean =>
    other.kind === 'predicate' &&
    other.enabled &&
    !other.negated &&
    other.value === false &&
    /^is_(nil|empty)$/.test(other.operator) &&
    JSON.stringify(targetOf(other)) === JSON.stringify(targetOf(predicate));
  return operator === 'and' && !predicate.negated && components.some(isGuard);
}

/** `not (test and has a value)` is true for an empty value, and is `not test` for any other. */
function guard(filter: Filter, predicate: Predicate): void {
  filter.batch(() => {
    const to = filter.wrapComponent(predicate.id);
    filter.updateGroup(to, { negated: predicate.negated });
    filter.updatePredicate(predicate.id, { negated: false });
    filter.addPredicate({ ...targetOf(predicate), operator: 'is_nil', value: false, to });
  });
}

/** The conditions that drop rows with no value, by a negation or a comparison with nil, up to `limit` of them. */
export function emptyRowsLosses(form: FilterForm, capabilities: Capabilities, limit: number): EmptyRowsLoss[] {
  const losses: EmptyRowsLoss[] = [];
  function checkNil(predicate: Predicate, resource: Resource, locked: boolean): void {
    const { id, value } = predicate;
    const { ref, labels } = subjectOf(resource, predicate);
    if (!ref || ref.type.items) return;
    const fixable = !locked && predicates(resource, ref.type, capabilities).some(({ name }) => name === 'any_of');
    const keep = (filter: Filter): void => filter.updatePredicate(id, { operator: 'any_of', value: [value].flat() });
    losses.push({ id, field: joinLabels(labels), cause: 'nil', keep: fixable ? keep : undefined });
  }
  function check(predicate: Predicate, parent: Group, resource: Resource, denied: boolean, locked: boolean): void {
    const { operator, value, id } = predicate;
    if (!denied && /^(eq|in)$/.test(operator) && [value].flat().includes(null))
      return checkNil(predicate, resource, locked);
    if (value === undefined || value === null || ANSWERS_FOR_EMPTY.test(operator)) return;
    if (
      denied === (operator === 'not_eq') ||
      (/^(any_of|type_in)$/.test(operator) && isList(value) && value.includes(null))
    )
      return;
    const subject = subjectOf(resource, predicate);
    if (!subject.ref || !mayBeEmpty(subject) || (denied && isGuarded(predicate, parent))) return;
    const needed = denied ? 'is_nil' : 'is_not';
    const fixable = !locked && predicates(resource, subject.ref.type, capabilities).some(({ name }) => name === needed);
    const keep = (filter: Filter): void =>
      denied ? guard(filter, predicate) : filter.updatePredicate(id, { operator: needed });
    losses.push({ id, field: joinLabels(subject.labels), cause: 'negation', keep: fixable ? keep : undefined });
  }
  function visit(group: Group, outside: Resource, denied: boolean, locked: boolean): void {
    const resource = follow(outside, group.scope?.path);
    if (!group.enabled || !resource) return;
    // A scope is true or false, whatever is empty inside it.
    const inside = !group.scope && denied !== group.negated;
    for (const child of group.components) {
      if (losses.length >= limit) return;
      const held = locked || group.locked || child.locked;
      if (child.kind === 'group') visit(child, resource, inside, held);
      else if (child.kind === 'predicate' && child.enabled)
        check(child, group, resource, inside !== child.negated, held);
    }
  }
  visit(form.root, form.resource, false, false);
  return losses;
}
