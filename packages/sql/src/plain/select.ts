// Starts, sends and reads back the statements of the source.
import { fail, isDated, isScalar } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import type { DriverRequest } from 'filterform/backend';
import { raw, sql, toTemplate, type Sql } from '../fragment';
import { selectRows, type Database } from '../execute';
import type { Engine } from './engine';
import { ownRow, tableName, type Row, type Where } from './rows';
import { createWriter } from './target';

export interface Connected {
  readonly engine: Engine;
  readonly database: Database;
  readonly namespace?: string;
}

/** One statement about the rows of a request. */
export interface Selection {
  readonly row: Row;
  readonly table: Sql;
  readonly where: Sql;
  /** Runs `select <columns> <rest>`, and gives each row's values in the order of the columns. */
  readonly run: (columns: readonly Sql[], rest: Sql) => Promise<unknown[][]>;
}

export function startSelect({ engine, database, namespace }: Connected, request: DriverRequest<Where>): Selection {
  const { resource, context } = request;
  const writer = createWriter(engine, context, namespace);
  const alias = raw('ff_0');
  const row = ownRow(writer, resource, alias);
  return {
    row,
    table: sql`${tableName(writer, resource)} as ${alias}`,
    where: request.where(row),
    async run(columns, rest) {
      // Names of our own, which neither a driver nor ORDER BY can take for a column's.
      const list = columns.reduce(
        (before: Sql, column, index) => sql`${before}${raw(index ? ',' : '')} ${column} as ${raw(`ff_c${index}`)}`,
        engine.select(context),
      );
      const { texts, values } = toTemplate(sql`${list} ${rest}`, engine.mostParameters);
      const rows = await selectRows<Record<string, unknown>>(database, texts.join('?'), values, context.signal);
      return rows.map((found) => columns.map((_, index) => found[`ff_c${index}`] ?? null));
    },
  };
}

/** A whole number for LIMIT or OFFSET, which not every driver can bind. */
export const rowCount = (count: number): Sql => raw(Math.min(Math.trunc(count), Number.MAX_SAFE_INTEGER));

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Reads what `Engine.output` selected. A value that does not fit its type stays as it is. */
export function decode(value: unknown, type: ValueType): unknown {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  if (isNumber && isDated(type)) {
    const advice = 'Declare its attribute a datetime, with the "columnType" "unix_seconds" or "unix_milliseconds".';
    fail('unsupported', `A column keeps its dates as numbers. ${advice}`);
  }
  if (type.type === 'boolean' && value !== null) return `${value as number}`;
  return typeof value === 'string' && !isScalar(type) ? parseJson(value) : value;
}
