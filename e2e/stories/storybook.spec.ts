// Storybook itself: where it opens, its toolbar, and a docs page. stories/test checks the code of every page.
import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory } from '../support';

const preview = (page: Page) => page.frameLocator('#storybook-preview-iframe');

test('it opens on the dashboard, whose theme, preset and language the toolbar switches', async ({ page }) => {
  async function choose(menu: string, option: string) {
    await page.getByRole('button', { name: new RegExp(`^${menu}`) }).click();
    await page.getByRole('option', { name: option }).click();
    await expect(page.getByRole('listbox')).toBeHidden();
  }
  await page.goto('/');
  const chip = preview(page).locator('[data-part=chip]').first();
  await expect(chip).toContainText('Open, Paid', { timeout: 60_000 });
  const sidebar = page.locator('#storybook-explorer-tree');
  await expect(sidebar).toContainText(/Start here.*Playground.*Examples.*Filters/s);
  await expect(sidebar).not.toContainText('Fixtures');

  await choose('Language', 'العربية');
  await expect(chip).toContainText('الحالة');
  await expect(chip).toHaveCSS('direction', 'rtl');
  await choose('Preset', 'MUI');
  await expect(chip).toHaveCSS('font-family', /^Roboto/);
  await choose('Theme', 'Dark');
  await expect(preview(page).locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the first page is accessible, and its pages turn', async ({ page }) => {
  await openStory(page, 'start-here--start-here');
  await page.getByRole('button', { name: 'Next page' }).press('Enter');
  await expect(page.getByRole('navigation', { name: 'Pages' })).toContainText('13–24');
  await expect(page.locator('[data-part=facet][data-state=ready]:not([data-fetching])')).toHaveCount(4);
  await expectAccessible(page);
});

test('on a docs page, a control changes the example and its code', async ({ page }) => {
  await page.goto('/iframe.html?id=facets-facetswitch--docs&viewMode=docs');
  await expect(page.getByRole('switch', { name: /^Gift/ })).toBeVisible({ timeout: 60_000 });
  const row = page.getByRole('row', { name: /^label/ });
  await expect(row).toContainText('Defaults to the field');
  await row.getByRole('button', { name: 'Set string' }).click();
  await row.getByRole('textbox').fill('Wrapped');
  await expect(page.getByRole('switch', { name: /^Wrapped/ })).toBeVisible();
  await page.getByText('Show code').click();
  await expect(page.locator('pre.prismjs')).toContainText(
    '<FacetSwitch filter={filter} field="gift" label="Wrapped" />',
  );
});
