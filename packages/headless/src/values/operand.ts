// The value side of a predicate: its type, and how to change it. Every value editor starts from this.
import { castValue, isList, type Ref } from '@filterform/core/internal';
import {
  predicates,
  type Capabilities,
  type Field,
  type Json,
  type Operator,
  type Predicate,
  type Resource,
  type ValueType,
} from 'filterform';
import type { EditingContext } from '../editing/editing';
import type { Surroundings } from '../editing/surroundings';
import { describeField } from '../fields/field-info';

/** How a new value is written. */
export interface ValueChange {
  /** Changes the operator in the same edit. */
  readonly operator?: string;
  /** Quick successive changes that are `typing` are one undo step. */
  readonly typing?: boolean;
}

/** A predicate's value, its type, and the way to set it. */
export interface Operand {
  /** The predicate's id. */
  readonly id: string;
  readonly predicate: Predicate;
  /** As stored, so it may be invalid. A list or a pair is an array. */
  readonly value: Json | undefined;
  /** The filter's resource. */
  readonly resource: Resource;
  /** The field as seen from that resource, through any scopes. */
  readonly ref: Ref;
  readonly operator: Operator;
  /** The type of the value, or of each one in a list or pair. */
  readonly type: ValueType;
  /** The field's own label, without the way to it. */
  readonly label: string;
  /** Set when the values are keys of related records. */
  readonly records: Resource | undefined;
  readonly locked: boolean;
  readonly capabilities: Capabilities;
  /** `undefined` deletes the value. It does nothing to a locked predicate. */
  readonly set: (value: Json | undefined, change?: ValueChange) => void;
}

/** Under these, and under list operators, a key stands for its record. Under "more than" it is just a number. */
const NAMES_A_RECORD = new Set(['eq', 'not_eq', 'is_not']);

/** Undefined while the predicate has no field, or has a field or an operator that does not exist. */
export function operandOf(
  { filter, capabilities }: EditingContext,
  predicate: Predicate,
  around: Pick<Surroundings, 'scopePath' | 'locked'>,
): Operand | undefined {
  const { id } = predicate;
  const { resource } = filter.getForm();
  const path = around.scopePath ? [...around.scopePath.split('.'), ...predicate.path] : predicate.path;
  const { ref, isRecord } = describeField(resource, { ...predicate, path });
  const operator = resource.operators.get(predicate.operator);
  if (!ref || !operator?.fits(ref.type)) return undefined;

  const relationship = isRecord ? ref.path.at(-1) : undefined;
  const locked = around.locked || predicate.locked;
  return {
    id,
    predicate,
    value: predicate.value,
    resource,
    ref,
    operator,
    type: operator.operand(ref.type),
    label: relationship?.label ?? (ref.type as Partial<Field>).label ?? ref.field.label,
    records: isRecord && (operator.shape === 'list' || NAMES_A_RECORD.has(operator.name)) ? ref.owner : undefined,
    locked,
    capabilities,
    set(value, change = {}) {
      if (locked || !filter.getComponent(id)) return;
      const patch = change.operator ? { operator: change.operator, value } : { value };
      filter.updatePredicate(id, patch, { merge: change.typing ? `value ${id}` : undefined });
    },
  };
}

/** Whether both the schema and the source allow an operator on the operand's field. */
export function allowsOperator({ resource, ref, capabilities }: Operand, operator: string | undefined): boolean {
  return predicates(resource, ref.type, capabilities).some(({ name }) => name === operator);
}

/** Whether a value is of a type. No value at all is no mistake. */
export function isValueOfType(type: ValueType, value: Json | undefined): boolean {
  return value === undefined || castValue(type, value) !== undefined;
}

/** The ends of a range. An open end is nil. */
export function pairOf({ value = null }: Pick<Operand, 'value'>): readonly [Json, Json] {
  const [from = null, to = null] = isList(value) ? value : [value];
  return [from, to];
}

/** A range with neither end is no value. */
export function setPair(operand: Operand, [from, to]: readonly [Json, Json]): void {
  operand.set(from === null && to === null ? undefined : [from, to], { typing: true });
}
