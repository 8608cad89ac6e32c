// A filter as a WHERE condition for a query of the app's own.
import { attempt } from '@filterform/core/internal';
import { unwrap, type Context, type Result } from 'filterform';
import { planFilter, type FilterInput } from 'filterform/backend';
import type { Expression as KyselyExpression, RawNode, SqlBool, ValueNode } from 'kysely';
import { conditionsOf } from './compile/filter';
import { baseConditions, createCompiler, tableOf, type TableRow } from './compile/rows';
import { assertSendable, identifier, logic, render, type Statement } from './fragment';

export interface SqlContext extends Context {
  /** What the query calls the resource's table. Defaults to the table's own name. */
  readonly alias?: string;
}

/**
 * A WHERE condition over the resource's table, base filter included. It joins nothing to the query around it, and
 * a `$` with digits after it is always a parameter. Negate the filter, not this: it may be false or nil.
 */
export function toSql(filter: FilterInput, { alias, ...given }: SqlContext = {}): Result<Statement> {
  return attempt(() => {
    const { resource, where, context } = unwrap(planFilter(filter, given));
    const compiler = createCompiler(context);
    const row: TableRow = {
      compiler,
      resource,
      alias: alias === undefined ? tableOf(compiler, resource) : identifier(alias),
      related: new Map(),
    };
    const base = baseConditions(row);
    return render(logic('and', [...base, ...conditionsOf(where, row, base)]));
  });
}

/** `toSql` as an argument for Kysely's `where`. Throws a `FilterFailure` where that gives errors. */
export function toKyselyWhere(filter: FilterInput, context?: SqlContext): KyselyExpression<SqlBool> {
  const { sql, parameters } = unwrap(toSql(filter, context));
  const pieces = sql.split(/\$(\d+)/);
  // Kysely sends a value again at each place where it is used.
  assertSendable((pieces.length - 1) / 2, sql.length);
  // Written as plain nodes, so that this package loads without Kysely for those who use another driver.
  const node: RawNode = {
    kind: 'RawNode',
    sqlFragments: pieces.filter((_, index) => index % 2 === 0),
    parameters: pieces
      .filter((_, index) => index % 2 === 1)
      .map((number): ValueNode => ({ kind: 'ValueNode', value: parameters[Number(number) - 1] })),
  };
  return { expressionType: undefined, toOperationNode: () => node };
}
