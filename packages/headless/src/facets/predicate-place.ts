import {
  attempt,
  castValue,
  checkComponent,
  findTrail,
  isList,
  logic,
  resolvePath,
  resolveTarget,
  type Node,
} from '@filterform/core/internal';
import type { Capabilities, Expression, FilterForm, Group, Json, Predicate, Resource, ValueType } from 'filterform';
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
  const path = [...trail.flatMap((part) => (part.kind === 'group' ? (part.scope?.path ?? []) : [])), ...predicate.path];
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
  const required: Node[] = [];
  let counted = true;
  let resource: Resource = form.resource;
  let steps = 0;
  for (const [depth, group] of (trail.slice(0, -1) as Group[]).entries()) {
    const path = resolvePath({ resource }, group.scope?.path ?? []);
    resource = path.at(-1)?.destination ?? resource;
    steps += path.length;
    if (group.scope?.quantifier === 'every') counted = false;
    for (const sibling of group.operator === 'and' ? group.components : []) {
      if (sibling === trail[depth + 1]) continue;
      const { node, errors } = checkComponent({ resource, groups: depth + 1, steps }, sibling);
      if (errors.some((error) => !error.unfinished) || (node && steps)) counted = false;
      else if (node && fieldsIn(node).some((name) => name !== field.name)) required.push(node);
    }
  }
  const filter = counted && required.length ? { resource: form.resource, root: logic('and', required) } : undefined;
  return { field, filter, counted };
}

/** The options that a predicate's value names, as a source spells them. */
export function chosenValues(resource: Resource, { operator, value }: Predicate, type: ValueType): Json[] {
  if (value === undefined || resource.operators.get(operator)?.shape === 'flag') return [];
  return (isList(value) ? value : [value]).map((item) => castValue(type, item)).filter((item) => item !== undefined);
}
