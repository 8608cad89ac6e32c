import { expect, type Page } from '@playwright/test';
import {
  addFilter,
  closePopover,
  column,
  enterValue,
  expectCount,
  link,
  part,
  readJson,
  test,
  visitLazyParts,
} from './harness';
import { expectOnTop, testLooks } from './looks';

interface Quake {
  place: string;
  time: number;
  mag: number;
  net: string;
  felt: number | null;
}

function quakes(): Quake[] {
  const { features } = readJson('earthquakes.json');
  return features.map(({ properties }: any) => properties);
}

const newestFirst = (rows: Quake[]) => rows.toSorted((a, b) => b.time - a.time);
const chicagoDay = ({ time }: Quake) => new Date(time).toLocaleDateString('en-US', { timeZone: 'America/Chicago' });

async function expectRows(page: Page, rows: Quake[], offset = 0) {
  await expectCount(page, rows.length);
  await expect(column(page, 1)).toHaveText(rows.slice(offset, offset + 12).map(({ place }) => place));
}

async function pickCell(page: Page, position: number, item: 'Show' | 'Hide') {
  await column(page, position).first().getByRole('button').press('Enter');
  await page.getByRole('menuitem', { name: item }).press('Enter');
}

test('opens a link, adds a condition by keyboard, and keeps both in the history', async ({ page }) => {
  const alaskan = newestFirst(quakes()).filter(({ net }) => net === 'ak');
  const nearKodiak = alaskan.filter(({ place }) => place.includes('Kodiak'));
  await page.goto(link({ filter: 'network == "ak"', sort: '-time' }));
  await expectRows(page, alaskan);

  await addFilter(page, 'place');
  await enterValue(page, 'kodiak');
  await expectRows(page, nearKodiak);
  await expect(page).toHaveURL(/kodiak/);
  await page.reload();
  await expect(part(page, 'chip')).toHaveCount(2);

  await visitLazyParts(page, 'time >= "2018-02-06T06:00:00Z"');
  await expectRows(
    page,
    newestFirst(quakes()).filter(({ time }) => time >= Date.parse('2018-02-06T06:00:00Z')),
  );
  await page.goBack();
  await expectRows(page, nearKodiak);
});

test('sorts and pages from the table, and filters from a column’s header', async ({ page }) => {
  const header = (name: string) => page.getByRole('columnheader', { name });
  await page.goto('/');
  await header('Time').getByRole('button').first().press('Enter');
  await expect(header('Time')).toHaveAttribute('aria-sort', 'descending');
  await page.getByRole('button', { name: 'Next page' }).press('Enter');
  await expectRows(page, newestFirst(quakes()), 12);

  const button = header('Network').getByRole('button').last();
  await button.press('Enter');
  await expectOnTop(part(page, 'popover'));
  await page.getByRole('option', { name: 'Hawaii' }).click();
  await closePopover(page);
  await expect(button).toBeFocused();
  await expectRows(
    page,
    newestFirst(quakes()).filter(({ net }) => net === 'hv'),
  );
  await expect(part(page, 'chip')).toHaveCount(1);
});

test('filters by a cell: an empty one, a value to hide, and a Date as its day', async ({ page }) => {
  await page.goto(link({ sort: '-time' }));
  const unfelt = newestFirst(quakes()).filter(({ felt }) => felt === null);
  await pickCell(page, 7, 'Show');
  await expectRows(page, unfelt);

  const others = unfelt.filter(({ net }) => net !== unfelt[0].net);
  await pickCell(page, 6, 'Hide');
  await expectRows(page, others);

  await pickCell(page, 2, 'Show');
  await expectRows(
    page,
    others.filter((quake) => chicagoDay(quake) === chicagoDay(others[0])),
  );
});

testLooks({
  address: link({ filter: 'network in ["ak", "us"] and magnitude >= 3', sort: '-magnitude' }),
  cells: 'td',
  async switchTo(page, scheme) {
    if (scheme === 'dark') await page.getByRole('button', { name: 'Switch theme' }).click();
  },
});
