import { expect, type Locator, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';

const file = new URL('../../apps/admin/node_modules/vega-datasets/data/birdstrikes.csv', import.meta.url);

/** The CSV as it is published, read without any of the product's code. No cell of it is quoted. */
export const reports = readFileSync(file, 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line, index) => {
    const [airport, model, damage, date, , state, phase, , species, time, other, repair, , speed] = line.split(',');
    return {
      id: index + 1,
      airport,
      model,
      damage,
      damaged: damage !== 'None',
      date,
      state,
      phase,
      species,
      time,
      other: Number(other),
      repair: Number(repair),
      speed,
    };
  });

export type Report = (typeof reports)[number];

export async function expectCount(page: Page, count: number) {
  await expect(page.locator('.table footer')).toContainText(new RegExp(` of ${count.toLocaleString('en')}$`));
}

/** In the open picker, searches for each word in turn and takes the first match. */
export async function pick(page: Page, ...words: string[]) {
  for (const word of words) {
    await page.getByRole('combobox').fill(word);
    await page
      .getByRole('option', { name: new RegExp(`^${word}`) })
      .first()
      .click();
  }
}

export async function choose(page: Page, trigger: Locator, item: string) {
  await trigger.click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}
