import { expect, type Page } from '@playwright/test';
import { expectCount, link, part, readCsv, test } from './harness';
import { testLooks } from './looks';

const days = () => readCsv('seattle-weather.csv');
const cell = (page: Page, row: number, field: string) => page.locator(`[row-index="${row}"] [col-id=${field}]`);

async function expectRows(page: Page, rows: Record<string, string>[]) {
  await expectCount(page, rows.length);
  // The grid's rows stand in the document in any order.
  for (const [index, { date }] of rows.slice(0, 10).entries())
    await expect(cell(page, index, 'date')).toHaveText([date]);
}

test('shares its sort with the grid, both ways', async ({ page }) => {
  const header = (name: string) => page.getByRole('columnheader', { name });
  const snowy = days().filter(({ weather }) => weather === 'snow');
  const windiestFirst = snowy.toSorted((a, b) => Number(b.wind) - Number(a.wind));
  await page.goto(link({ filter: 'weather == "snow"', sort: '-wind' }));
  await expect(header('Wind')).toHaveAttribute('aria-sort', 'descending');
  await expectRows(page, windiestFirst);

  await header('Low').press('Enter');
  await expectRows(
    page,
    snowy.toSorted((a, b) => Number(a.temp_min) - Number(b.temp_min)),
  );
  await expect(page).toHaveURL(/sort=low/);

  await page.goBack();
  await expectRows(page, windiestFirst);
  await expect(header('Low')).toHaveAttribute('aria-sort', 'none');
});

test('filters by a cell, on a double click or Enter', async ({ page }) => {
  await page.goto('/');
  await expectRows(page, days());
  const alike = days().filter(({ weather }) => weather === days()[1].weather);
  await cell(page, 1, 'weather').dblclick();
  await expectRows(page, alike);

  await cell(page, 0, 'high').press('Enter');
  await expectRows(
    page,
    alike.filter(({ temp_max }) => temp_max === alike[0].temp_max),
  );
  await expect(part(page, 'chip')).toHaveCount(2);
});

testLooks({
  address: link({ filter: 'weather in ["rain", "snow"] and wind > 5', sort: '-rain' }),
  cells: '[role=gridcell]',
});
