// The little that is read of Drizzle's objects. Drizzle marks them with registered symbols, so it need not be imported.

export interface DrizzleColumn {
  readonly name: string;
  /** Whether the name was left to the key, and so to the database's `casing`. */
  readonly keyAsName: boolean;
  /** Such as `PgTimestamp`. */
  readonly columnType: string;
  readonly notNull: boolean;
  readonly primary: boolean;
  readonly isUnique: boolean;
  readonly enumValues?: readonly string[];
  readonly mode?: string;
  /** An array's item, before 1.0. */
  readonly baseColumn?: DrizzleColumn;
  /** How many arrays enclose the value, from 1.0. */
  readonly dimensions?: number;
  getSQLType(): string;
}

export type DrizzleTable = object;

/** One of Drizzle's symbol-keyed members. */
export function member<T>(owner: unknown, name: string): T | undefined {
  return (owner as Record<symbol, T> | null | undefined)?.[Symbol.for(`drizzle:${name}`)];
}

/** Such as `PgTable` or `MySqlPrimaryKeyBuilder`. */
export const kindOf = (value: unknown): string =>
  member<string>((value as object | null | undefined)?.constructor, 'entityKind') ?? '';

export const isTable = (value: unknown): value is DrizzleTable =>
  member(value, 'IsDrizzleTable') === true && !member(value, 'IsAlias');

/** By the keys that the app uses. */
export const columnsOf = (table: DrizzleTable): [key: string, column: DrizzleColumn][] =>
  Object.entries(member<Record<string, DrizzleColumn>>(table, 'Columns') ?? {});

/** Constraints hold copies of a table's columns, so a column is found by its name. */
export function keyOf(table: DrizzleTable, column: { readonly name?: string } | undefined): string {
  return columnsOf(table).find(([, { name }]) => name === column?.name)?.[0] ?? '';
}
