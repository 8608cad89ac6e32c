import { expect, test, type Page } from '@playwright/test';
import { expectAccessible } from '../support';
import { choose, expectCount, reports } from './reports';

const header = (page: Page, name: string) => page.getByRole('button', { name: new RegExp(`^Filter by ${name}`) });

async function open(page: Page) {
  await page.goto('/?sort=id');
  await expect(page.locator('tbody tr').first()).toBeVisible({ timeout: 90_000 });
}

test("a column's filter narrows the rows, shows as a chip and does not sort", async ({ page }) => {
  await open(page);
  await header(page, 'Speed').click();
  await choose(page, page.getByRole('dialog').getByRole('button', { name: /^Operator/ }), 'more than');
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await page.keyboard.type('250');
  await expectCount(page, reports.filter(({ speed }) => Number(speed) > 250).length);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(header(page, 'Speed, active')).toBeFocused();
  await expect(page.locator('[data-part=chip]')).toContainText('more than');
  await expect(page.locator('th[aria-sort]')).toHaveCount(0);
});

test('a cell filters by pointer and by keyboard', async ({ page }) => {
  await open(page);
  const [first] = reports;
  const rows = page.locator('tbody tr');
  await choose(page, rows.first().getByRole('button', { name: 'Filter by this cell: Airport' }), 'Show rows like this');
  const atAirport = reports.filter(({ airport }) => airport === first!.airport);
  await expectCount(page, atAirport.length);
  await expect(page.getByRole('region', { name: 'Strikes' })).toBeFocused();

  await header(page, 'Speed').focus();
  for (const key of ['Tab', 'ArrowDown', ...Array<string>(7).fill('ArrowRight')]) await page.keyboard.press(key);
  await expect(rows.nth(1).getByRole('button', { name: 'Filter by this cell: Phase' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Hide rows like this' }).press('Enter');
  await expectCount(page, atAirport.filter(({ phase }) => phase !== atAirport[1]!.phase).length);
});

test('a request that arrives in chunks is read, up to the limit', async ({ baseURL }) => {
  const post = (text: string) => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, duplex: 'half' };
    return fetch(new URL('/api/alert/new', baseURL), { ...init, body: new Blob([text]).stream() });
  };
  expect(await (await post('[]')).json()).toMatchObject({ errors: [{ message: 'Send a JSON object.' }] });
  expect((await post(' '.repeat(2_000_001))).status).toBe(413);
});
