import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expectAccessible, THEMES } from '../support';
import { choose, expectCount, pick, reports, type Report } from './reports';

const link = (filter: string, path = '/') => `${path}?${new URLSearchParams({ filter })}`;

async function expectResult(page: Page, matches: (report: Report) => boolean, map: object) {
  const output = page.getByRole('region', { name: 'Filter map' }).locator('pre');
  await expect.poll(async () => JSON.parse((await output.textContent())!)).toEqual(map);
  await expectCount(page, reports.filter(matches).length);
}

test('a nested filter, built in the interface, gives the right rows and map at each step', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('tbody tr').first()).toBeVisible({ timeout: 90_000 });
  await page.getByRole('button', { name: 'Show outputs' }).click();
  await expectResult(page, () => true, {});

  await page.locator('[data-part=add-filter]').click();
  await pick(page, 'Phase', 'Climb');
  await expectResult(page, ({ phase }) => phase === 'Climb', { and: [{ phase: { eq: 'Climb' } }] });
  await page.getByRole('combobox').fill('Approach');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  const inPhase = ({ phase }: Report) => phase === 'Climb' || phase === 'Approach';
  const phases = { phase: { in: ['Climb', 'Approach'] } };
  await expect(page.locator('[data-part=chip]')).toContainText('is any of');
  await expectResult(page, inPhase, { and: [phases] });

  await page.getByRole('button', { name: 'Builder', exact: true }).click();
  await page.getByRole('button', { name: 'Add group' }).click();
  const group = page.locator('[data-part=group] [data-part=group]');
  const rows = group.locator('[data-part=predicate]');
  await expect(group.getByRole('button', { name: /^Match/ })).toHaveText('any');
  await expectResult(page, inPhase, { and: [phases] });

  await pick(page, 'Airport', 'State', 'Texas');
  await page.keyboard.press('Escape');
  const texas = { airport: { state: { eq: 'Texas' } } };
  await expectResult(page, (report) => inPhase(report) && report.state === 'Texas', { and: [phases, { or: [texas] }] });

  await group.getByRole('button', { name: 'Add condition' }).click();
  await pick(page, 'Outcome', 'Damaged', 'Repair cost');
  await choose(page, rows.last().getByRole('button', { name: /^Operator/ }), 'more than');
  await rows.last().getByRole('textbox').fill('5,000');
  const costly = (type: string) => ({
    and: [{ outcome: { at_path: ['type'], eq: type } }, { repair_cost: { greater_than: 5000 } }],
  });
  const matches = (damaged: boolean) => (report: Report) =>
    inPhase(report) && (report.state === 'Texas' || (report.damaged === damaged && report.repair > 5000));
  await expectResult(page, matches(true), { and: [phases, { or: [texas, costly('damaged')] }] });
  await expect(page.getByRole('region', { name: 'Expression', exact: true })).toContainText(
    '(airport.state == "Texas" or outcome.damaged.repair_cost > 5000)',
  );

  await choose(page, rows.last().getByRole('button', { name: /^Type/ }), 'Undamaged');
  await expectResult(page, matches(false), { and: [phases, { or: [texas, costly('undamaged')] }] });

  await choose(page, group.getByRole('button', { name: /^Actions for Any/ }), 'Remove');
  await expectResult(page, inPhase, { and: [phases] });
});

test('sorting and pages are in the URL, and survive a reload', async ({ page }) => {
  await page.goto(link('phase == "Descent"'));
  const descents = reports.filter(({ phase }) => phase === 'Descent');
  const speeds = descents.filter(({ speed }) => speed).sort((a, b) => +b.speed! - +a.speed! || a.id - b.id);
  await page.getByRole('columnheader').getByRole('button', { name: 'Speed', exact: true }).click();
  const firstRow = page.locator('tbody tr').first().getByRole('button', { name: /^Edit/ });
  await expect(firstRow).toHaveAccessibleName(`Edit report ${speeds[0]!.id}`);
  await page.getByRole('button', { name: 'Next page' }).click();
  await expect(page).toHaveURL(/offset=25/);
  await page.reload();
  await expect(firstRow).toHaveAccessibleName(`Edit report ${speeds[25]!.id}`);
  await expectCount(page, descents.length);
});

test('a link with a mistake shows its cause and no rows', async ({ page }) => {
  await page.goto(link('phaze == "Climb"'));
  await expect(page.getByRole('alert').filter({ hasText: 'Did you mean "phase"?' }).first()).toBeVisible();
  await expect(page.locator('tbody tr')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Export' })).toBeDisabled();
});

test('Export downloads every filtered row, not just the page', async ({ page }) => {
  await page.goto(link('phase == "Approach"'));
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 60_000 }),
    page.getByRole('link', { name: 'Export' }).click(),
  ]);
  const [header, ...lines] = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(header).toMatch(/^Report number,Date,Phase/);
  expect(lines.map((line) => parseInt(line)).sort((a, b) => a - b)).toEqual(
    reports.filter(({ phase }) => phase === 'Approach').map(({ id }) => id),
  );
});

test('airports are filtered by their strikes, and link to them', async ({ page }) => {
  await page.goto(link('exists(strikes, species.name == "Canada goose" and phase == "Climb")', '/airports'));
  const hit = reports.filter(({ species, phase }) => species === 'Canada goose' && phase === 'Climb');
  await expectCount(page, new Set(hit.map(({ airport }) => airport)).size);
  const airport = page.locator('tbody').getByRole('link').first();
  const name = (await airport.textContent())!;
  await airport.click();
  await expect(page.locator('[data-part=chip]')).toContainText(name);
  await expectCount(page, reports.filter((report) => report.airport === name.toUpperCase()).length);
});

for (const colorScheme of THEMES) {
  test(`the dashboard and its dialog are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(link('phase == "Taxi"'));
    await expectCount(page, 18);
    await expectAccessible(page);
    await page
      .getByRole('button', { name: /^Edit report/ })
      .first()
      .click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
  });
}
