// Gives resources their relationships: those that the app has named, and then one each way for every other foreign key.
import type { AttributeDefinition, RelationshipDefinition } from 'filterform';
import type { Skipped } from 'filterform/backend';
import type { Link, Table, TableId } from './table';

export interface ResourceDraft {
  readonly table: Table;
  readonly name: string;
  readonly attributes: Map<string, AttributeDefinition>;
  readonly relationships: Map<string, RelationshipDefinition>;
  readonly skipped: Skipped[];
}

type FindDraft = (table: TableId) => ResourceDraft | undefined;

/** A relationship would show what its foreign key holds, so only a shown column gives one. */
function shows({ attributes }: ResourceDraft, column: string): boolean {
  return attributes.has(column) && attributes.get(column)?.public !== false;
}

function relate(draft: ResourceDraft, [name, otherwise]: [string, string], relationship: RelationshipDefinition): void {
  const isTaken = (wanted: string): boolean =>
    !wanted || draft.attributes.has(wanted) || draft.relationships.has(wanted);
  let free = isTaken(name) ? otherwise : name;
  for (let number = 2; isTaken(free); number++) free = `${otherwise}_${number}`;
  draft.relationships.set(free, relationship);
}

function toRelationship(source: ResourceDraft, link: Link, find: FindDraft): RelationshipDefinition | undefined {
  const { type, column, references, through } = link;
  const destination = find(link.table);
  if (!source.attributes.has(column) || !destination?.attributes.has(references)) return undefined;
  const direct = { type, destination: destination.name, sourceAttribute: column, destinationAttribute: references };
  if (!through)
    return (type === 'belongs_to' ? shows(source, column) : shows(destination, references)) ? direct : undefined;
  const join = find(through.table);
  if (!join || !shows(join, through.source) || !shows(join, through.destination)) return undefined;
  return {
    ...direct,
    through: join.name,
    sourceAttributeOnJoin: through.source,
    destinationAttributeOnJoin: through.destination,
  };
}

function addNamed(source: ResourceDraft, find: FindDraft): void {
  for (const link of source.table.links ?? []) {
    const relationship = toRelationship(source, link, find);
    if (relationship) relate(source, [link.name, link.name], relationship);
    else if (find(link.table))
      source.skipped.push({ path: `${source.name}.${link.name}`, reason: 'Its key or its join table is not shown.' });
  }
}

/** For a link that the app has not named already. */
function addUnnamed(source: ResourceDraft, link: Link, otherwise: string, find: FindDraft): void {
  const isNamed = source.table.links?.some(
    (named) =>
      !named.through &&
      named.table === link.table &&
      named.column === link.column &&
      named.references === link.references,
  );
  const relationship = isNamed ? undefined : toRelationship(source, link, find);
  if (relationship) relate(source, [link.name, otherwise], relationship);
}

function addForeignKeys(child: ResourceDraft, find: FindDraft): void {
  const { id, foreignKeys, columns } = child.table;
  const keys = foreignKeys.filter(({ column }) => shows(child, column));
  for (const key of keys) {
    const { column, table, references } = key;
    const parent = find(table);
    if (!parent || id === undefined) continue;
    const role = column.replace(/(_id|(?<=[a-z])Id)$/, '');
    addUnnamed(child, { ...key, name: role, type: 'belongs_to' }, `${role}_${parent.name}`, find);

    const isOnly = parent !== child && keys.filter((other) => other.table === table).length === 1;
    const byRole = `${child.name}_by_${role}`;
    const type = columns.some(({ name, unique }) => name === column && unique) ? 'has_one' : 'has_many';
    const back: Link = { name: isOnly ? child.name : byRole, type, column: references, table: id, references: column };
    addUnnamed(parent, back, byRole, find);
  }
}

export function addRelationships(drafts: readonly ResourceDraft[]): void {
  const find: FindDraft = (table) => drafts.find((draft) => draft.table.id === table);
  for (const draft of drafts) addNamed(draft, find);
  for (const draft of drafts) addForeignKeys(draft, find);
}
