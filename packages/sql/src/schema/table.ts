// This folder reads definitions from a database or from a Drizzle schema. Each reader describes its tables as below.
import type { AttributeDefinition, RelationshipType } from 'filterform';

/** Whether a column with no time zone holds a clock's reading, or an instant in UTC. */
export type Timestamps = 'naive' | 'utc';

/** Runs one statement and gives its rows. */
export type Select = (sql: string, parameters: readonly unknown[]) => Promise<readonly unknown[]>;

export interface Column {
  /** The name that its field gets. */
  readonly name: string;
  /** As the database spells it, for messages. */
  readonly typeName: string;
  /** Absent when no field type is fair to it. */
  readonly field: AttributeDefinition | undefined;
  /** Its name in the database, where that differs. */
  readonly storedAs?: string;
  readonly required: boolean;
  /** Whether a unique index covers this column alone. */
  readonly unique: boolean;
  readonly comment?: string;
}

/** Whatever tells one table from another. */
export type TableId = string | number | object;

export interface ForeignKey {
  readonly column: string;
  readonly table: TableId;
  readonly references: string;
}

/** A relationship that the app has named itself. */
export interface Link extends ForeignKey {
  readonly name: string;
  readonly type: RelationshipType;
  /** The join table, with its column for each side. */
  readonly through?: { readonly table: TableId; readonly source: string; readonly destination: string };
}

export interface Table {
  /** As it was asked for. */
  readonly name: string;
  /** Its name in the database, where that differs. */
  readonly storedAs?: string;
  /** Absent when there is no such table. */
  readonly id: TableId | undefined;
  readonly comment?: string;
  readonly primaryKey: readonly string[];
  readonly columns: readonly Column[];
  /** Those of one column. */
  readonly foreignKeys: readonly ForeignKey[];
  readonly links?: readonly Link[];
}

export interface CatalogRequest {
  readonly select: Select;
  /** The schema of tables that name none. Without it, the connection decides. */
  readonly namespace?: string;
  readonly timestamps?: Timestamps;
}

/** What one kind of database says of itself. */
export interface Catalog {
  /** The names of its tables and views. */
  list(request: CatalogRequest): Promise<string[]>;
  /** These tables or views, in the same order. */
  read(request: CatalogRequest, names: readonly string[]): Promise<Table[]>;
}

export const datetimeType = (timestamps: Timestamps): string =>
  timestamps === 'utc' ? 'utc_datetime' : 'naive_datetime';

/** The first word of a declared type, in lower case: `decimal` for `DECIMAL(10, 2) UNSIGNED`. */
export const firstWord = (declared: string): string => /^\w*/.exec(declared.trim().toLowerCase())?.[0] ?? '';
