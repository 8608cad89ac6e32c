// Reads the keys of a Drizzle table, whether they are declared on a column or in the table's third argument.
import type { ForeignKey } from '../table';
import { columnsOf, keyOf, kindOf, member, type DrizzleColumn, type DrizzleTable } from './parts';

interface Reference {
  readonly columns: readonly DrizzleColumn[];
  readonly foreignTable: DrizzleTable;
  readonly foreignColumns: readonly DrizzleColumn[];
}

interface Constraint {
  readonly columns?: readonly DrizzleColumn[];
  /** Of an index. */
  readonly config?: { readonly columns: readonly DrizzleColumn[]; readonly unique?: boolean; readonly where?: unknown };
  readonly reference?: () => Reference;
}

export interface Keys {
  readonly primaryKey: readonly string[];
  /** The columns that are unique by themselves. */
  readonly unique: ReadonlySet<string>;
  readonly foreignKeys: readonly ForeignKey[];
}

function constraintsOf(table: DrizzleTable): Constraint[] {
  const build = member<(columns: unknown) => Record<string, Constraint | Constraint[]>>(table, 'ExtraConfigBuilder');
  const columns = member(table, 'ExtraConfigColumns') ?? member(table, 'Columns');
  const inline = member<Constraint[]>(table, kindOf(table).replace(/Table$/, 'InlineForeignKeys')) ?? [];
  return [...inline, ...Object.values(build?.(columns) ?? {}).flat()];
}

function uniqueColumns(constraint: Constraint): readonly DrizzleColumn[] {
  const { config, columns = [] } = constraint;
  if (config) return config.unique && !config.where ? config.columns : [];
  return kindOf(constraint).endsWith('UniqueConstraintBuilder') ? columns : [];
}

export function keysOf(table: DrizzleTable): Keys {
  const constraints = constraintsOf(table);
  const own = columnsOf(table).map(([, column]) => column);
  const primary =
    constraints.find((constraint) => kindOf(constraint).endsWith('PrimaryKeyBuilder'))?.columns ??
    own.filter((column) => column.primary);
  const alone = [primary, ...constraints.map(uniqueColumns)].filter((columns) => columns.length === 1).flat();
  const references = constraints.flatMap((constraint) => constraint.reference?.() ?? []);
  return {
    primaryKey: primary.map((column) => keyOf(table, column)),
    unique: new Set([...alone, ...own.filter((column) => column.isUnique)].map((column) => keyOf(table, column))),
    foreignKeys: references
      .filter(({ columns }) => columns.length === 1)
      .map(({ columns, foreignTable, foreignColumns }) => ({
        column: keyOf(table, columns[0]),
        table: foreignTable,
        references: keyOf(foreignTable, foreignColumns[0]),
      })),
  };
}
