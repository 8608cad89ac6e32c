// Turns tables, and the choice of their columns, into definitions for `defineSchema`.
import { attempt, compact, fail, own, quote } from '@filterform/core/internal';
import { FilterFailure, unwrap, type AttributeDefinition } from 'filterform';
import {
  chooseColumns,
  chooseLabelField,
  type ColumnChoice,
  type ImportResult,
  type Skipped,
} from 'filterform/backend';
import { addRelationships, type ResourceDraft } from './relationships';
import type { Column, Table, Timestamps } from './table';

/** By table, the columns that users may see. `'*'` alone is every table, each as `'*'`. */
export type TableChoices = Readonly<Record<string, ColumnChoice>> | '*';

/** Like `map`, but when some items fail it goes on, and then fails with the errors of them all. */
function mapAll<T, U>(items: readonly T[], change: (item: T) => U): U[] {
  const results = items.map((item) => attempt(() => change(item)));
  const errors = results.flatMap((result) => (result.ok ? [] : result.errors));
  if (errors.length) throw new FilterFailure(errors);
  return results.flatMap((result) => (result.ok ? [result.value] : []));
}

export function assertOptions(tables: unknown, timestamps: Timestamps | undefined): void {
  if (tables !== '*' && (typeof tables !== 'object' || tables === null || Array.isArray(tables)))
    fail('invalid_argument', 'Say what users may see, such as { tables: { orders: "*", users: ["id", "name"] } }.');
  if (![undefined, 'naive', 'utc'].includes(timestamps))
    fail('invalid_argument', `${quote(timestamps)} is not a kind of timestamps. Give "naive" or "utc".`, {
      culprit: timestamps,
    });
}

/** Sorts end with the primary key, so it is always there, and its columns stand in the order of its index. */
function withPrimaryKey(shown: readonly string[], { primaryKey }: Table): string[] {
  const keyColumns = [...primaryKey];
  const names = [...new Set([...shown, ...primaryKey])];
  return names.map((name) => (primaryKey.includes(name) ? (keyColumns.shift() ?? name) : name));
}

const isFieldName = (name: string): boolean => !name.includes('.') && name !== '__proto__';

function toAttribute(table: Table, column: Column, isShown: boolean): AttributeDefinition {
  const place = quote(`${table.name}.${column.name}`);
  // A hidden key only orders rows, for which the text of any type will do.
  const field = column.field ?? (isShown ? undefined : { type: 'string' });
  if (!field) {
    fail(
      'unsupported',
      `${place} is of type ${column.typeName}, which has no field type. Leave it out, or define it by hand.`,
    );
  }
  if (!isFieldName(column.name))
    fail('unsupported', `${place} cannot be a field's name. Leave it out, and define it by hand with "column".`);
  return compact({
    ...field,
    column: column.storedAs,
    description: column.comment,
    primaryKey: table.primaryKey.includes(column.name) || undefined,
    allowNil: column.required ? false : undefined,
    public: isShown ? undefined : false,
  });
}

function toDraft(table: Table, choice: ColumnChoice | undefined): ResourceDraft {
  if (table.id === undefined)
    fail('not_found', `There is no table ${quote(table.name)}. Check its case, or write it as schema.table.`);
  const offered = table.columns.map(({ name, field }) => ({ name, type: isFieldName(name) ? field?.type : undefined }));
  const { shown, skipped } = unwrap(chooseColumns(table.name, offered, choice));
  const columns = withPrimaryKey(shown, table).flatMap((name) => table.columns.filter((each) => each.name === name));
  const attributes = mapAll(columns, (column): [string, AttributeDefinition] => [
    column.name,
    toAttribute(table, column, shown.includes(column.name)),
  ]);
  const name = table.name.replace(/.*\./, '');
  return { table, name, attributes: new Map(attributes), relationships: new Map(), skipped: [...skipped] };
}

/** `notes` are the reader's own. The errors name everything that cannot be read as a field. */
export function toDefinitions(
  tables: readonly Table[],
  choices: TableChoices,
  notes: readonly Skipped[] = [],
): ImportResult {
  const drafted = attempt(() => {
    if (choices === '*' && !tables.length) fail('not_found', 'There are no tables. Check the database and its schema.');
    const drafts = mapAll(tables, (table) => toDraft(table, choices === '*' ? '*' : own(choices, table.name)));
    const twice = drafts.find(({ name }, index) => drafts.findIndex((other) => other.name === name) !== index);
    if (twice)
      fail('invalid_argument', `Two of the tables are named ${quote(twice.name)}. Read them in separate calls.`, {
        culprit: twice.name,
      });
    return drafts;
  });
  if (!drafted.ok) return drafted;
  const drafts = drafted.value;
  addRelationships(drafts);
  const resources = drafts.map(({ name, table, ...draft }) => {
    const attributes = Object.fromEntries(draft.attributes);
    const resource = compact({
      table: table.storedAs ?? table.name,
      description: table.comment,
      labelField: chooseLabelField(name, attributes),
      attributes,
      relationships: Object.fromEntries(draft.relationships),
    });
    return [name, resource] as const;
  });
  const skipped = [...drafts.flatMap((draft) => draft.skipped), ...notes];
  return { ok: true, value: Object.fromEntries(resources), skipped };
}
