// What a list can be sorted by, and how a sort reads.
import { attempt, queryErrors, resolveName, resolveSort } from '@filterform/core/internal';
import type { Capabilities, Field, FilterError, FilterForm, Relationship, Resource } from 'filterform';
import { joinLabels } from './field-info';

/** One choice in a menu of sorts. */
export interface SortField {
  /** Dotted for a related record's field. */
  readonly name: string;
  readonly label: string;
  readonly field: Field;
  readonly related: boolean;
}

/** "Airport › State", or the name itself when there is no such field. */
export function sortLabel(resource: Resource, name: string): string {
  const found = attempt(() => resolveName({ resource, needs: 'public', skipArguments: true }, name));
  if (!found.ok) return name;
  const { path, field, steps } = found.value;
  const inside = steps.map(({ key, type }) => String('label' in type ? type.label : key));
  return joinLabels([...[...path, field].map(({ label }) => label), ...inside]);
}

function publicFields(owner: Resource, { withoutFields }: Capabilities, through?: Relationship): SortField[] {
  return [...owner.fields.values()]
    .filter((field) => field.public && !withoutFields?.includes(`${owner.name}.${field.name}`))
    .map((field) => ({
      name: through ? `${through.name}.${field.name}` : field.name,
      label: through ? joinLabels([through.label, field.label]) : field.label,
      field,
      related: !!through,
    }));
}

/** The resource's sortable fields, then those of its to-one relationships. */
export function sortFields(resource: Resource, capabilities: Capabilities = {}): SortField[] {
  const { relatedSort, computedFields } = capabilities;
  const toOne = [...resource.relationships.values()].filter((step) => step.public && !step.many);
  const related =
    relatedSort === false ? [] : toOne.flatMap((step) => publicFields(step.destination, capabilities, step));
  const isSortable = ({ name, field }: SortField): boolean =>
    (computedFields !== false || field.kind === 'attribute') &&
    attempt(() => resolveSort(resource, { field: name, direction: 'asc' })).ok;
  return [...publicFields(resource, capabilities), ...related].filter(isSortable);
}

/** What is wrong with a sort. An error about one sorter has its `id`. */
export function sortErrors(resource: Resource, sort: FilterForm['sort']): FilterError[] {
  return queryErrors(resource, { sort });
}
