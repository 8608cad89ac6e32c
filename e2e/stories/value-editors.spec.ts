import { expect, test, type Locator, type Page } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';

const open = (page: Page, story: string) => openStory(page, `value-editors--${story}`);
const output = (page: Page) => page.getByLabel('Filter', { exact: true });
const option = (page: Page, name: string | RegExp) => page.getByRole('option', { name });
const day = (page: Page, name: string) => page.getByRole('button', { name });

function paste(input: Locator, text: string) {
  return input.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

const SETTLED = {
  options: '[role=option] .ff-detail',
  loading: '.ff-skeleton',
  failed: '[role=alert]',
  'number-range': '[role=slider]',
  'invalid-value': '[role=alert]',
  'rolling-window': '[data-part=window-preview]',
  'date-range': '[role=grid]',
  'in-rows': 'text=Canada goose',
  'without-a-filter': 'input',
};

for (const [story, settled] of Object.entries(SETTLED)) {
  test(`${story} has no accessibility violation in either theme`, async ({ page }) => {
    await open(page, story);
    await expect(page.locator('#storybook-root').locator(settled).first()).toBeVisible();
    for (const theme of THEMES) {
      await page.locator('html').evaluate((html, theme) => html.setAttribute('data-theme', theme), theme);
      await expectAccessible(page);
    }
  });
}

test('ticking by keyboard switches the operator both ways and moves no row @firefox', async ({ page }) => {
  await open(page, 'options');
  await expect(option(page, /^Taxi \d+/)).toBeVisible();
  const rows = await page.getByRole('option').allTextContents();
  await page.getByRole('combobox').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(output(page)).toHaveText('any_of(phase, ["Climb", "Taxi"])');
  await option(page, 'Climb').click();
  await expect(output(page)).toHaveText('phase == "Taxi"');
  await option(page, '(Empty)').click();
  await expect(output(page)).toHaveText('any_of(phase, ["Taxi", nil])');
  await expect(page.getByRole('option')).toHaveText(rows);
});

test('related records are named, paged and searched at the source', async ({ page }) => {
  await open(page, 'related-records');
  await expect(page.getByRole('option').first()).toContainText('Banded bird 240');
  await option(page, 'Show more').click();
  await expect(page.getByRole('option').first()).toHaveAttribute('aria-setsize', /^10\d$/);
  await page.getByRole('combobox').fill('bird 199');
  await option(page, 'Banded bird 199').click();
  await expect(output(page)).toHaveText('any_of(species.id, [339, 298])');
  await page.getByRole('combobox').fill('penguin');
  await expect(page.getByText('Nothing matches “penguin”')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Clear search' }).click();
  await expect(page.getByRole('combobox')).toBeFocused();
  await expect(page.getByRole('option', { selected: true })).toHaveText([/Banded bird 240/, /Banded bird 199/]);
});

test('a failed list keeps its search, and Retry loads it', async ({ page }) => {
  await open(page, 'failed');
  await expect(page.getByRole('alert')).toContainText('Could not load species');
  const search = page.getByRole('combobox');
  await search.fill('goose');
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByRole('option')).toHaveText([/Canada goose/, /Snow goose/]);
  await expect(search).toBeFocused();
  await expect(search).toHaveValue('goose');
});

test('the slider and the inputs edit one range', async ({ page }) => {
  await open(page, 'number-range');
  await page.getByRole('slider', { name: 'From' }).press('ArrowRight');
  await expect(page.getByRole('textbox', { name: 'Speed: From' })).toHaveValue('140');
  await page.getByRole('textbox', { name: 'Speed: To' }).clear();
  await expect(output(page)).toHaveText('between(speed, 140, nil)');
  await page.getByRole('textbox', { name: 'Speed: From' }).clear();
  await expect(output(page)).toBeEmpty();
});

test('a range is picked by keyboard, backwards too, and the calendar follows typing @firefox', async ({ page }) => {
  await open(page, 'date-range');
  await day(page, 'November 18, 2026').press('ArrowRight');
  await expect(day(page, 'November 19, 2026')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowUp');
  await expect(day(page, 'November 12, 2026')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(output(page)).toHaveText('between(reported_at, "2026-11-12", "2026-11-19")');
  await expect(page.getByText('8 days')).toBeVisible();
  await page.getByRole('textbox', { name: 'From' }).press('ControlOrMeta+a');
  await page.keyboard.type('01/02/2024');
  await expect(page.getByText('Read as January 2, 2024.')).toBeVisible();
  await expect(page.getByRole('grid', { name: 'January 2024' })).toBeVisible();
});

test.describe('west of Greenwich', () => {
  test.use({ timezoneId: 'America/New_York' });

  test('a picked day is that day in the input and the output', async ({ page }) => {
    await open(page, 'single-day');
    await page.getByRole('textbox').fill('2024-04-01');
    await day(page, 'April 24, 2024').click();
    await expect(page.getByRole('textbox')).toHaveValue('Apr 24, 2024');
    await expect(output(page)).toHaveText('on(date, "2024-04-24")');
    await page.getByRole('radio', { name: 'Last month' }).click();
    await expect(page.locator('[data-part=window-preview]')).toContainText(/Sun, Nov 1, 2026.*Mon, Nov 30, 2026/);
    await page.getByRole('radio', { name: 'Date range' }).click();
    await expect(output(page)).toHaveText('between(date, "2026-11-01", "2026-11-30")');
  });
});

test('a column pasted into a row becomes tags, and focus stays in the cell', async ({ page }) => {
  await open(page, 'in-rows');
  const input = page.getByRole('textbox', { name: 'Remarks value' });
  await input.focus();
  await paste(input, '\ufeff"North\u00a0East"\r\n\r\n00123\r\na,b\r\n');
  await expect(page.getByRole('button', { name: 'Remarks value: North East, 00123, a,b' })).toBeFocused();
  await page.getByRole('button', { name: 'Remove 00123' }).press('Enter');
  await page.getByRole('button', { name: 'Remove a,b' }).press('Enter');
  await expect(input).toBeFocused();
  await expect(input).toHaveValue('North East');
  await page.getByRole('button', { name: /^Phase value/ }).press('Space');
  await expect(page.getByRole('combobox')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(option(page, 'Approach')).toHaveAttribute('data-highlighted');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Swap values' }).press('Enter');
  await expect(page.getByRole('textbox', { name: 'Speed: From' })).toBeFocused();
  await expect(output(page)).toContainText(/remarks == "North East".*between\(speed, 120, 250\)/);
});

test('composing is left alone, and its Enter picks nothing', async ({ page }) => {
  await open(page, 'suggested-text');
  await expect(option(page, 'Flock on final')).toBeVisible();
  const search = page.getByRole('combobox');
  await search.focus();
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await expect(option(page, 'Add “に”')).toBeVisible();
  await ime.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await ime.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await ime.send('Input.insertText', { text: '日本' });
  await expect(search).toHaveValue('日本');
  await expect(output(page)).toBeEmpty();
  await page.keyboard.press('Enter');
  await expect(output(page)).toHaveText('remarks == "日本"');
});

test('on a phone the date editor is a sheet that fits, and focus returns', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await open(page, 'in-rows');
  await page.getByRole('button', { name: 'Date: Period' }).click();
  await page.getByRole('radio', { name: 'Date range' }).click();
  await expect(page.getByRole('grid')).toHaveCount(1);
  const body = page.locator('[data-sheet] .ff-popover-body');
  expect(await body.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('button', { name: 'Date value: Dec 22, 2025 and Dec 21, 2026' })).toBeFocused();
});

test('an editor written inline keeps focus and caret in a controlled filter', async ({ page }) => {
  await openStory(page, 'custom-editors--inline-in-rows');
  const editor = page.getByRole('textbox', { name: 'Remarks', exact: true });
  await editor.press('Home');
  await page.keyboard.type('left ');
  await expect(editor).toBeFocused();
  await expect(editor).toHaveValue('left engine');
});

test('chips use custom editors and renderers', async ({ page }) => {
  await openStory(page, 'custom-editors--on-chips');
  await expect(page.locator('[data-part=chip] q')).toHaveText('engine');
  await page.locator('[data-part=chip]').getByText('140 kt').click();
  await expect(page.getByRole('slider', { name: 'Speed' })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('[data-part=chip]').first()).toContainText('150 kt');
});
