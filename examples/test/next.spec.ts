import { expect, type Page } from '@playwright/test';
import { addFilter, closePopover, column, expectCount, link, part, readJson, test, visitLazyParts } from './harness';
import { testLooks } from './looks';

interface Flight {
  date: string;
  delay: number;
  origin: string;
  destination: string;
}

const flights = (): Flight[] => readJson('flights-2k.json');
const latestFirst = (rows: Flight[]) => rows.toSorted((a, b) => b.delay - a.delay);

async function expectRows(page: Page, rows: Flight[], offset = 0) {
  const shown = rows.slice(offset, offset + 12);
  await expect(column(page, 5)).toHaveText(shown.map(({ delay }) => `${delay} min`));
  await expect(column(page, 3).locator('b')).toHaveText(shown.map(({ destination }) => destination));
  await expectCount(page, rows.length);
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('shows the rows and the chips of a link', async ({ page }) => {
    await page.goto(link({ filter: 'origin.city == "Seattle"', sort: '-delay', offset: '12' }));
    await expectRows(
      page,
      latestFirst(flights()).filter(({ origin }) => origin === 'SEA'),
      12,
    );
    await expect(part(page, 'chip')).toContainText('Seattle');
  });

  test('shows no rows for a link that it cannot read', async ({ page }) => {
    await page.goto(link({ filter: 'gate == 4' }));
    await expect(part(page, 'chip')).toHaveAttribute('data-invalid');
    await expect(column(page, 1)).toHaveCount(0);
  });
});

test('picks a related record, turns a page, and keeps both in the router', async ({ page }) => {
  const late = latestFirst(flights()).filter(({ delay }) => delay > 0);
  const fromOHare = late.filter(({ origin }) => origin === 'ORD');
  await page.goto(link({ filter: 'delay > 0', sort: '-delay' }), { waitUntil: 'networkidle' });
  await expectRows(page, late);

  await addFilter(page, 'origin');
  await page.getByRole('option', { name: 'Hare' }).click();
  await closePopover(page);
  await expectRows(page, fromOHare);
  await expect(page).toHaveURL(/ORD/);
  await page.getByRole('button', { name: 'Next', exact: true }).press('Enter');
  await expectRows(page, fromOHare, 12);
  await expect(page).toHaveURL(/offset=12/);
  await page.reload({ waitUntil: 'networkidle' });
  await expect(part(page, 'chip')).toHaveCount(2);

  await visitLazyParts(page, 'between(date, "2001-03-01", "2001-03-31")');
  await expectRows(
    page,
    latestFirst(flights()).filter(({ date }) => date.startsWith('2001/03')),
  );
  await page.goBack();
  await expectRows(page, fromOHare, 12);
});

testLooks({ address: link({ filter: 'origin.id in ["ORD", "SEA"] and distance > 500', sort: '-date' }), cells: 'td' });
