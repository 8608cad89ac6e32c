// A filter as a WHERE condition for a query of the app's own.
import { attempt } from '@filterform/core/internal';
import { unwrap, type Context, type Result } from 'filterform';
import { planFilter, type FilterInput, type FilterPlan } from 'filterform/backend';
import type { Expression as KyselyExpression, RawNode, SqlBool, ValueNode } from 'kysely';
import { conditionsOf } from './compile/filter';
import { baseConditions, createCompiler, tableOf, type TableRow } from './compile/rows';
import { chooseDialect, type SqlDialect } from './dialect';
import { identifier, logic, render, toTemplate, type Sql, type Statement } from './fragment';
import { ENGINES } from './plain/engines';
import { ownRow, tableName } from './plain/rows';
import { createWriter } from './plain/target';

/** A query's context, with the dialect to write and the table's alias. */
export interface SqlContext extends Context {
  /** Whose SQL to write. Defaults to `'postgres'`. MariaDB takes `'mysql'`. */
  readonly dialect?: SqlDialect;
  /** What the query calls the resource's table. Defaults to the table's own name. */
  readonly alias?: string;
}

interface Condition {
  readonly condition: Sql;
  /** How the condition names the resource's table. */
  readonly table: Sql;
  readonly mostParameters?: number;
}

function postgresCondition({ resource, where, context }: FilterPlan, alias: string | undefined): Condition {
  const compiler = createCompiler(context);
  const table = alias === undefined ? tableOf(compiler, resource) : identifier(alias);
  const row: TableRow = { compiler, resource, alias: table, related: new Map() };
  const base = baseConditions(row);
  return { table, condition: logic('and', [...base, ...conditionsOf(where, row, base)]) };
}

/** Throws a `FilterFailure`. */
export function writeCondition(filter: FilterInput, { alias, dialect, ...given }: SqlContext): Condition {
  const chosen = chooseDialect(dialect);
  const plan = unwrap(planFilter(filter, given));
  if (chosen === 'postgres') return postgresCondition(plan, alias);
  const engine = ENGINES[chosen];
  const writer = createWriter(engine, plan.context);
  const table = alias === undefined ? tableName(writer, plan.resource) : engine.identifier(alias);
  const condition = writer.where(plan.resource, plan.where)(ownRow(writer, plan.resource, table));
  return { table, condition, mostParameters: engine.mostParameters };
}

/**
 * A WHERE condition over the resource's table, base filter included. It joins nothing to the query around it. For
 * PostgreSQL, a `$` with digits after it is always a parameter. Negate the filter, not this: it may be false or nil.
 *
 * @example
 * const { sql, parameters } = unwrap(toSql(query, { dialect: 'sqlite' }));
 * db.prepare(`select * from orders where ${sql}`).all(parameters);
 */
export function toSql(filter: FilterInput, context: SqlContext = {}): Result<Statement> {
  return attempt(() => {
    const { condition, mostParameters } = writeCondition(filter, context);
    if (chooseDialect(context.dialect) === 'postgres') return render(condition);
    const { texts, values } = toTemplate(condition, mostParameters);
    return { sql: texts.join('?'), parameters: values };
  });
}

/**
 * An expression cannot see which Kysely it is given to, and SQLite would run some of PostgreSQL's SQL with another
 * meaning. Comments nest only in PostgreSQL, so the others stop at this one with a syntax error that quotes the advice.
 */
const POSTGRES_ONLY = '/* /* */ 0 "toKyselyWhere needs { dialect } unless this is PostgreSQL" */ ';

/**
 * `toSql` as an argument for Kysely's `where`. Throws a `FilterFailure` where that gives errors.
 *
 * @example
 * kysely.selectFrom('orders').selectAll().where(toKyselyWhere(query, { dialect: 'mysql' }));
 */
export function toKyselyWhere(filter: FilterInput, context: SqlContext = {}): KyselyExpression<SqlBool> {
  const { condition, mostParameters } = writeCondition(filter, context);
  const { texts, values } = toTemplate(condition, mostParameters);
  const guard = context.dialect ? '' : POSTGRES_ONLY;
  // Written as plain nodes, so that this package loads without Kysely for those who use another driver.
  const node: RawNode = {
    kind: 'RawNode',
    sqlFragments: texts.map((text, index) => (index ? text : guard + text)),
    parameters: values.map((value): ValueNode => ({ kind: 'ValueNode', value })),
  };
  return { expressionType: undefined, toOperationNode: () => node };
}
