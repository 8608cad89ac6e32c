import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

test('switching views changes nothing, and nothing submits a host form @firefox', async ({ page }) => {
  await openStory(page, 'filtertoolbar--in-a-host-form');
  const sentence = await page.locator('caption').innerText();
  for (const view of ['Builder', 'Text', 'Chips', 'Text']) {
    await button(page, view).press('Enter');
    await expect(button(page, view)).toHaveAttribute('aria-pressed', 'true');
  }
  await page.getByRole('textbox', { name: 'Filter as text' }).press('Enter');
  await page.getByRole('searchbox').press('Enter');
  await expect(page.locator('caption')).toHaveText(sentence);
  await expect(page.locator('output')).toHaveText('Submitted 0 times');
});

test('search and sort work by keyboard', async ({ page }) => {
  await openStory(page, 'filtertoolbar--basic');
  const { keyboard } = page;
  await expect(page.locator('.demo-rows tbody tr')).toHaveCount(8);
  await keyboard.press('/');
  await keyboard.type('vulture');
  await expect(page.getByRole('searchbox')).toHaveValue('vulture');
  await expect(page.locator('.demo-rows tbody td:nth-child(3)').filter({ hasNotText: 'vulture' })).toHaveCount(0);
  await keyboard.press('Escape');
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await button(page, 'Add sort').press('Enter');
  await expect(page.getByRole('combobox')).toBeFocused();
  await keyboard.type('report n');
  await keyboard.press('Enter');
  await expect(button(page, 'Sort field: Report number')).toBeFocused();
  await button(page, 'More for Report number').press('Enter');
  await page.getByRole('menuitem', { name: 'Move up' }).press('Enter');
  await expect(button(page, 'Sort: Report number +1')).toBeVisible();
  await button(page, 'Remove sort by Date').press('Enter');
  await expect(button(page, 'Sort field: Report number')).toBeFocused();
  await keyboard.press('Escape');
  await expect(button(page, 'Sort: Report number')).toBeFocused();
});

test('a saved view reaches another tab, and a deleted one can come back', async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([openStory(page, 'filtertoolbar--basic'), openStory(other, 'filtertoolbar--separate-parts')]);
  await button(other, 'Views').click();
  await button(page, 'Views').click();
  await page.getByRole('textbox', { name: 'Name this view' }).fill('<b>Texas</b>');
  await page.keyboard.press('Enter');
  await button(other, '<b>Texas</b>').click();
  await expect(other.locator('caption')).toHaveText(await page.locator('caption').innerText());
  await expect(button(other, 'Views: <b>Texas</b>')).toBeFocused();
  await button(page, 'Delete view <b>Texas</b>').click();
  await expect(button(other, 'Views')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(other, 'Views: <b>Texas</b>')).toBeVisible();
});

test('two filters follow Back, Forward and reload', async ({ page }) => {
  await openStory(page, 'filtertoolbar--two-filters-in-the-url');
  const [first, second] = [page.locator('caption').first(), page.getByRole('searchbox').last()];
  await button(page, /^Clear( all)?( filters)?$/)
    .first()
    .click();
  await expect(page).toHaveURL(/filter=(&|$)/);
  await second.fill('goose');
  await expect(page).toHaveURL(/id=filtertoolbar.*filter=&b_q=goose$/);
  await page.goBack();
  await expect(second).toHaveValue('');
  await page.goBack();
  await expect(first).toHaveText('Strikes where Phase is Climb.');
  await page.goForward();
  await page.goForward();
  await expect(second).toHaveValue('goose');
  await page.reload();
  await expect(first).toHaveText('Strikes, unfiltered.');
  await expect(second).toHaveValue('goose');
});

for (const theme of THEMES) {
  test(`the toolbar and its popovers are accessible, ${theme}`, async ({ page }) => {
    await openStory(page, 'filtertoolbar--full-and-damaged-store', theme);
    await button(page, 'Views').click();
    await page.getByRole('textbox', { name: 'Name this view' }).fill('Third');
    await button(page, 'Save').click();
    await expect(page.getByRole('dialog')).toContainText(/1 view is damaged.*no room/);
    await expect(page.getByRole('textbox', { name: 'Name this view' })).toHaveValue('Third');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await button(page, 'Sort: Date').click();
    await expect(button(page, 'Add sort')).toBeVisible();
    await expectAccessible(page);
  });
}

for (const [story, text] of [
  ['german', 'Editor'],
  ['japanese', 'ビルダー'],
  ['right-to-left', 'المحرر'],
] as const) {
  test(`${story} fits a phone`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 740 });
    await openStory(page, `filtertoolbar--${story}`);
    await expect(button(page, text)).toBeInViewport({ ratio: 1 });
    await expect(page.locator('.demo-rows tbody tr').first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await expectAccessible(page);
  });
}

test('plain HTML on the hooks alone filters rows', async ({ page }) => {
  await openStory(page, 'headless-hooks--plain-html');
  await page.getByRole('textbox', { name: 'Value' }).fill('1000');
  await expect(page.getByRole('status')).toHaveText('0 strikes');
  await expect(page.getByRole('textbox', { name: 'As text' })).toHaveValue('speed > 1000');
  await button(page, 'Remove condition').click();
  await expect(page.getByRole('status')).toHaveText('1200 strikes');
  await expectAccessible(page);
});
