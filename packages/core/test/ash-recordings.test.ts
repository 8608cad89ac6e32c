// Replays what a running Ash answered to each filter's map, params and expression. docs/ash.md describes the files.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  defineSchema,
  parseFilterMap,
  toAshParams,
  toFilterMap,
  toFilterText,
  unwrap,
  type Context,
  type Definitions,
  type Result,
} from 'filterform';
import type { MemoryData } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { errorOf, formOf, parse, selector } from './support';

/** Of the output that Ash was sent, or null where the kit refused to write one. */
type Digest = string | null;

interface Recording {
  readonly context: Context;
  readonly definitions: Definitions;
  readonly records: MemoryData;
  readonly filters: readonly (readonly [
    text: string,
    ids: number[],
    map: Digest,
    params: Digest,
    expression: Digest,
  ])[];
}

function digestOf(output: Result<unknown>): string | null | undefined {
  if (output.ok) return createHash('sha256').update(JSON.stringify(output.value)).digest('hex').slice(0, 8);
  return errorOf(output)?.code === 'unsupported' ? null : undefined;
}

describe.each(['parcel', 'gadget', 'show'])('%s, as recorded on Ash', (name) => {
  const file = new URL(`../../../fixtures/ash-recordings/${name}.json`, import.meta.url);
  const { context, definitions, records, filters } = JSON.parse(readFileSync(file, 'utf8')) as Recording;
  const resource = defineSchema(definitions)[name]!;
  const select = selector(resource, records);
  const cases = filters.map(([text, ids, ...digests]) => {
    const form = formOf(text, resource);
    const outputs = [
      toFilterMap(form, context),
      toAshParams(form, context),
      toFilterText(form, { ...context, dialect: 'ash' }),
    ] as const;
    return { text, ids, digests, form, outputs };
  });

  test('the kit sends what Ash was sent', () => {
    expect(cases.length).toBeGreaterThan(100);
    for (const { text, digests, outputs } of cases) {
      const advice = `An output of ${text} has changed, so it needs recording again (see docs/ash.md). The map, params and expression are now ${JSON.stringify(outputs)}`;
      expect(outputs.map(digestOf), advice).toEqual(digests);
    }
  });

  test('the kit selects the rows that Ash did', async () => {
    for (const { text, ids, form } of cases) expect(await select(form, context), text).toEqual(ids);
  });

  test('maps and expressions read back to those rows', async () => {
    for (const { text, ids, outputs } of cases) {
      const [map, , expression] = outputs;
      if (map.ok) expect(await select(unwrap(parseFilterMap(resource, map.value)), context), text).toEqual(ids);
      if (expression.ok) expect(await select(parse(expression.value, resource), context), text).toEqual(ids);
    }
  });
});
