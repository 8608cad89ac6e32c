// What the examples' tests share: a page that must stay silent, the raw data, and the gestures of a user.

import { test as base, expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Fails on any error or warning in the console, which is also where a browser reports a broken security policy. */
export const test = base.extend<{ complaints: string[] }>({
  complaints: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

/** A file of the data package, as installed for the example under test. */
function dataFile(name: string) {
  const example = join(process.env.EXAMPLES_FOLDER ?? '', test.info().project.name);
  return readFileSync(join(example, 'node_modules/vega-datasets/data', name), 'utf8');
}

export const readJson = (name: string) => JSON.parse(dataFile(name));

/** For files that have no quoted cells. */
export function readCsv(name: string): Record<string, string>[] {
  const [heads, ...lines] = dataFile(name)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return lines.map((cells) => Object.fromEntries(heads.map((head, index) => [head, cells[index]])));
}

export const link = (params: Record<string, string>) => `/?${new URLSearchParams(params)}`;

export const part = (page: Page, name: string) => page.locator(`[data-part=${name}]`);

/** The cells of one column of a plain table, counted from 1. */
export const column = (page: Page, position: number) => page.locator(`tbody td:nth-child(${position})`);

export async function expectCount(page: Page, count: number) {
  await expect(part(page, 'result-count')).toHaveText(new RegExp(`^${count.toLocaleString('en-US')} `));
}

/** Starts a condition from the keyboard, and leaves its editor open. A number asks for its `operator` first. */
export async function addFilter(page: Page, field: string, operator?: string) {
  await part(page, 'add-filter').press('Enter');
  await part(page, 'popover').getByRole('combobox').fill(field);
  await page.keyboard.press('Enter');
  if (operator) await page.getByRole('menuitemradio', { name: operator }).press('Enter');
  await expect(part(page, 'value-editor')).toBeVisible();
}

/** Types into the open editor, which must have the focus, and confirms. */
export async function enterValue(page: Page, value: string) {
  await expect(part(page, 'value-editor').locator('input:focus')).toBeVisible();
  await page.keyboard.type(value);
  await page.keyboard.press('Enter');
}

export async function closePopover(page: Page) {
  await page.keyboard.press('Escape');
  await expect(part(page, 'popover')).toHaveCount(0);
}

/** Opens each part that loads lazily, on a page whose only condition becomes `dates`, a test of a date field. */
export async function visitLazyParts(page: Page, dates: string) {
  await page.getByRole('button', { name: 'Builder', exact: true }).click();
  await page
    .getByRole('button', { name: /^Operator/ })
    .first()
    .click();
  await expect(page.getByRole('menu')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Text', exact: true }).click();
  await page.locator('textarea').fill(dates);
  await expect.poll(() => new URL(page.url()).searchParams.get('filter')).toBe(dates);
  await page.getByRole('button', { name: 'Chips', exact: true }).click();
  await part(page, 'chip').locator('[data-part=value]').click();
  await expect(part(page, 'calendar').getByRole('grid').first()).toBeVisible();
  await closePopover(page);
}
