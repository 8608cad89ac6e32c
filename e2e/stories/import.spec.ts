import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';

const request = (page: Page) => page.getByRole('region', { name: 'Request' });
const pasted = (page: Page) => page.getByLabel('Paste an OpenAPI or GraphQL schema');

/** Adds a condition on an enum by keyboard alone. */
async function pick(page: Page, field: string, value: string) {
  await page.locator('[data-part=add-filter]').press('Enter');
  for (const name of [field, value]) {
    await expect(page.getByRole('option', { name }).first()).toBeVisible();
    await expect(page.getByRole('dialog').getByRole('combobox').first()).toBeFocused();
    await page.keyboard.type(name);
    await expect(page.getByRole('dialog').getByRole('option').first()).toContainText(name, { ignoreCase: true });
    await page.keyboard.press('Enter');
  }
}

test('an OpenAPI document gives a filter bar and its JSON:API request @firefox', async ({ page }) => {
  await openStory(page, 'paste-a-schema--open-api');
  await expect(request(page)).toHaveText('GET /api/parcels');
  await pick(page, 'Stage', 'packed');
  await expect(request(page)).toHaveText('GET /api/parcels ?filter[stage][eq]=packed');
  await page.keyboard.press('Escape');
  await page.getByText('Skipped or assumed: 5').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'parcel.route' })).toContainText('no type');
});

test('a pasted GraphQL schema replaces it, and a damaged one says where', async ({ page }) => {
  await openStory(page, 'paste-a-schema--open-api');
  await pasted(page).fill('type Book {\n  id ID\n}');
  await expect(page.getByRole('alert')).toContainText('line 2');

  await pasted(page).fill(`
    type Query { shelf(filter: BookFilterInput): [Book!]! }
    type Book { id: ID! coverKind: Cover }
    enum Cover { HARDBACK PAPERBACK }
    input BookFilterInput { and: [BookFilterInput!] or: [BookFilterInput!] coverKind: BookFilterCoverKind }
    input BookFilterCoverKind { isNil: Boolean eq: Cover in: [Cover] }`);
  await expect(request(page)).toContainText('query { shelf { id coverKind } }');
  await pick(page, 'Cover kind', 'paperback');
  await expect(request(page)).toContainText('{ "filter": { "coverKind": { "eq": "PAPERBACK" } } }');
  await expect(request(page)).toContainText('shelf(filter: $filter)');
});

for (const theme of THEMES) {
  test(`the samples and resources can be switched, accessibly and at phone width: ${theme}`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await openStory(page, 'paste-a-schema--graphql', theme);
    await page.getByLabel('Resource').selectOption('Courier');
    await expect(request(page)).toContainText('listCouriers');
    await page.getByRole('button', { name: 'OpenAPI sample' }).click();
    await expect(request(page)).toHaveText('GET /api/parcels');
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  });
}
