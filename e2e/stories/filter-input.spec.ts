import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';

const inputOf = (page: Page) => page.getByRole('textbox', { name: 'Filter as text' });

test('a filter is written from suggestions, by keyboard alone @firefox', async ({ page }) => {
  await openStory(page, 'filterinput--empty');
  const { keyboard } = page;
  const complete = async (typed: string, option: string) => {
    await keyboard.type(typed);
    await expect(page.getByRole('option', { selected: true })).toContainText(option);
    await keyboard.press('Tab');
  };
  await inputOf(page).focus();
  await complete('pha', 'phase');
  await complete('', '==');
  await complete('tak', '"Take-off run"');
  await complete('and species.na', 'species.name');
  await complete('== "cana', '"Canada goose"');
  await expect(inputOf(page)).toHaveValue('phase == "Take-off run" and species.name == "Canada goose" ');
  await expect(page.locator('caption')).toHaveText(
    'Strikes where Phase is Take-off run and Species › Name is Canada goose.',
  );
  await expect(page.locator('.demo-rows tbody td:nth-child(3)').first()).toHaveText('Canada goose');
  await keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
  await expect(inputOf(page)).toBeFocused();
});

test('a mistake keeps the last filter, and one click corrects it', async ({ page }) => {
  await openStory(page, 'filterinput--empty');
  await inputOf(page).fill('speed>300');
  await expect(page.locator('caption')).toHaveText('Strikes where Speed is more than 300 kt.');
  await inputOf(page).fill('speed>300  AND totl_cost>0');
  await expect(inputOf(page)).toHaveAccessibleDescription(/no field named "totl_cost".*column 16/);
  await expect(page.locator('.ff-text-mirror [data-invalid]')).toHaveText('totl_cost');
  await expect(page.locator('caption')).toHaveText('Strikes where Speed is more than 300 kt.');
  await page.getByRole('button', { name: 'Use total_cost' }).click();
  await expect(inputOf(page)).toHaveValue('speed>300  AND total_cost>0');
  await expect(inputOf(page)).toBeFocused();
  await expect(page.locator('caption')).toContainText('Total cost is more than $0');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(inputOf(page)).toHaveValue('speed>300  AND totl_cost>0');
});

test('an input method composes undisturbed, and its Enter picks nothing', async ({ page }) => {
  await openStory(page, 'filterinput--empty');
  const input = inputOf(page);
  await input.pressSequentially('phase == "');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('option', { selected: true })).toBeVisible();
  const attributes = () =>
    input.evaluate((element) => [...element.attributes].map(({ name, value }) => `${name}=${value}`));
  const before = await attributes();
  const browser = await page.context().newCDPSession(page);
  for (const text of ['に', 'にほ', 'にほん'])
    await browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await expect(input).toHaveValue('phase == "にほん');
  expect(await attributes()).toEqual(before);
  await browser.send('Input.insertText', { text: '日本' });
  await expect(input).toHaveValue('phase == "日本');
});

test('a manual draft waits for Enter', async ({ page }) => {
  await openStory(page, 'filterinput--manual-apply');
  await inputOf(page).fill('speed > 300');
  await expect(page.getByRole('button', { name: 'Apply' })).toBeVisible();
  await expect(page.locator('caption')).toContainText('200 kt');
  await page.keyboard.press('Enter');
  await expect(page.locator('caption')).toContainText('300 kt');
});

for (const theme of THEMES) {
  test(`errors and suggestions are accessible, ${theme}`, async ({ page }) => {
    await openStory(page, 'filterinput--with-error', theme);
    await expect(page.getByRole('button', { name: 'Use total_cost' })).toBeVisible();
    await expect(page.locator('.demo-rows tbody tr')).toHaveCount(0);
    await inputOf(page).press('End');
    await page.keyboard.type(' and t');
    await expect(page.getByRole('listbox')).toBeVisible();
    await expectAccessible(page);
  });
}
