// Runs the target that docs/backends.md prints, against json-logic-js.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import type { Json } from 'filterform';
import * as backend from 'filterform/backend';
import { checkSource, createSample } from 'filterform/testing';
import logic from 'json-logic-js';
import { expect, test } from 'vitest';
import { rowDriver } from './row-driver';

const page = readFileSync(new URL('../../../docs/backends.md', import.meta.url), 'utf8');
const example = /```ts\n(.*?)```/s.exec(page)![1]!;

function loadTarget(): backend.FilterTarget<Json> {
  const { code } = transformSync(example, { loader: 'ts', format: 'cjs' });
  const module = { exports: {} as any };
  runInThisContext(`(module, require) => {${code}}`)(module, () => backend);
  return module.exports.jsonLogic;
}

test('the JsonLogic target selects the right rows', { timeout: 60_000 }, async () => {
  expect(example.split('\n').length).toBeLessThan(70);
  const sample = createSample({
    without: ['cycles', 'join_filter', 'map'],
    // JsonLogic's numbers are doubles.
    adjust: (value, { type }) => (type === 'integer' && typeof value === 'string' ? 7 : value),
  });
  const rows = rowDriver(sample, 'documents');
  const asTest = (rule: Json) => (row: object) => logic.apply(rule as never, row) === true;
  const source = backend.createSource(sample.resource, {
    key: 'json-logic',
    filter: loadTarget(),
    nests: () => true,
    rows: (request) => rows.rows({ ...request, where: asTest(request.where), visible: () => undefined }),
    count: async ({ where }) => sample.documents.filter(asTest(where)).length,
  });
  expect((await checkSource(source, sample, { count: 400 })).selective).toBeGreaterThan(100);
});
