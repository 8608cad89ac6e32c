import type { Resource, Row } from 'filterform';

export function keyOfRecord({ primaryKey }: Resource, row: Row): string {
  return primaryKey.map((name) => String(row[name])).join(', ');
}

export function nameOfRecord(resource: Resource, row: Row): string {
  const label = row[resource.labelField ?? ''];
  return typeof label === 'string' || typeof label === 'number' ? String(label) : keyOfRecord(resource, row);
}

/** What a source must add to a row for it to have its name. */
export function loadForName({ labelField = '', fields }: Resource): string[] {
  const label = fields.get(labelField);
  return label && label.kind !== 'attribute' ? [labelField] : [];
}
