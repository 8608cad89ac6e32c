// What the playground makes of text, files and links.
import { fromSearchParams, toQuery, unwrap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromFragment, toFragment } from '../playground/link';
import { makeUpRows } from '../playground/made-up-rows';
import { nameOfFile, readFile, readInput } from '../playground/read-input';
import { SAMPLES } from '../playground/samples';
import { EMPTY, withTyped, withWork } from '../playground/state';
import { outputOf, TARGETS } from '../playground/targets';

describe('a sample', () => {
  it.each(Object.entries(SAMPLES))('in %s matches some of its rows, and every target writes it', async (_, work) => {
    const { schema, rows } = readInput(work.text, work.name);
    const resource = schema[work.name]!;
    const source = createMemorySource(resource, rows ?? makeUpRows(schema).get(resource)!);
    const query = unwrap(toQuery(fromSearchParams(resource, { filter: work.filter })));
    const { count } = await source.read(query);
    expect(count).toBeGreaterThan(0);
    expect(count).toBeLessThan((await source.read({})).count!);
    for (const target of TARGETS) {
      expect(outputOf(target, query, {}), target.name).toEqual({
        refused: false,
        text: expect.stringMatching(/paid|packed/),
      });
    }
  });

  it('has made-up rows that are related both ways', async () => {
    const { schema } = readInput(SAMPLES.Prisma.text, 'order');
    const customer = schema.customer!;
    const source = createMemorySource(customer, makeUpRows(schema).get(customer)!);
    const count = async (filter: string) =>
      (await source.read(unwrap(toQuery(fromSearchParams(customer, { filter }))))).count;
    expect(await count('exists(orders)')).toBeGreaterThan(0);
    expect(await count('exists(orders, customer.id == 3) and id != 3')).toBe(0);
  });
});

describe('pasted text', () => {
  it('may be the README’s example, whole', () => {
    const [, example] = /```tsx\n(.*?)```/s.exec(readFileSync(new URL('../../README.md', import.meta.url), 'utf8'))!;
    expect(readInput(example!, 'row').format).toBe('filterform definitions');
  });

  it.each([
    ["{ bird: { attributes: { span: 'float', }, }, }", 'filterform definitions'],
    ["export const definitions = { bird: { attributes: { span: 'float' } } } as const;", 'filterform definitions'],
    ['[{ span: 2.5 }, { span: 1.5 }]', 'JSON rows'],
    ['span;name\n2,5;Kite\n1,5;Wren', 'CSV rows'],
  ])('may be %s', (text, format) => {
    const input = readInput(text, 'bird');
    expect([input.format, input.schema.bird!.fields.has('span')]).toEqual([format, true]);
  });

  it('is never run', () => {
    const text = 'defineSchema({ a: { attributes: { b: (globalThis.ran = "string") } } })';
    expect(() => readInput(text, 'row')).toThrow('Write plain values');
    expect(globalThis).not.toHaveProperty('ran');
  });

  it('keeps the last schema on show while it is wrong, and comes back after a sample', () => {
    const own = withTyped(withWork(EMPTY, SAMPLES.CSV), '[{ "span": 2.5 }]');
    expect(own.work.filter).toBe('');
    const wrong = withTyped(own, '{ a: { attributes: { b: "intger" } } }');
    expect(wrong).toMatchObject({ problem: expect.stringContaining('intger'), input: { format: 'JSON rows' } });
    expect(withWork(withWork(wrong, SAMPLES.JSON), SAMPLES.Prisma).replaced).toBe(wrong.work);
  });
});

describe('a file', () => {
  it.each([
    ['UTF-8', Buffer.from('\ufeffcafé')],
    ['UTF-16', Buffer.from('\ufeffcafé', 'utf16le')],
    ['big-endian UTF-16', Buffer.from('\ufeffcafé', 'utf16le').swap16()],
    ['Windows-1252', Buffer.from('café', 'latin1')],
  ])('may be in %s', async (_, bytes) => {
    expect(await readFile(new File([bytes], 'a.csv'))).toBe('café');
  });

  it('is refused when it is no text, and names its resource', async () => {
    await expect(readFile(new File(['PK\x03\x04\0'], 'a.xlsx'))).rejects.toThrow('Save a spreadsheet as CSV');
    expect(['Q3 orders.csv', '2024.csv'].map((name) => nameOfFile(new File([], name)))).toEqual(['q3_orders', 'row']);
  });
});

describe('a link', () => {
  const work = { text: '<script>日本語 🦉</script>\n#&%', name: 'row', filter: 'filter=a+%3D%3D+1' };

  it('gives back the text, the resource and the filter', async () => {
    expect(await fromFragment(await toFragment(work))).toEqual(work);
  });

  it('is refused when it is cut short, holds something else or unpacks to too much', async () => {
    const fragments = [
      (await toFragment(work)).slice(0, -8),
      await toFragment({ ...work, filter: { components: [] } as never }),
      await toFragment({ ...work, text: 'a'.repeat(11_000_000) }),
    ];
    for (const fragment of fragments) await expect(fromFragment(fragment)).rejects.toThrow('Ask for it again');
  });
});
