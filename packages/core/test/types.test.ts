import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(`${root}tsconfig.base.json`, ts.sys.readFile).config,
  ts.sys,
  root,
);

const PRELUDE = `
import { addPredicate, createFilterForm, createFilterStore, defineQueries, defineSchema, updatePredicate } from 'filterform';
import type { Definitions, FilterForm, RowOf, Source } from 'filterform';
const { order } = defineSchema({
  order: {
    attributes: {
      id: 'integer', total: 'decimal', placed_on: 'date', note: 'string', extra: 'map',
      status: { type: 'enum', values: ['open', 'paid'] },
      pin: { type: 'string', public: false },
      memo: { type: 'string', filterable: false },
      tags: { type: 'array', items: 'string' },
      box: { type: 'embedded', attributes: { depth: 'integer' } },
      payment: { type: 'union', members: { card: { type: 'embedded', attributes: { brand: 'string' } }, voucher: 'string' } },
    },
    calculations: { scaled: { type: 'decimal', arguments: { by: { type: 'integer', allowNil: false } }, expression: 'total * ^arg(:by)' } },
    aggregates: { line_count: { kind: 'count', path: 'lines' } },
    relationships: { customer: { type: 'belongs_to', destination: 'customer' }, lines: { type: 'has_many', destination: 'line' } },
  },
  customer: { attributes: { id: 'integer', name: 'string' }, relationships: { orders: { type: 'has_many', destination: 'order' } } },
  line: { attributes: { id: 'integer', quantity: 'integer' } },
}, { operators: { is_even: { types: ['integer'], value: 'boolean', rewrite: 'rem(^arg(:field), 2) == 0' } } });
const form = createFilterForm(order);
const store = createFilterStore(form);
declare const text: string;
declare const row: RowOf<typeof order>;
declare const source: Source<RowOf<typeof order>>;
const orders = defineQueries(order, source, {
  over: { args: ['least'], arguments: { least: 'decimal', status: { type: 'enum', values: ['open', 'paid'] } }, filter: 'total > ^arg(:least)' },
  byId: { getBy: 'id' },
  scaled: { calculation: 'scaled' },
});
`;

const COMPILES = [
  `addPredicate(form)`,
  `addPredicate(form, { field: 'status', value: 'paid' })`,
  `addPredicate(form, { field: 'status', operator: 'any_of', value: ['open', null] })`,
  `addPredicate(form, { field: 'total', operator: 'between', value: [10, '12.50'] })`,
  `addPredicate(form, { field: 'placed_on', operator: 'within', value: { unit: 'day', last: 7 } })`,
  `addPredicate(form, { field: 'customer.orders.customer.name', operator: 'icontains', value: 'a' })`,
  `addPredicate(form, { field: 'customer', value: 3 })`,
  `addPredicate(form, { path: ['customer'], field: 'name', value: 'a', negated: true })`,
  `addPredicate(form, { field: 'payment.card.brand', value: 'orbit' })`,
  `addPredicate(form, { field: 'payment', _union_type: 'card', atPath: ['brand'], value: 'orbit' })`,
  `addPredicate(form, { field: 'payment', operator: 'type_in', value: ['voucher'] })`,
  `addPredicate(form, { field: 'box.depth', operator: 'gt', value: 3 })`,
  `addPredicate(form, { field: 'extra.any.key', value: 'x' })`,
  `addPredicate(form, { field: 'tags', operator: 'has', value: 'gift' })`,
  `addPredicate(form, { field: 'line_count', operator: 'greater_than', value: 1 })`,
  `addPredicate(form, { field: 'scaled', arguments: { by: 2 }, operator: '>', value: 1 })`,
  `addPredicate(form, { field: 'id', operator: 'is_even', value: true })`,
  `addPredicate(form, { to: text, field: 'quantity', value: 2 })`,
  `addPredicate(form, { field: text, operator: text, value: 1 })`,
  `updatePredicate(form, 'c2', { value: 5, _union_type: 'voucher' })`,
  `store.addPredicate({ field: 'status', value: 'open' }); store.updatePredicate('c2', { operator: 'is_not' })`,
  `const loose: FilterForm = form; addPredicate(loose, { field: 'anything', operator: 'whatever' })`,
  `addPredicate(createFilterForm(defineSchema({} as Definitions).fetched!), { field: 'anything', value: 1 })`,
  `const id: number = row.id; const status: 'open' | 'paid' | null = row.status; const name: string | null | undefined = row.customer?.name`,
  `const brand: string | null = row.payment?.type === 'card' ? row.payment.value.brand : null`,
  `orders.over(10).then(({ rows }) => rows[0]?.total); orders.over('1.5', { status: 'paid' }, { query: form })`,
  `orders.byId(1).then((found) => found.status); orders.scaled(row, { by: 2 }).then((value) => value?.length)`,
];

/** Each with words that its error must show. */
const FAILS = [
  [`addPredicate(form, { field: 'staus' })`, `Did you mean '"status"'`],
  [`addPredicate(form, { field: 'customer.nme' })`, '"customer.name"'],
  [`addPredicate(form, { field: 'pin' })`, `'"pin"' is not assignable`],
  [`addPredicate(form, { field: 'memo' })`, `'"memo"' is not assignable`],
  [`addPredicate(form, { field: 'quantity' })`, `'"quantity"' is not assignable`],
  [`addPredicate(form, { field: 'status', value: 'lost' })`, '"open" | "paid"'],
  [`addPredicate(form, { field: 'status', operator: 'in', value: ['lost'] })`, '"open" | "paid"'],
  [`addPredicate(form, { field: 'total', operator: 'contains' })`, `'"contains"' is not assignable`],
  [`addPredicate(form, { field: 'id', value: 'many' })`, `'"many"' is not assignable`],
  [`addPredicate(form, { field: 'payment.cash.brand' })`, `Did you mean '"payment.card"'`],
  [`addPredicate(form, { field: 'payment', _union_type: 'cash' })`, '"voucher"'],
  [`addPredicate(form, { field: 'payment', operator: 'type_in', value: ['cash'] })`, `'"cash"' is not assignable`],
  [`addPredicate(form, { field: 'box', atPath: ['width'] })`, '"depth"'],
  [`addPredicate(form, { path: 'client', field: 'name' })`, 'a path of relationships'],
  [`addPredicate(form, { to: text, field: 'nowhere' })`, `'"nowhere"' is not assignable`],
  [`store.addPredicate({ field: 'status', value: 'lost' })`, '"open" | "paid"'],
  [`store.updatePredicate('c2', { field: 'nowhere' })`, `'"nowhere"' is not assignable`],
  [`row.pin`, `'pin' does not exist`],
  [`orders.over()`, 'Expected 1-3 arguments'],
  [`orders.over(1, { status: 'lost' })`, '"open" | "paid"'],
  [`orders.scaled(row)`, 'Expected 2-3 arguments'],
] as const;

const cyclic = Array.from({ length: 50 }, (_, r) => {
  const attributes = Array.from(
    { length: 40 },
    (_, f) => `f${f}: ${f % 2 ? `'string'` : `{ type: 'enum', values: ['a', 'b'] }`}`,
  );
  const links = [1, 7, 49].map((step) => `to${step}: { type: 'belongs_to', destination: 'r${(r + step) % 50}' }`);
  return `r${r}: { attributes: { ${attributes} }, relationships: { ${links} } }`;
});

const files = new Map([
  [`${root}cases.ts`, PRELUDE + [...COMPILES, ...FAILS.map(([code]) => code)].map((code) => `{ ${code}; }`).join('\n')],
  [
    `${root}large.ts`,
    `import { addPredicate, createFilterForm, defineSchema } from 'filterform';
     const { r0 } = defineSchema({ ${cyclic} });
     addPredicate(createFilterForm(r0), { field: 'to1.to7.to49.to1.to7.to49.to1.f2', value: 'a' });
     addPredicate(createFilterForm(r0), { field: 'to1.to7.' });`,
  ],
]);

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, types: [], noErrorTruncation: true }),
  getScriptFileNames: () => [...files.keys()],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(files.get(name) ?? ts.sys.readFile(name) ?? ''),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getCurrentDirectory: () => root,
});

function errorsIn(name: string) {
  return service.getSemanticDiagnostics(root + name).map(({ file, start, messageText }) => ({
    line: file!.text.split('\n')[file!.getLineAndCharacterOfPosition(start!).line]!,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

describe('a literal schema', () => {
  test('accepts what fits it', () => {
    expect(errorsIn('cases.ts').filter(({ line }) => !FAILS.some(([code]) => line === `{ ${code}; }`))).toEqual([]);
  });

  test.each(FAILS)('refuses %s', (code, words) => {
    expect(errorsIn('cases.ts').find(({ line }) => line === `{ ${code}; }`)?.message ?? 'no error').toContain(words);
  });
});

test('50 cyclic resources of 40 fields complete the next step with little work', () => {
  const name = `${root}large.ts`;
  const checker = service.getProgram()!.getTypeChecker();
  const before = checker.getInstantiationCount();
  expect(errorsIn('large.ts').map(({ line }) => line.trim())).toEqual([
    `addPredicate(createFilterForm(r0), { field: 'to1.to7.' });`,
  ]);
  const position = files.get(name)!.lastIndexOf(`to1.to7.'`) + 'to1.to7.'.length;
  const offered = service.getCompletionsAtPosition(name, position, {})!.entries.map((entry) => entry.name);
  expect(offered).toEqual(expect.arrayContaining(['to1.to7.f39', 'to1.to7.to49']));
  expect(checker.getInstantiationCount() - before).toBeLessThan(100_000);
});
