// The dashboard opens on something to look at, holds still, and loses nothing that the user made.
import { expect, test, type Locator, type Page } from '@playwright/test';
import { expectAccessible } from '../support';
import { choose, expectCount, reports } from './reports';

const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
const firstRow = (page: Page) => page.locator('tbody tr').first();

async function open(page: Page, query: Record<string, string> = {}) {
  await page.goto(`/?${new URLSearchParams(query)}`);
  await expect(firstRow(page)).toBeVisible({ timeout: 90_000 });
}

test('every column is in sight at 1280 px, and the outputs never cover the first row', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await open(page);
  for (const name of ['Time of day', 'State', 'Aircraft', 'Damage level', 'Speed'])
    await expect(page.getByRole('button', { name: new RegExp(`^Filter by .*${name}$`) }).first()).toBeInViewport();
  const scroller = page.getByRole('region', { name: 'Strikes' });
  expect(await scroller.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await button(page, 'Show outputs').click();
  await expect(firstRow(page).getByRole('button', { name: /^Edit/ })).toBeInViewport({ ratio: 1 });

  // 200% zoom.
  await page.setViewportSize({ width: 640, height: 500 });
  const outputs = page.getByRole('complementary', { name: 'Outputs' });
  await expect(outputs).toBeInViewport();
  expect((await outputs.boundingBox())!.y).toBeGreaterThan((await firstRow(page).boundingBox())!.y);
});

test('the example views select rows, and one that is changed or deleted stays so', async ({ page }) => {
  await open(page);
  const examples = page.getByRole('group', { name: 'Open a view' }).getByRole('button');
  await expect(examples).toHaveCount(3);
  await examples.filter({ hasText: 'Texas' }).click();
  const inStates = reports.filter(({ state }) => state === 'Texas' || state === 'California');
  await expectCount(page, inStates.filter(({ date }) => date!.startsWith('1999')).length);
  await page.locator('[data-part=chip] [data-part=remove]').last().click();
  await button(page, 'Views: Texas and California, 1999 (modified)').click();
  await expect(button(page, 'Update view Texas and California, 1999')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Update view Texas and California, 1999').click();
  await button(page, 'Delete view Costly at night').click();
  await expect(examples).toHaveCount(2);
  await open(page);
  await expect(examples).toHaveCount(2);
  await examples.filter({ hasText: 'Texas' }).click();
  await expectCount(page, inStates.length);
});

test('Clear is undone from the table, and the sidebar does not reload the page', async ({ page }) => {
  await open(page, { filter: 'phase == "Taxi"' });
  await button(page, 'Clear').click();
  await expectCount(page, reports.length);
  await firstRow(page)
    .getByRole('cell')
    .first()
    .click({ position: { x: 4, y: 4 } });
  await page.keyboard.press('Control+z');
  const taxiing = reports.filter(({ phase }) => phase === 'Taxi').length;
  await expectCount(page, taxiing);

  const loadedAt = await page.evaluate(() => performance.timeOrigin);
  await page.getByRole('link', { name: 'Airports' }).click();
  await expectCount(page, new Set(reports.map(({ airport }) => airport)).size);
  await expect(page).toHaveTitle(/^Airports/);
  await page.goBack();
  await expectCount(page, taxiing);
  await page.getByRole('link', { name: 'Wildlife strikes' }).click();
  await expectCount(page, reports.length);
  expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt);
});

test('damage sorts by severity', async ({ page }) => {
  await open(page, { sort: 'outcome.damaged.level' });
  await expect(firstRow(page)).toContainText('Minor');
  await button(page, 'Damage level').click();
  await expect(firstRow(page)).toContainText('Class B');
});

test('rows dim while they are stale, and the heading holds still when a failure takes their place', async ({
  page,
}) => {
  await open(page);
  const heading = page.locator('thead');
  const before = await heading.boundingBox();
  let fail = () => {};
  const failing = new Promise<void>((resolve) => {
    fail = resolve;
  });
  await page.route('**/api/**', (route) => failing.then(() => route.abort()));
  await page.getByRole('searchbox').fill('gull');
  for (const stale of ['tbody', '.table footer span', '[data-part=result-count]'])
    await expect(page.locator(stale)).not.toHaveCSS('opacity', '1');
  fail();
  await expect(page.locator('.notice')).toBeInViewport();
  await expect(page.locator('tbody tr')).toHaveCount(0);
  expect((await heading.boundingBox())!.y).toBe(before!.y);
});

test('a value that cannot be read does not move the table', async ({ page }) => {
  await open(page, { filter: 'speed == 120' });
  const before = await firstRow(page).boundingBox();
  await page.locator('[data-part=chip] [data-part=value]').click();
  await page.getByRole('dialog').getByRole('textbox').fill('fast');
  await page.keyboard.press('Enter');
  await expect(page.locator('.notice')).toBeVisible();
  expect((await firstRow(page).boundingBox())!.y).toBe(before!.y);
});

test('an edit keeps its costs, its buttons and its dialog', async ({ page }) => {
  const { id } = reports.find(({ phase, damaged }) => phase === 'Climb' && !damaged)!;
  await open(page, { filter: `id == ${id}` });
  const edit = button(page, `Edit report ${id}`);
  await edit.click();
  const dialog = page.getByRole('dialog');
  const repair = dialog.getByRole('textbox', { name: 'Repair cost' });
  const type = dialog.getByRole('button', { name: /^Outcome type/ });
  await repair.fill('5000');
  const before = await type.boundingBox();
  await dialog.getByRole('textbox', { name: 'Speed' }).fill('900');
  await choose(page, type, 'Damaged');
  await expect(dialog.getByRole('alert')).toContainText('700');
  expect((await type.boundingBox())!.y).toBe(before!.y);
  await expect(repair).toHaveValue(/^5,?000$/);

  await repair.press('Escape');
  await expect(button(page, 'Keep editing')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(repair).toBeFocused();
  await button(dialog, 'Cancel').click();
  await button(page, 'Discard').click();
  await expect(edit).toBeFocused();
  await edit.click();
  await repair.press('Escape');
  await expect(edit).toBeFocused();
});

test('the filter becomes an alert, which names its records and can be edited', async ({ page }) => {
  const name = `Geese ${Date.now()}`;
  const geese = reports.filter(({ species }) => species === 'Canada goose');
  await open(page, { filter: `id == ${geese[0]!.id}` });
  await choose(page, button(page, 'Filter by this cell: Species'), 'Show rows like this');
  await page.locator('[data-part=chip] [data-part=remove]').first().click();
  await button(page, 'Save as alert').click();
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await button(page, 'Create alert').click();
  await expect(page).toHaveURL(/alerts$/);
  await page.reload();
  const saved = page.getByRole('row').filter({ hasText: name });
  await expect(saved).toContainText(new RegExp(`Species is Canada goose\\.?${geese.length}`));

  await button(page, `Edit ${name}`).click();
  await page.getByRole('textbox', { name: 'Name' }).fill(`${name} apart`);
  await choose(page, page.getByRole('dialog').getByRole('button', { name: /^Operator/ }), 'is not');
  await button(page, 'Save').click();
  await expect(saved).toHaveCount(1);
  await expect(saved).toContainText(/apart.*Species is not Canada goose/);
});
