import { isList, isRecord, type AshCondition, type AshFilter } from '@filterform/core/internal';
import type { Field, Json, JsonObject, Relationship, ValueType } from 'filterform';

/** How a transport spells Ash's filter map. */
export interface Dialect {
  /** The transport, as an error message names it. */
  readonly label: string;
  /** The key of a field, relationship or argument. `parent` is the relationship that it stands under. */
  readonly key: (part: Field | Relationship, parent?: Relationship) => string;
  /** The key of an operator, or of `at_path`. */
  readonly word: (name: string) => string;
  /** Whether `not` takes a list of one filter. */
  readonly listsNot: boolean;
  /** What the transport says in a condition's place, or the reason why it can say nothing. */
  readonly adapt: (condition: AshCondition) => AshFilter | string;
  readonly value?: (type: ValueType, value: Json) => Json;
}

/** Whether a value, or anything inside it, passes a test. */
export function someNested(value: Json, test: (inner: Json) => boolean): boolean {
  const inside = isList(value) || isRecord(value) ? Object.values<Json>(value as JsonObject) : [];
  return test(value) || inside.some((inner) => someNested(inner, test));
}

export const BOOLEAN_WORDS: ReadonlySet<string> = new Set(['and', 'or', 'not']);
