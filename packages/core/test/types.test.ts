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
import { addSorter, setSort, updateSorter } from 'filterform';
import type { Definitions, FilterForm, FilterStore, Resource, RowOf, Source } from 'filterform';
import { resourceResolver, useResourceForm } from 'filterform/forms';
import { useFacet, useFilterResults, useRangeFacet, useSwitchFacet, useTreeFacet, type Filter } from 'filterform/react';
import { FacetList, FacetPanel, FacetRange, FacetSwitch, FacetTree, type FacetListProps } from 'filterform/ui';
import { createElement, memo, type ComponentProps } from 'react';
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
declare const filter: Filter<typeof order>;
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

  // Names in a sort, a load, a facet or a form.
  `setSort(form, '-total, ++customer.name ,id'); setSort(form, ''); setSort(form, 'memo,scaled(by: 2, x: 1),-\`a,b\`')`,
  `store.setSort([{ field: 'total' }, { field: 'line_count', direction: 'desc' }]); store.setSort([]); filter.setSort('-id')`,
  `addSorter(form, { field: 'box.depth' }); updateSorter(form, 's1', { direction: 'asc' }); filter.addSorter({ field: 'extra.key' })`,
  `useFilterResults(filter, { load: ['customer', 'lines', 'customer.orders.line_count', 'scaled(by: 2)'] }).data?.rows[0]?.total`,
  `useFilterResults<typeof order, { mine: 1 }>(filter, { load: ['customer'] }).data?.rows[0]?.mine`,
  `defineQueries(order, source, { a: { sort: '-total', load: ['lines'] }, b: { sort: 'id', load: [text] }, c: { get: true } }).c().then(({ id }) => id)`,
  `useFacet(filter, 'customer.name'); useRangeFacet(filter, 'scaled(by: 2)'); useTreeFacet(filter, 'tags'); useFacet(filter, 'payment.card.brand')`,
  `<FacetPanel filter={filter} fields={['status', 'total']} />; <FacetList filter={filter} field="status" limit={3} />`,
  `useResourceForm(order, { accept: ['total', 'lines'] }); resourceResolver(order, { accept: [] }); useResourceForm(order)`,
  // What is not a literal, or not of a literal schema, is not checked.
  `setSort(form, text); filter.setSort(\`-\${text}\`); store.setSort([{ field: text }, { field: 'id' }]); filter.setSort(form.sort)`,
  `filter.setSort(text ? '-total' : [{ field: 'id' }]); useFacet(filter, \`customer.\${text}\`); useFacet(filter, JSON.parse(text))`,
  `useFilterResults(filter, { load: [text] }); useResourceForm(order, { accept: text.split(',') }); <FacetRange filter={filter} field={text} />`,
  `const loose: Filter = filter; loose.setSort('any'); useFacet(loose, 'any'); <FacetList filter={loose} field="any" />; const all: FilterStore[] = [createFilterStore<Resource>(form)]`,
  `const { setSort } = filter; setSort('-id'); ({ setSort }).setSort('-id'); const handler: (text: string) => void = filter.setSort`,
  `const given: Parameters<Filter['setSort']>[0] = 'any'; const props: ComponentProps<typeof FacetList> = { filter, field: 'any' }`,
  `const Kept = memo(FacetList); <Kept filter={filter} field="status" />; createElement(FacetList, { filter, field: 'status' }); (props: FacetListProps) => <FacetList {...props} />`,
  // Nor is a caller's own type parameter refused.
  `<R extends Resource>(mine: Filter<R>, resource: R) => { mine.setSort('-name'); useFacet(mine, 'name'); useFilterResults(mine, { load: ['owner', text] }); useResourceForm(resource, { accept: ['name'] }); }`,
  `<F extends Filter, G extends FilterForm>(mine: F, held: G): G => { mine.setSort('name'); <FacetList filter={mine} field="name" />; return setSort(held, 'name'); }`,
  `<K extends string>(name: K) => { filter.setSort(name); filter.setSort([{ field: name }]); useFacet(filter, name); useFilterResults(filter, { load: [name] }); }`,
  `<K extends 'total' | 'id'>(name: K) => { setSort(form, name); <FacetRange filter={filter} field={name} />; }`,
  `<R extends Resource, K extends keyof RowOf<R> & string>(mine: Filter<R>, name: K) => { mine.addSorter({ field: name }); useFacet(mine, name); }`,
  `<R extends typeof order>(mine: Filter<R>) => { mine.setSort('-total'); useFacet(mine, 'status'); }`,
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
  [`setSort(form, '-totl')`, '"total"'],
  [`store.setSort('id, -customer.nme')`, '"customer.name"'],
  [`filter.setSort('id,scald(by: 2)')`, '"scaled"'],
  [`filter.setSort([{ field: 'id' }, { field: 'totl' }])`, '"total"'],
  [`addSorter(form, { field: 'box.width' })`, '"box.depth"'],
  [`filter.addSorter({ field: 'totl' })`, '"total"'],
  [`updateSorter(form, 's1', { field: 'totl' })`, '"total"'],
  [`store.updateSorter('s1', { field: 'totl' })`, '"total"'],
  [`useFilterResults(filter, { load: ['lines', 'custmer'] })`, '"customer"'],
  [`defineQueries(order, source, { a: { sort: 'id' }, b: { sort: '-totl' } })`, '"total"'],
  [`defineQueries(order, source, { a: { load: ['line'] } })`, '"lines"'],
  [`useFacet(filter, 'staus')`, '"status"'],
  [`useRangeFacet(filter, 'lines.quantty')`, '"lines.quantity"'],
  [`useSwitchFacet(filter, 'staus')`, '"status"'],
  [`useTreeFacet(filter, 'tag')`, '"tags"'],
  [`<FacetList filter={filter} field="staus" />`, '"status"'],
  [`<FacetRange filter={filter} field="totl" />`, '"total"'],
  [`<FacetSwitch filter={filter} field="staus" />`, '"status"'],
  [`<FacetTree filter={filter} field="tag" />`, '"tags"'],
  [`<FacetPanel filter={filter} fields={['status', 'totl']} />`, '"total"'],
  [`useResourceForm(order, { accept: ['note', 'totl'] })`, '"total"'],
  [`resourceResolver(order, { accept: ['line_count'] })`, '"total"'],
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
  [
    `${root}cases.tsx`,
    PRELUDE + [...COMPILES, ...FAILS.map(([code]) => code)].map((code) => `{ ${code}; }`).join('\n'),
  ],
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
    expect(errorsIn('cases.tsx').filter(({ line }) => !FAILS.some(([code]) => line === `{ ${code}; }`))).toEqual([]);
  });

  test.each(FAILS)('refuses %s', (code, words) => {
    expect(errorsIn('cases.tsx').find(({ line }) => line === `{ ${code}; }`)?.message ?? 'no error').toContain(words);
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
