import { expect, type Page } from '@playwright/test';
import { addFilter, enterValue, expectCount, link, part, readJson, test } from './harness';
import { testLooks } from './looks';

interface Match {
  date: string;
  division: string;
  home_team: string;
  home_score: number | null;
}

const matches = (): Match[] => readJson('football.json');

async function expectRows(page: Page, rows: Match[], offset = 0) {
  await expectCount(page, rows.length);
  const homes = rows.slice(offset, offset + 10).map((match) => match.home_team);
  await expect(page.locator('[role=gridcell][data-field=home]')).toHaveText(homes);
}

// East of Greenwich, a Date at local midnight is on the day before in UTC.
test.use({ timezoneId: 'Europe/Berlin' });

test('reads the grid’s own Dates as their days, and adds a condition by keyboard', async ({ page }) => {
  const thatDay = matches().filter(({ date }) => date === '2015-04-25');
  await page.goto(link({ filter: 'date == "2015-04-25"' }));
  await expectRows(page, thatDay);
  await expect(page.locator('[role=gridcell][data-field=date]').first()).toHaveText('4/25/2015');

  await addFilter(page, 'home');
  await enterValue(page, 'fc');
  await expectRows(
    page,
    thatDay.filter((match) => match.home_team.toLowerCase().includes('fc')),
  );
});

test('shares its sort and page with the grid, both ways', async ({ page }) => {
  const header = page.getByRole('columnheader', { name: 'Home goals' });
  const routs = matches().filter((match) => Number(match.home_score) >= 6);
  const byGoals = (sign: number) => routs.toSorted((a, b) => sign * (Number(a.home_score) - Number(b.home_score)));
  await page.goto(link({ filter: 'homeGoals >= 6', sort: 'homeGoals', offset: '10' }));
  await expect(header).toHaveAttribute('aria-sort', 'ascending');
  await expectRows(page, byGoals(1), 10);

  await header.press('Enter');
  await expectRows(page, byGoals(-1));
  await page.getByRole('button', { name: 'Go to next page' }).press('Enter');
  await expectRows(page, byGoals(-1), 10);
  await expect(page).toHaveURL(/sort=--homeGoals&offset=10/);

  await page.goBack();
  await expectRows(page, byGoals(-1));
});

test('survives a link whose page is too large for the grid', async ({ page }) => {
  await page.goto(link({ limit: '500' }));
  await expect(page.getByRole('columnheader', { name: 'League' })).toBeVisible();
});

test('edits the same filter in the builder made of MUI’s components', async ({ page }) => {
  await page.goto(link({ filter: 'homeGoals >= 6' }));
  await page.getByRole('button', { name: 'Advanced filter' }).press('Enter');
  await page.getByRole('region').getByRole('textbox', { name: /value/i }).fill('8');
  await expect(part(page, 'chip')).toContainText('8');
  await expectRows(
    page,
    matches().filter((match) => Number(match.home_score) >= 8),
  );
});

testLooks({
  address: link({ filter: 'league == "Serie A" and homeGoals >= 5', sort: '-date' }),
  cells: '[role=gridcell]',
  switchTo: (page) => page.getByRole('button', { name: 'Switch theme' }).click(),
});
