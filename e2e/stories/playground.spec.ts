import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory } from '../support';
import { button } from './conditions';

const STORY = 'playground--paste-a-schema';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const rows = (page: Page) => region(page, 'Matching rows').locator('tbody tr');
const pasted = (page: Page) => page.getByRole('textbox', { name: 'Schema or rows' });

async function filterBy(page: Page, text: string) {
  await button(page, 'Text').press('Enter');
  await page.getByRole('textbox', { name: 'Filter as text' }).fill(text);
}

test('a dropped CSV is filtered for each target, and a link brings all of it back as text', async ({ page }) => {
  const markup = '<img src=x onerror=document.title=1>';
  const csv = `name,wing_span\n${markup},2.5\nWren,0.2\n`;
  await openStory(page, STORY);
  await expect(region(page, 'MongoDB')).toContainText('paid');
  await expectAccessible(page);
  const dataTransfer = await page.evaluateHandle((text) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([text], 'Birds.csv'));
    return dropped;
  }, csv);
  await pasted(page).dispatchEvent('drop', { dataTransfer });
  await expect(rows(page)).toHaveCount(2);
  await filterBy(page, 'wing_span > 2');
  await expect(rows(page)).toHaveText([`${markup}2.5`]);
  await expect(region(page, 'MySQL')).toContainText('`birds`.`wing_span`');

  await button(page, 'Copy link').press('Enter');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(pasted(page)).toHaveValue(csv);
  await expect(rows(page)).toHaveText([`${markup}2.5`]);
  await expect(region(page, 'Filter text')).toContainText('wing_span > 2');
  await expect(page.locator('main img')).toHaveCount(0);
});

test('a schema gets rows, a saved query opens, and a refusal stands in its target’s place', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await openStory(page, STORY, 'dark');
  await pasted(page).fill('{ a: { attributes: { id: "intger" } } }');
  await expect(page.locator('#playground-reading')).toContainText('intger');
  await button(page, 'Prisma').press('Enter');
  await expect(page.getByText('Read as a Prisma schema. The rows are made up.')).toBeVisible();

  await page.getByText('Open a query saved by react-querybuilder').press('Enter');
  const saved = { combinator: 'and', rules: [{ field: 'id', operator: '<', value: '4' }] };
  await page.getByRole('textbox', { name: 'Saved query' }).fill(JSON.stringify(saved));
  await button(page, 'Open query').press('Enter');
  await expect(rows(page)).toHaveCount(3);

  await filterBy(page, 'total * 2 > id');
  await expect(page.locator('[data-refused]').getByRole('region', { name: 'Prisma' })).toContainText('Prisma');
  await expect(region(page, 'PostgreSQL')).toContainText('*');
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  await button(page, 'Back to my text').press('Enter');
  await expect(pasted(page)).toHaveValue(/intger/);
});
