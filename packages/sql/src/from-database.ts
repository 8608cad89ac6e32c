import { compact, own, quote } from '@filterform/core/json';
import { attempt, fail, type Result } from '@filterform/core/result';
import type { AttributeDefinition, Definitions, RelationshipDefinition } from '@filterform/core/schema/definition';
import { failUnknown } from '@filterform/core/suggest';
import type { Kysely } from 'kysely';
import type { Connection } from './connection';
import { readCatalog, type Column, type Table } from './catalog';

const TYPES: Readonly<Record<string, string>> = {
  text: 'string',
  varchar: 'string',
  bpchar: 'string',
  name: 'string',
  citext: 'ci_string',
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  float4: 'float',
  float8: 'float',
  numeric: 'decimal',
  bool: 'boolean',
  uuid: 'uuid',
  date: 'date',
  time: 'time',
  timestamptz: 'utc_datetime',
  timestamp: 'naive_datetime',
  json: 'map',
  jsonb: 'map',
};

export interface DatabaseOptions {
  /** By table or view, written `schema.table` if need be: the columns that users may see. */
  readonly tables: Readonly<Record<string, readonly string[]>>;
}

interface Draft {
  readonly table: Table;
  readonly name: string;
  readonly attributes: Map<string, AttributeDefinition>;
  readonly relationships: Map<string, RelationshipDefinition>;
}

function toAttribute(table: Table, column: Column, listed: boolean): AttributeDefinition {
  const place = quote(`${table.name}.${column.name}`);
  const type = column.values?.length ? 'enum' : own(TYPES, column.type);
  if (!type)
    fail(
      'unsupported',
      `${place} is of type ${column.type}, which has no field type. Leave it out, or define it by hand.`,
    );
  if (/\.|^__proto__$/.test(column.name))
    fail('unsupported', `${place} cannot be a field's name. Leave it out, and define it by hand with "column".`);
  const value = compact({ type, values: column.values ?? undefined });
  // These would round or refuse a value that the field allows.
  const isNarrow = column.type === 'float4' || (column.type === 'int2' && column.isArray);
  return compact({
    ...(column.isArray ? { type: 'array', items: value } : value),
    columnType: isNarrow ? column.type + (column.isArray ? '[]' : '') : undefined,
    description: column.comment ?? undefined,
    primaryKey: table.primaryKey.includes(column.name) || undefined,
    allowNil: column.required ? false : undefined,
    public: listed ? undefined : false,
  });
}

function toDraft(table: Table, listed: readonly string[]): Draft {
  if (table.id === null)
    fail('not_found', `There is no table ${quote(table.name)}. Check its case, or write it as schema.table.`);
  const columns = new Map(table.columns.map((column) => [column.name, column]));
  // Sorts end with the primary key, so it is always there: as a private field, unless it is listed.
  const attributes = [...new Set([...listed, ...table.primaryKey])].map((name): [string, AttributeDefinition] => {
    const column =
      columns.get(name) ?? failUnknown('no_such_field', `column of "${table.name}"`, name, [...columns.keys()]);
    return [name, toAttribute(table, column, listed.includes(name))];
  });
  return { table, name: table.name.replace(/.*\./, ''), attributes: new Map(attributes), relationships: new Map() };
}

function relate(draft: Draft, [name, otherwise]: [string, string], relationship: RelationshipDefinition): void {
  const isTaken = (wanted: string): boolean =>
    !wanted || draft.attributes.has(wanted) || draft.relationships.has(wanted);
  let free = isTaken(name) ? otherwise : name;
  for (let number = 2; isTaken(free); number++) free = `${otherwise}_${number}`;
  draft.relationships.set(free, relationship);
}

/** A relationship would show what its key holds, so only a listed column gives one. */
function addRelationships(child: Draft, drafts: readonly Draft[]): void {
  const keys = child.table.foreignKeys.filter(
    ({ column }) => child.attributes.has(column) && child.attributes.get(column)?.public !== false,
  );
  for (const { column, table, references } of keys) {
    const parent = drafts.find((draft) => draft.table.id === table);
    if (!parent?.attributes.has(references)) continue;
    const role = column.replace(/(_id|(?<=[a-z])Id)$/, '');
    relate(child, [role, `${role}_${parent.name}`], {
      type: 'belongs_to',
      destination: parent.name,
      sourceAttribute: column,
      destinationAttribute: references,
    });
    const isOnly = parent !== child && keys.filter((key) => key.table === table).length === 1;
    const byRole = `${child.name}_by_${role}`;
    relate(parent, [isOnly ? child.name : byRole, byRole], {
      type: child.table.columns.some(({ name, unique }) => name === column && unique) ? 'has_one' : 'has_many',
      destination: child.name,
      sourceAttribute: references,
      destinationAttribute: column,
    });
  }
}

/**
 * Definitions for `defineSchema`, read from a live database: the listed columns, and a relationship each way for
 * each foreign key among them. It rejects when the database cannot be read.
 */
export async function fromDatabase<Tables>(
  kysely: Connection<Tables>,
  { tables }: DatabaseOptions,
): Promise<Result<Definitions>> {
  const catalog = await readCatalog(kysely as Kysely<unknown>, Object.keys(tables));
  return attempt(() => {
    const drafts = catalog.map((table) => toDraft(table, own(tables, table.name) ?? []));
    const twice = drafts.find(({ name }, index) => drafts.findIndex((other) => other.name === name) !== index);
    if (twice)
      fail('invalid_argument', `Two of the tables are named ${quote(twice.name)}. Read them in separate calls.`);
    for (const draft of drafts) addRelationships(draft, drafts);
    return Object.fromEntries(
      drafts.map(({ table, name, attributes, relationships }) => [
        name,
        compact({
          table: table.name,
          description: table.comment ?? undefined,
          attributes: Object.fromEntries(attributes),
          relationships: Object.fromEntries(relationships),
        }),
      ]),
    );
  });
}
