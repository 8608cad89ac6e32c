import { attempt } from '@filterform/core/internal';
import { unwrap, type Context, type Result, type Row } from 'filterform';
import { planFilter, type FilterInput } from 'filterform/backend';
import { compileTest } from './rows/condition';
import { Dataset } from './rows/dataset';
import { Run } from './rows/environment';
import { visibility } from './rows/related';
import { textRules, type TextOptions } from './values/text-rules';

/**
 * A test of one row, with its related data nested in it. Base filters apply, and the clock is read once, now.
 * The test throws a `FilterFailure` when it needs a relationship that the row lacks, or meets a value of the wrong type.
 *
 * @example
 * const isLarge = unwrap(compileFilter(unwrap(parseFilterText(order, 'total > 100'))));
 * const large = orders.filter(isLarge);
 */
export function compileFilter(
  filter: FilterInput,
  given?: Context,
  options: Pick<TextOptions, 'ignoreAccents'> = {},
): Result<(row: object) => boolean> {
  return attempt(() => {
    const { resource, where, context } = unwrap(planFilter(filter, given));
    const run = new Run(new Dataset({}, textRules(options)), context);
    const env = { run, resource };
    const isVisible = visibility(env, resource);
    const test = compileTest(where, env);
    const passes = isVisible ? (row: Row) => isVisible(row) && test(row) : test;
    if (!run.remembers) return passes as (row: object) => boolean;
    return (row) => {
      // The caller may change its rows between one test and the next.
      run.forget();
      return passes(row as Row);
    };
  });
}
