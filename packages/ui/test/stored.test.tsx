// @vitest-environment happy-dom
// What version 0.2.0 left in people's links and browsers. Add samples; never change one.
import { cleanup, render, screen } from '@testing-library/react';
import { defineSchema } from 'filterform';
import { useRowFilter } from 'filterform/table';
import { FilterToolbar } from 'filterform/ui';
import { afterEach, expect, it } from 'vitest';

const { city } = defineSchema({ city: { attributes: { id: 'integer', name: 'string', population: 'integer' } } });
const cities = [
  { id: 1, name: 'Villeparisis', population: 26_000 },
  { id: 2, name: 'Parisot', population: 600 },
  { id: 3, name: 'Paris', population: 25_000 },
  { id: 4, name: 'Paris', population: 2_100_000 },
  { id: 5, name: 'Lyon', population: 520_000 },
];

function Page({ link = '', params }: { link?: string; params?: string }) {
  const url = { searchParams: new URLSearchParams(link), navigate: () => undefined };
  const { filter, rows } = useRowFilter(city, cities, params ? { defaultValue: JSON.parse(params) } : { url });
  return (
    <>
      <FilterToolbar filter={filter} />
      <p data-testid="ids">{rows.map(({ id }) => id).join()}</p>
    </>
  );
}

const ids = () => screen.getByTestId('ids').textContent;

afterEach(() => {
  cleanup();
  localStorage.clear();
  sessionStorage.clear();
});

it('opens a link that sorts by best match', () => {
  render(<Page link="sort=_match%2C-population&q=paris" />);
  expect(ids()).toBe('4,3,2,1');
});

it('opens params that sort by best match', () => {
  const params =
    '{"version":1,"root":{"kind":"group","id":"c1","negated":false,"enabled":true,"locked":false,"operator":"and","components":[]},"sort":[{"id":"s1","field":"_match","direction":"asc"}],"search":"paris","page":{}}';
  render(<Page params={params} />);
  expect(ids()).toBe('3,4,2,1');
});

it('opens a long link from the storage of its tab', () => {
  sessionStorage.setItem('filterform:link:1234-5678', 'filter=population+%3E+1000&q=paris');
  render(<Page link="filter%5Bstored%5D=1234-5678&sort=population" />);
  expect(ids()).toBe('3,1,4');
});

it('opens in the remembered mode', () => {
  localStorage.setItem('filterform:mode:city:chips', 'builder');
  render(<Page />);
  expect(screen.getByRole('button', { name: 'Builder' }).getAttribute('aria-pressed')).toBe('true');
});
