// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import {
  defineSchema,
  fromSearchParams,
  toParams,
  toSearchParams,
  type Histogram,
  type Json,
  type Source,
  type ValueType,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import {
  ActiveFilters,
  FacetList,
  FacetPanel,
  FacetRange,
  FacetTree,
  germanMessages,
  Highlight,
  ResultCount,
} from 'filterform/ui';
import { StrictMode, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it } from 'vitest';
import blog from '../../../fixtures/blog-facets.json';
import { histogramScale } from '../src/editors/histogram/histogram-scale';
import blogStory from '../stories/blog-search.stories';

afterEach(cleanup);

const facetOf = (field: string) => document.querySelector<HTMLElement>(`[data-part=facet][data-field="${field}"]`)!;
const textOf = (root: ParentNode, part: string) => root.querySelector(`[data-part=${part}]`)?.textContent;
const rowsOf = (field: string) => [...facetOf(field).querySelectorAll<HTMLElement>('[data-part=facet-option]')];
/** Each row as its label and its count. */
const listed = (field: string) => rowsOf(field).map((row) => [textOf(row, 'facet-label'), textOf(row, 'facet-count')]);
const boxOf = (field: string, label: string) =>
  rowsOf(field)
    .find((row) => textOf(row, 'facet-label') === label)!
    .querySelector('input')!;
const countIs = (text: string) => waitFor(() => expect(textOf(document, 'result-count')).toBe(text));
const type = (input: HTMLElement, value: string) => fireEvent.change(input, { target: { value } });

describe('the blog page', () => {
  const BlogSearch = blogStory.component;

  it.each(blog.cases)(
    'reproduces the figures of "$name"',
    async ({ state, actor, resultCount, baseCount, searchCount, facets }) => {
      render(<BlogSearch actor={actor ?? 'Alice'} counts="search" />);
      await countIs('25 of 51 posts');
      if (state.search) type(screen.getByRole('searchbox'), state.search);
      if (state.mine) fireEvent.click(screen.getByRole('switch'));
      for (const field of ['category', 'status'] as const)
        for (const value of state[field] ?? []) if (!boxOf(field, value).checked) fireEvent.click(boxOf(field, value));

      await waitFor(() => expect(screen.getByRole('list', { name: 'Posts' }).children).toHaveLength(resultCount));
      if (baseCount)
        await countIs(
          state.search
            ? `${searchCount} of ${baseCount} match; ${resultCount} shown`
            : `${resultCount} of ${baseCount} posts`,
        );
      for (const [field, counts] of Object.entries(facets ?? {}))
        expect(Object.fromEntries(listed(field).map(([label, count]) => [label, Number(count)]))).toEqual(counts);
    },
  );

  it('says that "only mine" needs an actor, and the other facets keep their counts', async () => {
    render(<BlogSearch counts="search" />);
    expect((await within(facetOf('mine')).findByRole('alert')).textContent).toMatch(/actor/);
    await waitFor(() => expect(listed('author')[0]).toEqual(['Peter', '26']));
    expect(textOf(facetOf('mine'), 'facet-count')).toBe('');
    fireEvent.click(screen.getByRole('switch'));
    expect((await within(screen.getByRole('main')).findByRole('alert')).textContent).toMatch(/actor/);
    expect(screen.getByRole('list', { name: 'Posts' }).children).toHaveLength(0);
  });
});

const { shirt } = defineSchema({
  shirt: {
    attributes: {
      id: 'integer',
      brand: 'string',
      size: { type: 'enum', values: ['S', 'M', 'L'] },
      price: 'integer',
      tags: { type: 'array', items: 'string' },
      origin: { type: 'array', items: 'string' },
    },
  },
});
// Brand 1 has 15 shirts, and so on down to brand 15, which has one. Only brands from 8 on come in L.
const shirts = Array.from({ length: 15 }, (_, brand) => Array.from({ length: 15 - brand }, () => brand + 1))
  .flat()
  .map((brand, id) => ({
    id,
    brand: `Brand ${brand}`,
    size: id === 0 ? null : brand >= 8 ? 'L' : 'M',
    price: id,
    tags: [...(id % 2 ? [] : ['even']), ...(id % 3 ? [] : ['third'])],
    origin: brand > 2 ? ['Asia', brand > 3 ? 'Asia > India' : 'Asia > Japan'] : ['Europe'],
  }));
const memory = createMemorySource(shirt, shirts);

function page(children: (filter: Filter) => ReactNode, start = '', options: FilterOptions = {}) {
  const seen: { filter?: Filter } = {};
  const defaultValue = toParams(fromSearchParams(shirt, new URLSearchParams({ filter: start })));
  function Page() {
    const filter = (seen.filter = useFilterForm(shirt, { source: memory, defaultValue, debounce: 0, ...options }));
    return (
      <>
        {children(filter)}
        <ResultCount filter={filter} />
        <ActiveFilters filter={filter} />
      </>
    );
  }
  const element = (
    <StrictMode>
      <Page />
    </StrictMode>
  );
  return {
    element,
    filter: () => seen.filter!,
    text: () => toSearchParams(seen.filter!.getForm()).get('filter') ?? '',
  };
}

function show(...args: Parameters<typeof page>) {
  const made = page(...args);
  render(made.element);
  return made;
}

describe('a list', () => {
  it.each([true, false])('offers to exclude only when excludable is %s', async (excludable) => {
    show((filter) => <FacetList filter={filter} field="size" excludable={excludable} />);
    await countIs('120 shirts');
    expect(screen.queryAllByRole('button', { name: /^Exclude/ }).length > 0).toBe(excludable);
  });

  it('keeps the true count of a rare selected value, and never shows an unknown count as 0', async () => {
    let answer = () => {};
    const gate = new Promise<void>((resolve) => (answer = resolve));
    const source: Source<unknown> = {
      ...memory,
      facets: (query, context) => gate.then(() => memory.facets(query, context)),
    };
    show((filter) => <FacetPanel filter={filter} fields={['brand', 'size']} />, 'brand in ["Brand 1", "Brand 14"]', {
      source,
    });
    await countIs('17 shirts');
    expect([...listed('brand'), ...listed('size')].map(([, count]) => count)).toEqual(['', '', '', '', '']);
    answer();
    await waitFor(() => expect(listed('brand').at(-1)).toEqual(['Brand 14', '2']));
    expect(listed('brand')).toHaveLength(11);
    expect(listed('brand')[0]).toEqual(['Brand 1', '15']);
  });

  it('keeps its rows in place under the pointer, and sorts them again once the pointer has left', async () => {
    const { filter } = show((filter) => <FacetList filter={filter} field="brand" limit={2} />, 'brand == "Brand 15"');
    await waitFor(() => expect(listed('brand')).toHaveLength(3));
    const list = within(facetOf('brand')).getByRole('list');
    fireEvent.pointerEnter(list);
    fireEvent.click(boxOf('brand', 'Brand 15'));
    act(() => void filter().addPredicate({ field: 'size', value: 'L' }));
    await countIs('36 of 120 shirts');
    expect(listed('brand')).toEqual([
      ['Brand 1', '0'],
      ['Brand 2', '0'],
      ['Brand 15', '1'],
    ]);
    fireEvent.pointerLeave(list);
    expect(listed('brand')).toEqual([
      ['Brand 8', '8'],
      ['Brand 9', '7'],
    ]);
  });

  it('ticks "(Empty)", excludes while keeping empty rows, and clears', async () => {
    const { text } = show((filter) => <FacetList filter={filter} field="size" />);
    await waitFor(() =>
      expect(listed('size')).toEqual([
        ['M', '83'],
        ['L', '36'],
        ['(Empty)', '1'],
      ]),
    );
    fireEvent.click(screen.getByRole('button', { name: 'Exclude M' }));
    await countIs('37 of 120 shirts');
    expect(document.activeElement).toBe(boxOf('size', 'M'));
    fireEvent.click(boxOf('size', '(Empty)'));
    await countIs('1 of 120 shirts');
    expect(text()).toBe('not_in(size, ["M"]) and any_of(size, [nil])');
    fireEvent.click(screen.getByRole('button', { name: 'Clear Size' }));
    await countIs('120 shirts');
  });

  it('keeps zero counts on request, and does not let them be ticked', async () => {
    const { text } = show((filter) => <FacetList filter={filter} field="brand" limit={20} keepZero />, 'size == "L"');
    await waitFor(() => expect(listed('brand')).toContainEqual(['Brand 1', '0']));
    expect(listed('brand')).toHaveLength(15);
    fireEvent.click(boxOf('brand', 'Brand 1'));
    expect(text()).toBe('size == "L"');
  });

  it('searches within, beyond what is shown', async () => {
    show((filter) => <FacetList filter={filter} field="brand" limit={3} pluralLabel="Brands" />);
    const box = await screen.findByPlaceholderText('Search 15 brands');
    type(box, 'd 13');
    expect(listed('brand')).toEqual([['Brand 13', '3']]);
    type(box, 'zebra');
    expect(facetOf('brand').textContent).toContain('No values match “zebra”');
  });

  it('switches an array between any and all', async () => {
    const { text } = show((filter) => <FacetList filter={filter} field="tags" />, 'any_of(tags, ["even", "third"])');
    await countIs('80 of 120 shirts');
    fireEvent.click(screen.getByRole('radio', { name: 'all' }));
    await countIs('20 of 120 shirts');
    for (const tag of ['even', 'third', 'third', 'even']) fireEvent.click(boxOf('tags', tag));
    expect(text()).toBe('has_all(tags, ["third", "even"])');
  });

  it('replaces the chosen radio', async () => {
    const { text } = show((filter) => <FacetList filter={filter} field="size" multiple={false} />, 'size == "M"');
    fireEvent.click(await screen.findByRole('radio', { name: 'L 36' }));
    expect(text()).toBe('any_of(size, ["L"])');
  });

  it('counts nothing for a link with an invalid condition, until that is removed', async () => {
    show((filter) => <FacetList filter={filter} field="brand" limit={1} />, 'sleeves > 2 and size == "L"');
    await waitFor(() => expect(listed('brand')).toEqual([['Brand 1', '']]));
    expect(screen.getByRole('alert').textContent).toContain('sleeves');
    await countIs('');
    fireEvent.click(screen.getByRole('button', { name: /^Remove filter: sleeves/ }));
    await waitFor(() => expect(listed('brand')).toEqual([['Brand 8', '8']]));
  });
});

it('a tree keeps the siblings of an unticked node, even those that other conditions hide', async () => {
  const { text } = show(
    (filter) => <FacetTree filter={filter} field="origin" />,
    'any_of(origin, ["Asia"]) and size == "L"',
  );
  await waitFor(() => expect(listed('origin')).toEqual([['Asia', '36']]));
  fireEvent.click(screen.getByRole('button', { name: 'Inside Asia' }));
  fireEvent.click(boxOf('origin', 'India'));
  expect(text()).toBe('any_of(origin, ["Asia > Japan"]) and size == "L"');
  expect(boxOf('origin', 'Asia').indeterminate).toBe(true);
});

describe('a range', () => {
  it('keeps text that is not a range, says why, and leaves the filter as it was', async () => {
    const { text } = show((filter) => <FacetRange filter={filter} field="price" />, 'price >= 100');
    const to = screen.getByRole<HTMLInputElement>('textbox', { name: 'Price to' });
    for (const [typed, why] of [
      ['5', /lower first/],
      ['lots', /whole number/],
    ] as const) {
      type(to, typed);
      expect(screen.queryByRole('alert')).toBeNull();
      fireEvent.blur(to);
      expect(screen.getByRole('alert').textContent).toMatch(why);
      expect([to.value, text()]).toEqual([typed, 'price >= 100']);
    }
    type(to, '109');
    await countIs('10 of 120 shirts');
  });

  it('does not keep the start of a number that it then refuses', () => {
    const { text } = show((filter) => <FacetRange filter={filter} field="price" />, 'between(price, 2, 90)');
    const from = screen.getByRole<HTMLInputElement>('textbox', { name: 'Price from' });
    for (const typed of ['1', '15', '150']) type(from, typed);
    fireEvent.blur(from);
    expect(screen.getByRole('alert').textContent).toMatch(/lower first/);
    expect([from.value, text()]).toEqual(['150', 'between(price, 2, 90)']);
  });

  it('selects just the lit bars of small integers', async () => {
    const { text } = show((filter) => <FacetRange filter={filter} field="price" buckets={24} />, 'price >= 100');
    fireEvent.keyDown(await screen.findByRole('slider', { name: 'Price to' }), { key: 'ArrowLeft' });
    expect(text()).toBe('between(price, 100, 114)');
    expect(document.querySelectorAll('rect[data-selected]')).toHaveLength(3);
    await countIs('15 of 120 shirts');
  });

  it('moves one end from edge to edge, and leaves a typed end as it is', async () => {
    const { text } = show(
      (filter) => <FacetRange filter={filter} field="price" buckets={12} />,
      'between(price, 13, 47)',
    );
    const from = await screen.findByRole('slider', { name: 'Price from' });
    const after = (key: string) => (fireEvent.keyDown(from, { key }), text());
    expect(['ArrowRight', 'End', 'Home'].map(after)).toEqual([
      'between(price, 20, 47)',
      'between(price, 40, 47)',
      'between(price, nil, 47)',
    ]);
  });

  it.each<[string, Json[], string?]>([
    ['date', ['2024-02-01', '2024-03-01', '2024-04-01', '2024-05-01']],
    [
      'utc_datetime',
      ['2024-02-01T06:00:00Z', '2024-03-01T06:00:00Z', '2024-04-01T05:00:00Z', '2024-05-01T05:00:00Z'],
      'America/Chicago',
    ],
  ])('selects whole days of a %s', (name, edges, timeZone) => {
    const buckets = edges.slice(1).map((to, index) => ({ from: edges[index]!, to, count: 1 }));
    const histogram: Histogram = { min: edges[0]!, max: edges[2]!, buckets, empty: 0 };
    const { valueAt, placeOf } = histogramScale(histogram, { type: name } as ValueType, timeZone);
    expect([valueAt(1, 0), valueAt(2, 1)]).toEqual(['2024-03-01', '2024-03-31']);
    expect([placeOf('2024-03-01', 0), placeOf('2024-03-31', 1)]).toEqual([1, 2]);
  });
});

describe('active filters', () => {
  const names = () =>
    screen
      .queryAllByRole('button', { name: /^(Remove filter|Filter entfernen)/ })
      .map((button) => button.getAttribute('aria-label'));

  it('name what each button removes, and pass focus on', () => {
    show(
      () => null,
      'size in ["S", "M"] and not_in(brand, ["Brand 2"]) and between(price, 10000, 2000001) and (price == 1 or size == "L")',
    );
    expect(names()).toEqual([
      'Remove filter: Size is any of S, M',
      'Remove filter: Brand is not Brand 2',
      'Remove filter: Price is 10K to 2,000,001',
      'Remove filter: Price is 1 or Size is L',
    ]);
    fireEvent.click(screen.getByRole('button', { name: /Brand is not/ }));
    expect(document.activeElement?.getAttribute('aria-label')).toContain('10K');
  });

  it('take an "or" root for one condition', () => {
    const { text } = show(() => null, 'price == 1 or size == "L"');
    fireEvent.click(screen.getByRole('button', { name: 'Remove filter: Price is 1 or Size is L' }));
    expect(text()).toBe('');
  });

  it('speak the language of the filter', async () => {
    show(() => null, 'between(price, 1, 3)', { messages: germanMessages, locale: 'de' });
    expect(names()).toEqual(['Filter entfernen: Price ist 1 bis 3']);
    await countIs('Shirts: 3 von 120');
  });
});

it('renders on a server with the ticks in place and no inline style', () => {
  const html = renderToString(page((filter) => <FacetPanel filter={filter} />, 'size == "M" and price > 3').element);
  expect(html).toContain('data-state="included"');
  expect(html).not.toContain('style=');
});

it('highlights markup as text', () => {
  const { container } = render(<Highlight text="<b>São</b>" search="<b>sao" />);
  expect(container.innerHTML).toBe('<mark class="ff-mark" data-part="match">&lt;b&gt;São</mark>&lt;/b&gt;');
});
