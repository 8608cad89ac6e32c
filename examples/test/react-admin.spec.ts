import { expect, type Page } from '@playwright/test';
import { addFilter, closePopover, column, enterValue, part, readJson, test } from './harness';
import { testLooks } from './looks';

interface Penguin {
  id: number;
  Species: string;
  Island: string;
  'Body Mass (g)': number | null;
}

const penguins = (): Penguin[] =>
  readJson('penguins.json').map((bird: object, index: number) => ({ ...bird, id: index + 1 }));

function listLink(filter: string) {
  const where = String(new URLSearchParams({ filter }));
  return `/#/penguins?${new URLSearchParams({ filter: JSON.stringify({ where }) })}`;
}

async function expectRows(page: Page, rows: Penguin[], offset = 0) {
  await expect(column(page, 1)).toHaveText(rows.slice(offset, offset + 10).map(({ id }) => String(id)));
  await expect(page.locator('.MuiTablePagination-displayedRows')).toHaveText(new RegExp(` of ${rows.length}$`));
}

test('keeps the filter in the list’s state, through paging, a reload and Back', async ({ page }) => {
  const onDream = penguins().filter(({ Island }) => Island === 'Dream');
  const chinstraps = onDream.filter(({ Species }) => Species === 'Chinstrap');
  await page.goto(listLink('island == "Dream"'));
  await expectRows(page, onDream);

  await addFilter(page, 'species');
  await page.getByRole('option', { name: 'Chinstrap' }).click();
  await closePopover(page);
  await expectRows(page, chinstraps);
  await page.getByRole('button', { name: 'Go to next page' }).press('Enter');
  await expectRows(page, chinstraps, 10);

  await page.reload();
  await expect(part(page, 'chip')).toHaveCount(2);
  await expectRows(page, chinstraps, 10);
  await page.goBack();
  await page.goBack();
  await expectRows(page, onDream);
  await expect(part(page, 'chip')).toHaveCount(1);

  await part(page, 'remove').click();
  await expectRows(page, penguins());
});

test('keeps a new condition while it has no value, which text cannot hold', async ({ page }) => {
  await page.clock.install();
  await page.goto('/');
  await addFilter(page, 'mass', 'more than');
  await page.clock.runFor(10_000);
  await enterValue(page, '3800');
  await expectRows(
    page,
    penguins().filter((bird) => Number(bird['Body Mass (g)']) > 3800),
  );
});

test('keeps its chips when nothing matches', async ({ page }) => {
  await page.goto(listLink('mass > 9000'));
  await expect(page.getByText('No Penguins found')).toBeVisible();
  await page.getByRole('button', { name: 'Clear filters', exact: true }).last().click();
  await expectRows(page, penguins());
  await expect(part(page, 'chip')).toHaveCount(0);
});

testLooks({
  address: listLink('species in ["Adelie", "Gentoo"] and mass >= 4500'),
  cells: 'tbody td',
  switchTo: (page) => page.getByRole('button', { name: 'Toggle light/dark mode' }).click(),
});
