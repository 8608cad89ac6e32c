import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';
import { button, expectApplied, keys } from './conditions';

const chips = (page: Page) => page.locator('[data-part=chip]');
const popover = (page: Page) => page.locator('[data-part=popover]');

test('builds a filter by keyboard alone, and loses no key while code loads @firefox', async ({ page }) => {
  await openStory(page, 'filterbar--empty');
  await button(page, 'Add filter').focus();
  await keys(page, '{Enter}phase{Enter}climb{Enter}');
  await expectApplied(page, 'phase == "Climb"');
  await expect(button(page, 'is')).toBeVisible();
  await keys(page, '{ControlOrMeta+a}taxi{Enter}');
  await expect(button(page, 'is any of')).toBeVisible();
  await keys(page, '{Escape}');
  await expect(button(page, 'Climb, Taxi')).toBeFocused();

  await keys(page, 'fspeed{Enter}>120{Enter}');
  await expect(button(page, '120 kt')).toBeFocused();
  await keys(page, 'fmass{Enter}2.5{Enter}');
  await expect(button(page, '2.5 kg')).toBeFocused();
  await expectApplied(page, /^any_of\(phase, \["Climb", "Taxi"\]\) and speed > 120 and mass == 2.5$/);
});

test('keys typed before any popover has loaded keep their order', async ({ page }) => {
  let deliver = () => {};
  const typed = new Promise<void>((resolve) => (deliver = resolve));
  const asked = page.waitForRequest('**/popover-layer-*.js');
  await page.route('**/popover-layer-*.js', (route) => typed.then(() => route.continue()));
  await openStory(page, 'filterbar--empty');
  await button(page, 'Add filter').focus();
  await asked;
  await keys(page, '{Enter}mass{Enter}2.5{Enter}');
  deliver();
  await expectApplied(page, 'mass == 2.5');
});

test('the field picker goes into relationships and back, and remembers', async ({ page }) => {
  await openStory(page, 'filterbar--empty');
  await button(page, 'Add filter').click();
  await keys(page, 'airport{ArrowRight}');
  await expect(page.getByRole('combobox', { name: 'Search Airport fields' })).toBeFocused();
  await keys(page, '{ArrowLeft}');
  await expect(page.getByRole('option', { selected: true })).toContainText('Airport');
  await keys(page, 'zebra');
  await expect(page.getByRole('option')).toHaveText(['Search for “zebra”']);
  await page.getByRole('combobox').clear();
  await keys(page, 'air sta{Enter}tex{Enter}');
  await expectApplied(page, 'airport.state == "Texas"');
  await keys(page, '{Escape}f');
  await expect(page.getByRole('option').first()).toHaveText('Airport › State');
});

test('arrows walk the segments; Backspace selects, then removes @firefox', async ({ page }) => {
  await openStory(page, 'filterbar--basic');
  await button(page, 'Phase').focus();
  await keys(page, '{ArrowRight}');
  await expect(button(page, 'is any of')).toBeFocused();
  await keys(page, '{ArrowRight}{ArrowRight}');
  await expect(button(page, 'Remove filter: Phase is any of Climb, Approach')).toBeFocused();
  await keys(page, '{End}{ArrowLeft}{Backspace}');
  await expect(chips(page).last()).toHaveAttribute('data-selected');
  await expect(chips(page)).toHaveCount(5);
  await keys(page, '{Backspace}');
  await expect(chips(page)).toHaveCount(4);
  await expect(page.getByRole('button', { name: 'Remove filter: Wildlife size' })).toBeFocused();
  await expect(page.locator('[data-part=announcer]')).toContainText('Removed Speed');
  await keys(page, '{Control+z}');
  await expect(chips(page)).toHaveCount(5);
  await button(page, 'Clear').click();
  await expect(button(page, 'Add filter')).toBeFocused();
  await expectApplied(page, '');
});

test('a list opened with Space is walked like one opened with Enter', async ({ page }) => {
  await openStory(page, 'filterbar--basic');
  await button(page, 'Climb, Approach').focus();
  await keys(page, '{Space}{ArrowDown}{Enter}');
  await expectApplied(page, /^phase == "Climb" and/);
});

test('a group chip opens to chips that can be edited', async ({ page }) => {
  await openStory(page, 'filterbar--basic');
  await button(page, 'Match: or').click();
  await page.getByRole('menuitemradio', { name: 'none' }).click();
  await expect(button(page, 'None of 2 conditions')).toBeFocused();
  await keys(page, '{Enter}');
  await button(page, 'Add condition').click();
  await keys(page, 'remarks{Enter}engine{Enter}');
  await expectApplied(page, /not \(wildlife_size == "Large" or speed >= 140 or icontains\(remarks, "engine"\)\)$/);
  await expect(button(page, 'engine')).toBeFocused();
  await keys(page, '{Escape}');
  await expect(button(page, 'None of 3 conditions')).toBeFocused();
});

test('an "or" and a comparison of two fields are made by keyboard alone', async ({ page }) => {
  await openStory(page, 'filterbar--empty');
  await button(page, 'Add filter').focus();
  await keys(page, '{Enter}speed{Enter}>300{Enter}');
  await expect(button(page, '300 kt')).toBeFocused();
  await keys(page, '{ArrowLeft}{Enter}|repair cost{Enter}');
  await expect(page.getByRole('menuitem', { name: 'Compare with a field…' })).toBeVisible();
  await keys(page, 'c{Enter}total{Enter}>');
  await expectApplied(page, '(speed > 300 or repair_cost > total_cost)');
  await expect(page.getByRole('group', { name: 'Repair cost more than Total cost' })).toBeVisible();
  await expectAccessible(page);
});

test('the bar asks whether two conditions mean the same related record', async ({ page }) => {
  await openStory(page, 'filterbar--related-records');
  await expect(button(page, 'The same record')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'The same record').press('Enter');
  await expectApplied(page, 'exists(strikes, phase == "Climb" and speed > 200 and species.id == 1)');
  await keys(page, '{Enter}n{Enter}');
  await expectApplied(page, /^not exists/);
  await expect(button(page, 'None of the strikes:')).toBeFocused();
});

test('a formula is completed, and Escape closes its suggestions first', async ({ page }) => {
  await openStory(page, 'filterbar--empty');
  await button(page, 'Add filter').focus();
  await keys(page, '{Enter}formula{Enter}repair');
  await expect(page.getByRole('option', { selected: true })).toContainText('repair_cost');
  await keys(page, '{Tab}');
  await expect(page.getByRole('option', { selected: true })).toContainText('==');
  await keys(page, '{Escape}> total_cost{Enter}');
  await expect(button(page, 'Total cost')).toBeFocused();
  await expectApplied(page, 'repair_cost > total_cost');
});

test('composing in the picker picks nothing and leaves the input alone', async ({ page }) => {
  await openStory(page, 'filterbar--empty');
  await button(page, 'Add filter').click();
  const input = page.getByRole('combobox');
  await expect(input).toBeFocused();
  const attributes = () =>
    input.evaluate((element) =>
      [...element.attributes].filter(({ name }) => name !== 'value').map(({ name, value }) => `${name}=${value}`),
    );
  const before = await attributes();
  const session = await page.context().newCDPSession(page);
  const compose = (text: string) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await compose('s');
  for (const key of ['Enter', 'Escape'])
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  await compose('にほん');
  await expect(page.getByRole('option')).toHaveText(['Search for “にほん”']);
  expect(await attributes()).toEqual(before);
  await session.send('Input.insertText', { text: '日本' });
  await expect(input).toHaveValue('日本');
  await expect(chips(page)).toHaveCount(0);
});

test('the picker searches 5,000 fields and draws a few', async ({ page }) => {
  await openStory(page, 'filterbar--many-fields');
  await button(page, 'Add filter').click();
  await keys(page, '{ArrowUp}{ArrowUp}');
  await expect(page.getByRole('option', { selected: true })).toHaveText('Sensor 5000');
  await expect(page.getByRole('option', { selected: true })).toBeInViewport();
  expect(await page.getByRole('option').count()).toBeLessThan(40);
  await keys(page, '4321{Enter}7{Enter}');
  await expectApplied(page, /^sensor_4321 == 7(\.0)?$/);
});

for (const story of ['in-dialog', 'in-radix-dialog']) {
  test(`works ${story}, where Escape closes one layer at a time`, async ({ page }) => {
    await openStory(page, `filterbar--${story}`);
    await button(page, 'Edit filters').click();
    await button(page, 'Add filter').click();
    await page.getByRole('option', { name: 'Phase' }).click();
    await page.getByRole('option', { name: 'Landing roll' }).click();
    await expectApplied(page, 'phase == "Landing Roll"');
    await keys(page, '{Escape}');
    await expect(button(page, 'Landing roll')).toBeFocused();
    await keys(page, '{Escape}');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
}

test('never submits a host form', async ({ page }) => {
  await openStory(page, 'filterbar--in-host-form');
  await page.locator('input[data-part=value]').press('Enter');
  await button(page, 'engine').click();
  await keys(page, 'wing{Enter}');
  await expect(button(page, 'wing')).toBeFocused();
  await button(page, 'Add condition').click();
  await keys(page, 'airport{ArrowRight}zebra{Enter}');
  await expect(page.getByText('No fields match')).toBeVisible();
  await keys(page, '{Escape}');
  await expectApplied(page, /^icontains\(remarks, "wing"\)/);
  await button(page, 'Save report').click();
  await expect(page.getByText('Saved 1 times')).toBeVisible();
});

test('mirrors in right-to-left text', async ({ page }) => {
  await openStory(page, 'filterbar--right-to-left');
  await button(page, 'مرحلة الطيران').focus();
  await keys(page, '{ArrowLeft}{ArrowLeft}{Enter}');
  await expect(popover(page)).toHaveCSS('direction', 'rtl');
  const endOf = async (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => Math.round(element.getBoundingClientRect().right));
  await expect
    .poll(async () => Math.abs((await endOf('[data-part=popover]')) - (await endOf('[data-part=value]'))))
    .toBeLessThan(2);
});

test('a popover takes the tokens that hold at its trigger', async ({ page }) => {
  await openStory(page, 'customising--rebranded', 'dark');
  await button(page, 'Add filter').click();
  await expect(popover(page)).toHaveCSS('background-color', 'rgb(255, 253, 247)');
  await expect(popover(page)).toHaveCSS('font-family', /Georgia/);
});

test('at 375 px an editor is a sheet, which stands still under reduced motion', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openStory(page, 'filterbar--basic');
  await button(page, 'Climb, Approach').click();
  await expect(popover(page)).toHaveCSS('animation-duration', '0s');
  await expect(page.getByRole('button', { name: /^Show \d+ strikes$/ })).toBeVisible();
  const box = (await popover(page).boundingBox())!;
  expect([box.x, box.width, Math.round(box.y + box.height)]).toEqual([0, 375, 740]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible(page);
  await popover(page).getByRole('button', { name: 'is any of' }).click();
  await page.getByRole('menuitemradio', { name: 'is none of' }).click();
  await expectApplied(page, /^not_in\(phase/);
  await button(page, 'Remove').click();
  await expectApplied(page, /^airport.state/);
});

test('in forced colours, chip states and the active option still show', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openStory(page, 'filterbar--states');
  await expect(page.locator('[data-part=chip][data-unfinished]')).toHaveCSS('border-top-style', 'dashed');
  await expect(page.locator('[data-part=chip][data-invalid]')).toHaveCSS('border-top-style', 'double');
  await button(page, 'Add filter').click();
  await expect(page.getByRole('option', { selected: true })).toHaveCSS('outline-style', 'solid');
});

for (const theme of THEMES) {
  test(`has no axe violation in the ${theme} theme`, async ({ page }) => {
    await openStory(page, 'filterbar--states', theme);
    await button(page, 'Add filter').click();
    await page.getByRole('option', { name: /^Airport/ }).click();
    await expect(page.getByRole('option', { selected: true })).toBeInViewport();
    await expectAccessible(page);
    await keys(page, '{Escape}');
    await button(page, 'at least').click();
    await expect(page.getByRole('menu')).toBeVisible();
    await expectAccessible(page);
    await openStory(page, 'filterbar--unusual', theme);
    await button(page, 'Not all of 2 conditions').click();
    await expect(button(page, 'Climb')).toBeVisible();
    await expectAccessible(page);
  });
}
