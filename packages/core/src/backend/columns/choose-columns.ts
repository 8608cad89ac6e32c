// Which columns of a table a schema reader shows to users.
import { isList, isRecord, quote } from '../../base/json';
import { attempt, fail, FilterFailure, type FilterError, type Result } from '../../base/result';
import { failUnknown } from '../../base/suggest';
import type { Definitions } from '../../model/definition';
import { looksSecret, type ColumnInfo } from './secrets';

/**
 * The columns that users may see. A list shows exactly those. `'*'` and `{ except }` show the rest too, now and when
 * one is added, but never one that looks like a secret or has no field type.
 */
export type ColumnChoice = readonly string[] | '*' | { readonly except: readonly string[] };

/** Something that was left out, or that the input does not settle. */
export interface Skipped {
  /** Dotted, such as `post.author`. */
  readonly path: string;
  readonly reason: string;
}

/** Definitions, with notes on what was left out of them. */
export type ImportResult =
  | { readonly ok: true; readonly value: Definitions; readonly skipped: readonly Skipped[] }
  | { readonly ok: false; readonly errors: readonly FilterError[] };

/** The columns that users may see, and why each of the others is left out. */
export interface ChosenColumns {
  readonly shown: readonly string[];
  /** What `'*'` or `{ except }` left out unasked. */
  readonly skipped: readonly Skipped[];
}

function assertColumns(table: string, wanted: readonly string[], columns: readonly ColumnInfo[]): void {
  const names = columns.map(({ name }) => name);
  const errors = wanted
    .filter((name) => !names.includes(name))
    .map((name) => attempt(() => failUnknown('no_such_field', `column of ${quote(table)}`, String(name), names)))
    .flatMap((result) => (result.ok ? [] : result.errors));
  if (errors.length) throw new FilterFailure(errors);
}

function reasonToSkip(table: string, column: ColumnInfo): string | undefined {
  if (looksSecret(table, column)) return 'It looks like a secret. To show it, name it in a list of columns.';
  return column.type === undefined ? 'No field type fits it. To show it, define it by hand.' : undefined;
}

/**
 * Applies a `ColumnChoice`. Give no `type` for a column that cannot be a field. An unknown name is an error, in
 * `except` too, where a misspelling would show the very column that it was meant to hide.
 */
export function chooseColumns(
  table: string,
  columns: readonly ColumnInfo[],
  choice: ColumnChoice | undefined,
): Result<ChosenColumns> {
  return attempt(() => {
    if (isList(choice)) {
      assertColumns(table, choice, columns);
      return { shown: choice, skipped: [] };
    }
    const except = choice === '*' ? [] : isRecord(choice) && choice.except;
    if (!isList(except))
      fail('invalid_argument', `Give the columns of ${quote(table)} as a list, as "*" or as { except: […] }.`, {
        culprit: table,
      });
    assertColumns(table, except, columns);
    const shown: string[] = [];
    const skipped: Skipped[] = [];
    for (const column of columns.filter(({ name }) => !except.includes(name))) {
      const reason = reasonToSkip(table, column);
      if (reason) skipped.push({ path: `${table}.${column.name}`, reason });
      else shown.push(column.name);
    }
    return { shown, skipped };
  });
}
