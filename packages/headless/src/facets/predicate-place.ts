// The facet behind a predicate's list of values: which field to ask a source about, and among which rows.
import {
  attempt,
  castValue,
  conditionsBeside,
  findTrail,
  isList,
  logic,
  resolveTarget,
} from '@filterform/core/internal';
import type { Capabilities, Expression, FilterForm, Json, Predicate, Resource, ValueType } from 'filterform';
import { fieldOfRef, type FacetField } from './facet-field';
import { fieldsIn } from './top-level';

/** A predicate's field as seen from the root, and the rows among which its options are counted. */
export interface PredicatePlace {
  readonly field: FacetField;
  /** The conditions that must hold together with the predicate. */
  readonly filter?: Expression;
  /** False when a count would not be the number of rows that the predicate's group matches with that value. */
  readonly counted: boolean;
}

/** The field of a predicate, with the paths of the scopes around it. Undefined while it is blank or invalid. */
export function predicateField(
  { resource, root }: Pick<FilterForm, 'resource' | 'root'>,
  id: string,
  capabilities?: Capabilities,
): FacetField | undefined {
  const trail = findTrail(root, id);
  const predicate = trail?.at(-1);
  if (!trail || predicate?.kind !== 'predicate' || predicate.field === undefined) return undefined;
  const scopePath = trail.flatMap((part) => (part.kind === 'group' ? (part.scope?.path ?? []) : []));
  const path = [...scopePath, ...predicate.path];
  const found = attempt(() => fieldOfRef(resource, resolveTarget({ resource }, { ...predicate, path }), capabilities));
  return found.ok ? found.value : undefined;
}

/**
 * In `a and (b or p)`, the options of `p` are counted under `a`: `b` is an alternative, and must not narrow them.
 * A source counts related values one field at a time, so there are no counts inside a scope that asks more of the
 * same related row, nor inside `every`.
 */
export function predicatePlace(
  form: Pick<FilterForm, 'resource' | 'root'>,
  id: string,
  capabilities?: Capabilities,
): PredicatePlace | undefined {
  const field = predicateField(form, id, capabilities);
  const trail = findTrail(form.root, id);
  if (!field || !trail) return undefined;
  const beside = conditionsBeside(form.resource, trail);
  // A condition on this field alone would hide the other values that it could have.
  const required = beside?.filter((node) => fieldsIn(node).some((name) => name !== field.name)) ?? [];
  const filter = required.length ? { resource: form.resource, root: logic('and', required) } : undefined;
  return { field, filter, counted: beside !== undefined };
}

/** The options that a predicate's value names, as a source spells them. */
export function chosenValues(resource: Resource, { operator, value }: Predicate, type: ValueType): Json[] {
  if (value === undefined || resource.operators.get(operator)?.shape === 'flag') return [];
  return (isList(value) ? value : [value]).map((item) => castValue(type, item)).filter((item) => item !== undefined);
}
