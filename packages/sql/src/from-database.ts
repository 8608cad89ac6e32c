// Turns what PostgreSQL's catalog says of some tables into definitions for `defineSchema`.
import { attempt, compact, fail, failUnknown, isList, isRecord, isText, own, quote } from '@filterform/core/internal';
import {
  FilterFailure,
  type AttributeDefinition,
  type Definitions,
  type RelationshipDefinition,
  type Result,
} from 'filterform';
import type { Kysely } from 'kysely';
import { readCatalog, type CatalogColumn, type CatalogTable } from './catalog';
import { fieldTypeOf } from './column-field';
import type { Connection } from './connection';

export interface DatabaseOptions {
  /**
   * By table or view, written `schema.table` if need be: the columns that users may see. `'*'` and `{ except }` also
   * show the columns that are added later.
   */
  readonly tables: Readonly<Record<string, readonly string[] | '*' | { readonly except: readonly string[] }>>;
  /** What `timestamp` columns hold: a clock's reading in no zone (the default), or instants in UTC, as Prisma's do. */
  readonly timestamps?: 'naive' | 'utc';
}

type ColumnChoice = DatabaseOptions['tables'][string];

interface ResourceDraft {
  readonly table: CatalogTable;
  readonly name: string;
  readonly attributes: Map<string, AttributeDefinition>;
  readonly relationships: Map<string, RelationshipDefinition>;
}

/** Like `map`, but when some items fail it goes on, and then fails with the errors of them all. */
function mapAll<T, U>(items: readonly T[], change: (item: T) => U): U[] {
  const results = items.map((item) => attempt(() => change(item)));
  const errors = results.flatMap((result) => (result.ok ? [] : result.errors));
  if (errors.length) throw new FilterFailure(errors);
  return results.flatMap((result) => (result.ok ? [result.value] : []));
}

function columnNamed(table: CatalogTable, name: string): CatalogColumn {
  const names = table.columns.map((column) => column.name);
  return table.columns[names.indexOf(name)] ?? failUnknown('no_such_field', `column of "${table.name}"`, name, names);
}

function shownColumns(table: CatalogTable, choice: ColumnChoice | undefined): readonly string[] {
  if (isList(choice)) return choice;
  const except = choice === '*' ? [] : isRecord(choice) && choice.except;
  if (!isList(except))
    fail('invalid_argument', `Give the columns of ${quote(table.name)} as a list, as "*" or as { except: […] }.`, {
      culprit: table.name,
    });
  // A misspelt exception would show the very column that it was meant to hide.
  const hidden = mapAll(except, (name) => columnNamed(table, name));
  return table.columns.filter((column) => !hidden.includes(column)).map(({ name }) => name);
}

/** Sorts end with the primary key, so it is always there, and its columns stand in the order of its index. */
function withPrimaryKey(shown: readonly string[], { primaryKey }: CatalogTable): string[] {
  const keyColumns = [...primaryKey];
  const names = [...new Set([...shown, ...primaryKey])];
  return names.map((name) => (primaryKey.includes(name) ? (keyColumns.shift() ?? name) : name));
}

function toAttribute(
  table: CatalogTable,
  column: CatalogColumn,
  isShown: boolean,
  options: DatabaseOptions,
): AttributeDefinition {
  const place = quote(`${table.name}.${column.name}`);
  // A hidden key only orders rows, for which the text of any type will do.
  const type = fieldTypeOf(column, options.timestamps ?? 'naive') ?? (isShown ? undefined : { type: 'string' });
  if (!type) {
    const typeName = column.type + (column.isArray ? '[]' : '');
    fail(
      'unsupported',
      `${place} is of type ${typeName}, which has no field type. Leave it out, or define it by hand.`,
    );
  }
  if (column.name.includes('.') || column.name === '__proto__')
    fail('unsupported', `${place} cannot be a field's name. Leave it out, and define it by hand with "column".`);
  return compact({
    ...type,
    description: column.comment ?? undefined,
    primaryKey: table.primaryKey.includes(column.name) || undefined,
    allowNil: column.required ? false : undefined,
    public: isShown ? undefined : false,
  });
}

function toDraft(table: CatalogTable, options: DatabaseOptions): ResourceDraft {
  if (table.id === null)
    fail('not_found', `There is no table ${quote(table.name)}. Check its case, or write it as schema.table.`);
  const shown = shownColumns(table, own(options.tables, table.name));
  const attributes = mapAll(withPrimaryKey(shown, table), (name): [string, AttributeDefinition] => [
    name,
    toAttribute(table, columnNamed(table, name), shown.includes(name), options),
  ]);
  return { table, name: table.name.replace(/.*\./, ''), attributes: new Map(attributes), relationships: new Map() };
}

/** Best first, in lower case and without underscores. */
const LABEL_NAMES = [
  'name',
  'title',
  'label',
  'displayname',
  'fullname',
  'companyname',
  'username',
  'lastname',
  'email',
];

/** The public text column that most likely names a record. */
function labelFieldOf({ name: table, attributes }: ResourceDraft): string | undefined {
  const squash = (name: string): string => name.replaceAll('_', '').toLowerCase();
  const texts = [...attributes]
    .filter(([, { type, public: isShown }]) => isText({ type }) && isShown !== false)
    .map(([name]) => name);
  const singular = squash(table).replace(/ies$/, 'y').replace(/s$/, '');
  const wanted = [`${singular}name`, `${squash(table)}name`, ...LABEL_NAMES, singular, squash(table)];
  return wanted.flatMap((name) => texts.filter((text) => squash(text) === name))[0];
}

function relate(draft: ResourceDraft, [name, otherwise]: [string, string], relationship: RelationshipDefinition): void {
  const isTaken = (wanted: string): boolean =>
    !wanted || draft.attributes.has(wanted) || draft.relationships.has(wanted);
  let free = isTaken(name) ? otherwise : name;
  for (let number = 2; isTaken(free); number++) free = `${otherwise}_${number}`;
  draft.relationships.set(free, relationship);
}

/** A relationship would show what its key holds, so only a listed column gives one. */
function addRelationships(child: ResourceDraft, drafts: readonly ResourceDraft[]): void {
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
 * each foreign key among them. The errors name everything that cannot be read as a field.
 * It rejects when the database cannot be read.
 */
export async function fromDatabase<Tables>(
  kysely: Connection<Tables>,
  options: DatabaseOptions,
): Promise<Result<Definitions>> {
  const catalog = await readCatalog(kysely as Kysely<unknown>, Object.keys(options.tables));
  return attempt(() => {
    if (![undefined, 'naive', 'utc'].includes(options.timestamps))
      fail('invalid_argument', `${quote(options.timestamps)} is not a kind of timestamps. Give "naive" or "utc".`, {
        culprit: options.timestamps,
      });
    const drafts = mapAll(catalog, (table) => toDraft(table, options));
    const twice = drafts.find(({ name }, index) => drafts.findIndex((other) => other.name === name) !== index);
    if (twice)
      fail('invalid_argument', `Two of the tables are named ${quote(twice.name)}. Read them in separate calls.`, {
        culprit: twice.name,
      });
    for (const draft of drafts) addRelationships(draft, drafts);
    return Object.fromEntries(
      drafts.map((draft) => [
        draft.name,
        compact({
          table: draft.table.name,
          description: draft.table.comment ?? undefined,
          labelField: labelFieldOf(draft),
          attributes: Object.fromEntries(draft.attributes),
          relationships: Object.fromEntries(draft.relationships),
        }),
      ]),
    );
  });
}
