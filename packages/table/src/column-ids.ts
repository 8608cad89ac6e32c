// The field that a table's column stands for.
import type { Field, Relationship, Resource } from 'filterform';

/** TanStack Table makes the id `customer_name` of the `accessorKey` `customer.name`. */
export const underscored = (name: string): string => name.replaceAll('.', '_');

type Part = Field | Relationship;

const partsOf = ({ fields, relationships }: Resource): Part[] => [...fields.values(), ...relationships.values()];

function partsInside(part: Part): Part[] {
  return 'destination' in part ? partsOf(part.destination) : [...(part.attributes?.values() ?? [])];
}

function findField(parts: readonly Part[], id: string): string | undefined {
  const named = parts.find(({ name }) => name === id);
  if (named && !('destination' in named)) return named.name;
  // A column of related records sorts by what names them.
  if (named?.destination.labelField) return `${named.name}.${named.destination.labelField}`;
  for (const part of parts) {
    if ('kind' in part && underscored(part.definition.column ?? '') === id) return part.name;
    const inner = id.startsWith(`${part.name}_`) && findField(partsInside(part), id.slice(part.name.length + 1));
    if (inner) return `${part.name}.${inner}`;
  }
  return undefined;
}

/** The dotted name of the field that a column shows, if the resource has one. */
export function fieldOfColumn(resource: Resource, id: string): string | undefined {
  return findField(partsOf(resource), underscored(id));
}

/** The ids that a column of this field may have, the likeliest first. */
export function columnsOfField(resource: Resource, field: string): string[] {
  const column = resource.fields.get(field)?.definition.column;
  const parent = field.slice(0, Math.max(0, field.lastIndexOf('.')));
  const ids = new Set([underscored(field), field, underscored(column ?? field), underscored(parent)]);
  return [...ids].filter((id) => id === field || (id && fieldOfColumn(resource, id) === field));
}
