// What only a browser shows of the MUI builder: focus, the keyboard and layout. Its forms are tested beside ours.
import { expect, test } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';

const STORY = 'headless-hooks-mui--builder';

test('a condition is added, edited and removed by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  const add = page.getByRole('button', { name: 'Add condition' }).last();
  const search = page.getByRole('combobox', { name: 'Search fields' });
  const row = page.getByRole('group', { name: 'Airport › Name' });
  await openStory(page, STORY);

  await add.press('Enter');
  await expect(search).toBeFocused();
  await keyboard.press('Escape');
  await expect(add).toBeFocused();

  await keyboard.press('Enter');
  await keyboard.type('airport');
  await keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Back from Strikes › Airport' })).toBeVisible();
  await keyboard.type('name');
  await keyboard.press('Enter');
  await expect(row.getByRole('textbox', { name: 'Value' })).toBeFocused();
  await keyboard.type('nowhere');
  await expect(page.getByRole('status')).toHaveText('0 strikes');

  await keyboard.press('Shift+Tab');
  await keyboard.press('Enter');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(row.getByRole('combobox', { name: 'Operator' })).toHaveText('does not contain');
  await expect(row.getByRole('textbox', { name: 'Value' })).toBeFocused();

  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await keyboard.press('End');
  await keyboard.press('Enter');
  await expect(row).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Actions for Filter' })).toBeFocused();
});

for (const theme of THEMES) {
  test(`fits 375 px and is accessible, ${theme}`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await openStory(page, STORY, theme);
    await expect(page.getByRole('status')).toContainText('strikes');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await expectAccessible(page);
  });
}
