import { attempt, resolveName, resolveSort } from '@filterform/core/internal';
import type { Capabilities, Field, Resource } from 'filterform';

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
  const inside = steps.map(({ key, type }) => ('label' in type ? String(type.label) : key));
  return [...[...path, field].map(({ label }) => label), ...inside].join(' › ');
}

/** The resource's sortable fields, then those of its to-one relationships. */
export function sortFields(resource: Resource, { relatedSort }: Capabilities = {}): SortField[] {
  const related = relatedSort === false ? [] : [...resource.relationships.values()].filter(({ many }) => !many);
  return [undefined, ...related].flatMap((through) =>
    [...(through?.destination ?? resource).fields.values()].flatMap((field) => {
      const name = through ? `${through.name}.${field.name}` : field.name;
      const fits =
        field.public &&
        through?.public !== false &&
        attempt(() => resolveSort(resource, { field: name, direction: 'asc' })).ok;
      return fits
        ? [{ name, field, related: !!through, label: through ? `${through.label} › ${field.label}` : field.label }]
        : [];
    }),
  );
}
