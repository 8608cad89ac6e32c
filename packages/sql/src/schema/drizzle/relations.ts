// Reads Drizzle's relations: `relations()` before 1.0, and `defineRelations()` from it.
import { isRecord } from '@filterform/core/internal';
import type { Link } from '../table';
import { keysOf } from './constraints';
import { isTable, keyOf, kindOf, type DrizzleColumn, type DrizzleTable } from './parts';

/** A relation of either version. */
export interface Relation {
  readonly name: string;
  readonly source: DrizzleTable;
  readonly target: DrizzleTable;
  readonly many: boolean;
  /** Empty where the other side has them. */
  readonly from: readonly DrizzleColumn[];
  readonly to: readonly DrizzleColumn[];
  /** Pairs it with its other side. */
  readonly pairName?: string;
  readonly hasCondition?: boolean;
  readonly through?: Link['through'];
}

interface OldConfig {
  readonly fields?: readonly DrizzleColumn[];
  readonly references?: readonly DrizzleColumn[];
  readonly relationName?: string;
}

interface OldRelations {
  readonly table: DrizzleTable;
  config(helpers: object): Record<string, Relation>;
}

/** `relations()` takes its `one` and `many` from whoever reads it. */
function readOld(declared: OldRelations): Relation[] {
  const helper =
    (many: boolean) =>
    (target: DrizzleTable, { fields = [], references = [], relationName: pairName }: OldConfig = {}) => ({
      withFieldName: (name: string): Relation => ({
        name,
        source: declared.table,
        target,
        many,
        from: fields,
        to: references,
        pairName,
      }),
    });
  return Object.values(declared.config({ one: helper(false), many: helper(true) }));
}

type Wrapped = readonly { readonly _: { readonly column: DrizzleColumn } }[];

interface NewRelation {
  readonly relationType: 'one' | 'many';
  readonly targetTable: DrizzleTable;
  readonly sourceColumns: Wrapped;
  readonly targetColumns: Wrapped;
  readonly throughTable?: DrizzleTable;
  readonly through?: { readonly source: Wrapped; readonly target: Wrapped };
  /** A symbol or nothing where there is none. */
  readonly where?: unknown;
}

export interface RelatedTable {
  readonly table: DrizzleTable;
  readonly relations: Readonly<Record<string, NewRelation>>;
}

/** One entry of what `defineRelations` gives. */
export const isRelatedTable = (value: unknown): value is RelatedTable =>
  isRecord(value) && isTable(value.table) && isRecord(value.relations);

function readNew({ table: source, relations }: RelatedTable): Relation[] {
  const columns = (wrapped: Wrapped = []): DrizzleColumn[] => wrapped.map(({ _ }) => _.column);
  return Object.entries(relations).map(([name, { throughTable: table, through, ...relation }]) => ({
    name,
    source,
    target: relation.targetTable,
    many: relation.relationType === 'many',
    from: columns(relation.sourceColumns),
    to: columns(relation.targetColumns),
    hasCondition: isRecord(relation.where),
    through: table && {
      table,
      source: keyOf(table, columns(through?.source)[0]),
      destination: keyOf(table, columns(through?.target)[0]),
    },
  }));
}

export function relationsIn(value: unknown): Relation[] {
  if (kindOf(value) === 'Relations') return readOld(value as OldRelations);
  return isRelatedTable(value) ? readNew(value) : [];
}

function withColumns(relation: Relation, all: readonly Relation[]): Relation {
  if (relation.from.length) return relation;
  const { source, target, pairName } = relation;
  const [other, ...more] = all.filter(
    (each) => each.source === target && each.target === source && each.from.length && each.pairName === pairName,
  );
  return other && !more.length ? { ...relation, from: other.to, to: other.from } : relation;
}

/** A `one` belongs to its target unless the foreign key is there, or its own column is the whole primary key. */
function toOneType({ source, target }: Relation, column: string, references: string): Link['type'] {
  const { primaryKey, foreignKeys } = keysOf(source);
  if (foreignKeys.some((key) => key.column === column && key.table === target)) return 'belongs_to';
  const pointsBack = keysOf(target).foreignKeys.some((key) => key.column === references && key.table === source);
  return pointsBack || primaryKey.join() === column ? 'has_one' : 'belongs_to';
}

/** The relation as a link, or the reason why it cannot be one. */
export function toLink(declared: Relation, all: readonly Relation[]): Link | string {
  const relation = withColumns(declared, all);
  const { name, source, target, many, from, to, through } = relation;
  if (!from.length) return 'Neither side says which columns join it. Declare the other side, with its fields.';
  if (from.length > 1) return 'It joins on several columns, and a relationship joins on one.';
  if (relation.hasCondition) return 'It has a condition, without which it would reach more rows.';
  const [column, references] = [keyOf(source, from[0]), keyOf(target, to[0])];
  const link = { name, column, table: target, references };
  if (through) return { ...link, type: 'many_to_many', through };
  return { ...link, type: many ? 'has_many' : toOneType(relation, column, references) };
}
