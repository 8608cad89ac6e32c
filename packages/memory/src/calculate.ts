import { attempt, fail } from '@filterform/core/internal';
import type { Context, Json, Resource, Result, Row } from 'filterform';
import { inlineRef, resolveName, withNow } from 'filterform/backend';
import { Dataset } from './rows/dataset';
import { Run } from './rows/environment';
import { compileAs } from './rows/value';
import { publicValue } from './source/public-value';

/**
 * The value of a public calculation or aggregate, for a record or for an object with just the fields that it reads.
 * A field that it reads must be there: null is nil, but an absent one is an error.
 */
export function calculate(
  resource: Resource,
  name: string,
  values: object,
  args?: Readonly<Record<string, unknown>>,
  context?: Context,
): Result<Json> {
  return attempt(() => {
    const ref = resolveName({ resource, needs: 'public' }, name, args);
    if (ref.path.some(({ many }) => many))
      fail('invalid_path', `"${name}" has many values for each row. Name an aggregate of it.`, { culprit: name });
    const run = new Run(new Dataset(), withNow(context));
    const value = compileAs(inlineRef(ref, run.context), ref.type, { run, resource, complete: true });
    return publicValue(ref.type)(value(values as Row)) as Json;
  });
}
