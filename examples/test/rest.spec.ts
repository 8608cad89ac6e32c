import { expect, type Page } from '@playwright/test';
import {
  addFilter,
  closePopover,
  column,
  enterValue,
  expectCount,
  link,
  part,
  readCsv,
  test,
  visitLazyParts,
} from './harness';
import { testLooks } from './looks';

function strikes() {
  return readCsv('birdstrikes.csv').map((line) => ({
    date: line['Flight Date'],
    species: line['Wildlife Species'],
    damage: line['Effect Amount of damage'],
    cost: Number(line['Cost Total $']),
  }));
}

async function expectRows(page: Page, rows: { species: string }[], offset = 0) {
  await expectCount(page, rows.length);
  await expect(column(page, 2)).toHaveText(rows.slice(offset, offset + 12).map(({ species }) => species));
}

/** The query of each request to the API, from now on. */
function watchRequests(page: Page) {
  const queries: string[] = [];
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url());
    if (pathname === '/api/strikes') queries.push(search);
  });
  return queries;
}

test('asks the API in its own parameters, and loads every lazy part under the policy', async ({ page }) => {
  const queries = watchRequests(page);
  const dearestFirst = strikes().toSorted((a, b) => b.cost - a.cost);
  const costly = dearestFirst.filter(({ damage, cost }) => ['Minor', 'Medium'].includes(damage) && cost >= 5000);
  const unknown = costly.filter(({ species }) => species.includes('Unknown'));
  await page.goto(link({ filter: 'damage in ["Minor", "Medium"] and cost >= 5000', sort: '-cost' }));
  await expectRows(page, costly);
  expect(queries).toContain('?damage=Minor&damage=Medium&cost_gte=5000&sort=-cost&limit=12');
  await page.getByRole('button', { name: 'Next', exact: true }).press('Enter');
  await expectRows(page, costly, 12);

  await addFilter(page, 'species');
  await enterValue(page, 'unknown');
  await expectRows(page, unknown);
  await expect(page).toHaveURL(/unknown/);
  await page.reload();
  await expect(part(page, 'chip')).toHaveCount(3);

  await visitLazyParts(page, 'between(date, "2001-03-01", "2001-03-31")');
  await expectRows(
    page,
    dearestFirst.filter(({ date }) => date.startsWith('2001-03')),
  );
  expect(queries).toContain('?date_gte=2001-03-01&date_lte=2001-03-31&sort=-cost&limit=12');
  await page.goBack();
  await expectRows(page, unknown);
});

test('offers nothing that the API cannot say', async ({ page }) => {
  await page.goto(link({ filter: 'damage == "Minor"' }));
  await part(page, 'chip').locator('[data-part=value]').press('Enter');
  await expect(page.getByRole('option')).toHaveCount(4);
  await closePopover(page);
  await page.getByRole('button', { name: 'Builder', exact: true }).click();
  await expect(part(page, 'add-predicate')).toBeVisible();
  await expect(part(page, 'add-group')).toHaveCount(0);
});

test('sends nothing for a link that the API cannot say', async ({ page }) => {
  const queries = watchRequests(page);
  await page.goto(link({ filter: 'damage == "Minor" or cost >= 5000' }));
  await expect(part(page, 'error').first()).toBeVisible();
  expect(queries).toEqual([]);
});

test('says so when the API fails', async ({ page }) => {
  await page.route('**/api/strikes*', (route) => route.fulfill({ body: 'Down for repairs' }));
  await page.goto('/');
  await expect(page.getByRole('alert')).toHaveText('The strikes could not be loaded.');
});

test('is served under a policy whose violations these tests would see', async ({ page, complaints }) => {
  await page.goto('/');
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => complaints).toEqual([expect.stringContaining('Content Security Policy')]);
  complaints.length = 0;
});

testLooks({
  address: link({ filter: 'damage in ["Minor", "Substantial"] and cost >= 5000', sort: '-date' }),
  cells: 'td',
});
