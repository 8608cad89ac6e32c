/**
 * Warnings about rows that are left out by surprise. A test of an empty value is neither true nor false, so its
 * negation leaves the row out as well, and nothing at all equals nil.
 */
import { factsOf, resourceAt, isList } from '@filterform/core/internal';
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
import { describeField, joinLabels, pickTarget, type FieldInfo } from '../fields/field-info';
import type { EditableFilter, EditingContext } from './editing';

/** A condition that leaves out the rows in which its field has no value. */
export interface EmptyRowsLoss {
  /** The predicate's id. */
  readonly id: string;
  /** Its field's label. */
  readonly field: string;
  readonly cause: 'negation' | 'nil';
  /** The operator with which `keepEmptyRows` mends it. Absent when it is locked, or the source lacks that operator. */
  readonly remedy?: 'any_of' | 'is_not' | 'is_nil';
}

/** Whether an operator is true or false for an empty value too. */
function answersForEmpty(operator: string): boolean {
  const { family, keepsNil } = factsOf(operator);
  return family === 'emptiness' || family === 'sameness' || !!keepsNil;
}

function mayBeEmpty({ ref }: FieldInfo): boolean {
  if (!ref) return false;
  const { field, path, steps } = ref;
  const aggregate = field.kind === 'aggregate' ? field.definition.kind : undefined;
  if (aggregate === 'count' || aggregate === 'exists') return false;
  const mayLackRow = path.some(
    (step) => step.type !== 'belongs_to' || step.source.fields.get(step.sourceAttribute)?.allowNil,
  );
  const mayLackKey = steps.some(({ member, type }) => !member && (type as Partial<Field>).allowNil !== false);
  return mayLackRow || mayLackKey || field.allowNil;
}

/** Whether "and it has a value" stands beside the predicate, as `guard` leaves it. */
function isGuarded(predicate: Predicate, { operator, components }: Group): boolean {
  const isGuard = (other: Component): boolean =>
    other.kind === 'predicate' &&
    other.enabled &&
    !other.negated &&
    other.value === false &&
    factsOf(other.operator).family === 'emptiness' &&
    JSON.stringify(pickTarget(other)) === JSON.stringify(pickTarget(predicate));
  return operator === 'and' && !predicate.negated && components.some(isGuard);
}

/** `not (test and has a value)` is true for an empty value, and is `not test` for any other. */
function guard(filter: EditableFilter, predicate: Predicate): void {
  filter.batch(() => {
    const to = filter.wrapComponent(predicate.id);
    filter.updateGroup(to, { negated: predicate.negated });
    filter.updatePredicate(predicate.id, { negated: false });
    filter.addPredicate({ ...pickTarget(predicate), operator: 'is_nil', value: false, to });
  });
}

/** A predicate, and what the groups around it do to it. */
interface Standing {
  readonly predicate: Predicate;
  readonly parent: Group;
  readonly resource: Resource;
  /** It is under an odd number of negations, its own included. */
  readonly denied: boolean;
  readonly locked: boolean;
}

function* enabledPredicates(group: Group, outside: Resource, denied: boolean, locked: boolean): Generator<Standing> {
  const resource = resourceAt(outside, group.scope?.path);
  if (!group.enabled || !resource) return;
  // A scope is true or false, whatever is empty inside it.
  const deniedInside = !group.scope && denied !== group.negated;
  for (const member of group.components) {
    const held = locked || group.locked || member.locked;
    if (member.kind === 'group') yield* enabledPredicates(member, resource, deniedInside, held);
    else if (member.kind === 'predicate' && member.enabled)
      yield { predicate: member, parent: group, resource, denied: deniedInside !== member.negated, locked: held };
  }
}

/** How a predicate's operator and value could lose empty rows, whatever its field. */
function riskOf({ predicate, denied }: Standing): Required<Pick<EmptyRowsLoss, 'cause' | 'remedy'>> | undefined {
  const { operator, value } = predicate;
  const namesNil = isList(value) ? value.includes(null) : value === null;
  if (!denied && namesNil && (operator === 'eq' || operator === 'in')) return { cause: 'nil', remedy: 'any_of' };
  if (value === undefined || value === null || answersForEmpty(operator)) return undefined;
  // "(Empty)" is among the ticked values.
  if (namesNil && (operator === 'any_of' || operator === 'type_in')) return undefined;
  // `not_eq` is a negation itself, which another one cancels.
  if (denied === (operator === 'not_eq')) return undefined;
  return { cause: 'negation', remedy: denied ? 'is_nil' : 'is_not' };
}

function lossOf(standing: Standing, capabilities: Capabilities): EmptyRowsLoss | undefined {
  const { predicate, parent, resource, denied, locked } = standing;
  const risk = riskOf(standing);
  if (!risk) return undefined;
  const field = describeField(resource, predicate);
  const type = field.ref?.type;
  if (!type) return undefined;
  const isLost = risk.cause === 'nil' ? !type.items : mayBeEmpty(field) && !(denied && isGuarded(predicate, parent));
  if (!isLost) return undefined;
  // That remedy puts the condition into a group with a second one on its field.
  const isRuledOut = risk.remedy === 'is_nil' && [capabilities.groups, capabilities.repeatedFields].includes(false);
  const canMend =
    !locked && !isRuledOut && predicates(resource, type, capabilities).some(({ name }) => name === risk.remedy);
  const remedy = canMend ? risk.remedy : undefined;
  return { id: predicate.id, field: joinLabels(field.labels), cause: risk.cause, remedy };
}

/** The conditions that drop rows with no value, by a negation or a comparison with nil, up to `limit` of them. */
export function emptyRowsLosses(form: FilterForm, capabilities: Capabilities, limit = Infinity): EmptyRowsLoss[] {
  const losses: EmptyRowsLoss[] = [];
  for (const standing of enabledPredicates(form.root, form.resource, false, false)) {
    if (losses.length >= limit) break;
    const loss = lossOf(standing, capabilities);
    if (loss) losses.push(loss);
  }
  return losses;
}

/** Rewrites a predicate so that rows with no value stay. It does nothing if the predicate no longer loses them. */
export function keepEmptyRows({ filter, capabilities }: EditingContext, id: string): void {
  const remedy = emptyRowsLosses(filter.getForm(), capabilities).find((loss) => loss.id === id)?.remedy;
  const predicate = filter.getComponent(id) as Predicate;
  if (remedy === 'any_of') filter.updatePredicate(id, { operator: remedy, value: [predicate.value].flat() });
  else if (remedy === 'is_not') filter.updatePredicate(id, { operator: remedy });
  else if (remedy === 'is_nil') guard(filter, predicate);
}
