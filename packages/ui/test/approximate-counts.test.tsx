// @vitest-environment happy-dom
import { cleanup, render, screen } from '@testing-library/react';
import { addPredicate, createFilterForm, defineSchema, toParams, type Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import { FacetList, FacetSwitch, FacetTree, germanMessages, ValueEditor } from 'filterform/ui';
import type { ReactNode } from 'react';
import { afterEach, describe, expect, test } from 'vitest';

afterEach(cleanup);

const { shop } = defineSchema({
  shop: {
    attributes: { id: 'integer', town: 'string', open: 'boolean', areas: { type: 'array', items: 'string' } },
  },
});
const rows = Array.from({ length: 37 }, (_, id) => ({ id, town: 'Lund', open: true, areas: ['Europe'] }));

function mount(part: (filter: Filter) => ReactNode, approximate: boolean, options?: FilterOptions) {
  const exact = createMemorySource(shop, rows);
  const source: Source<unknown> = {
    ...exact,
    key: ['shops', approximate],
    async facets(query, context) {
      const reply = await exact.facets(query, context);
      const facets = Object.entries(reply.facets).map(([name, facet]) => [name, { ...facet, approximate }]);
      return { ...reply, facets: Object.fromEntries(facets) };
    },
  };
  const defaultValue = toParams(addPredicate(createFilterForm(shop), { id: 'p', field: 'town', operator: 'any_of' }));
  const Host = () => part(useFilterForm(shop, { source, defaultValue, ...options }));
  render(<Host />);
}

const note = () => document.querySelector('[data-part=approximate-counts]')?.textContent;

describe.each<[string, (filter: Filter) => ReactNode]>([
  ['a list', (filter) => <FacetList filter={filter} field="town" />],
  ['a tree', (filter) => <FacetTree filter={filter} field="areas" />],
  ['a switch', (filter) => <FacetSwitch filter={filter} field="open" />],
  ['a value editor', (filter) => <ValueEditor filter={filter} id="p" />],
])('%s', (_, part) => {
  test('says that approximate counts are so', async () => {
    mount(part, true, { messages: germanMessages });
    await screen.findByText('37');
    expect(note()).toBe('Die Anzahlen sind ungefähr und können zu niedrig sein.');
  });

  test('says nothing of exact ones', async () => {
    mount(part, false);
    await screen.findByText('37');
    expect(note()).toBeUndefined();
  });
});
