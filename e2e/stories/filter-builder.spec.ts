import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';
import { button, expectApplied, keys } from './conditions';

const row = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function act(page: Page, name: string, action: string) {
  await button(page, `Actions for ${name}`).last().click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('adds, types, duplicates, removes and undoes by keyboard @firefox', async ({ page }) => {
  await openStory(page, 'filterbuilder--empty');
  await button(page, 'Add condition').focus();
  await keys(page, '{Enter}remarks{Enter}abc');
  await expectApplied(page, 'icontains(remarks, "abc")');
  await keys(page, '{ArrowLeft}{ArrowLeft}xy');
  await expect(page.locator('input[data-part=value]')).toHaveValue('axybc');
  await expect(page.locator('[data-part=sentence]')).toHaveText('Strikes where Remarks contains axybc.');

  await keys(page, '{Tab}{Enter}{Enter}');
  await expect(button(page, 'Actions for Remarks').nth(1)).toBeFocused();
  await keys(page, '{Delete}');
  await expect(button(page, 'Actions for Remarks')).toBeFocused();
  await keys(page, '{Delete}');
  await expect(button(page, 'Add condition')).toBeFocused();
  await keys(page, '{Control+z}');
  await expectApplied(page, 'icontains(remarks, "axybc")');
});

test('moves a row by keyboard, through a group and out of it, keeping focus', async ({ page }) => {
  await openStory(page, 'filterbuilder--basic');
  const input = row(page, 'Total cost').locator('input');
  await input.focus();
  await keys(page, '{Alt+ArrowDown}');
  await expectApplied(page, /\(total_cost >= 10000 or wildlife_size/);
  await expect(input).toBeFocused();
  await expect(page.locator('[data-part=announcer]')).toContainText('Moved Total cost to position 1 of 3');
  await keys(page, '{Alt+ArrowDown}{Alt+ArrowDown}{Alt+ArrowDown}');
  await expectApplied(page, /speed >= 140\) and total_cost >= 10000$/);
  await expect(input).toBeFocused();
});

test('drags a row into a group', async ({ page }) => {
  await openStory(page, 'filterbuilder--basic');
  const handle = row(page, 'Phase').locator('[data-part=handle]');
  await handle.hover();
  await expect(handle).toHaveAttribute('draggable', 'true');
  await page.mouse.down();
  const target = (await row(page, 'Speed').boundingBox())!;
  await page.mouse.move(target.x + 40, target.y + 4, { steps: 4 });
  await page.mouse.move(target.x + 44, target.y + 4);
  await expect(row(page, 'Speed')).toHaveAttribute('data-drop');
  await page.mouse.up();
  await expectApplied(page, /^airport.*\(wildlife_size == "Large" or any_of\(phase, .*\) or speed >= 140\)$/);
});

test('wraps, disables and collapses, and adds a formula', async ({ page }) => {
  await openStory(page, 'filterbuilder--basic');
  await act(page, 'Airport › State', 'Disable');
  await expectApplied(page, /disabled\(airport.state == "Texas"\)/);
  await act(page, 'Total cost', 'Wrap in a group');
  await expect(row(page, 'Any of 1 condition').getByRole('button', { name: 'Match: any' })).toBeFocused();
  await act(page, 'Any of 2 conditions', 'Collapse');
  await expect(row(page, 'Speed')).toBeHidden();
  await keys(page, '{Enter}');
  await expect(row(page, 'Speed')).toBeVisible();
  await act(page, 'All of 4 conditions', 'Add formula');
  await keys(page, 'sped * 2 > mass');
  await expect(row(page, 'Formula')).toContainText('Did you mean "speed"');
});

test('while a row is invalid, Apply goes to it and applies nothing', async ({ page }) => {
  await openStory(page, 'filterbuilder--manual-apply');
  const before = await page.getByTestId('applied').innerText();
  await button(page, 'Add condition').last().click();
  await keys(page, 'total cost{Enter}lots');
  await expect(row(page, 'Total cost').locator('input')).toHaveValue('lots');
  await button(page, 'Apply').click();
  await expect(page.getByText('Fix 1 condition to apply')).toBeVisible();
  await expect(row(page, 'Total cost').locator('input')).toBeFocused();
  await expectApplied(page, before);
  await row(page, 'Total cost').locator('input').fill('-1');
  await expect(page.getByText('0 airports will match')).toBeVisible();
  await button(page, 'Apply').click();
  await expectApplied(page, /total_cost == -1$/);
});

test('a long filter, whose far rows are not laid out, can still be edited at its end', async ({ page }) => {
  await openStory(page, 'filterbuilder--long');
  await page.locator('input[data-part=value]').last().fill('9999');
  await keys(page, '{Alt+ArrowUp}');
  await expectApplied(page, /speed > 9999 and speed > 198$/);
  await expect(page.locator('input:focus')).toBeInViewport();
  await expect(page.locator('[data-part=sentence]')).toHaveText('Strikes under 200 conditions.');
});

test('fits 375 px', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await openStory(page, 'filterbuilder--states');
  const clipped = await page
    .locator('[data-part=filter-builder]')
    .evaluate(
      (builder) =>
        [...builder.querySelectorAll('button, input')].filter(
          (control) => control.getBoundingClientRect().right > builder.getBoundingClientRect().right,
        ).length,
    );
  expect(clipped).toBe(0);
  await expectAccessible(page);
});

for (const theme of THEMES) {
  test(`has no axe violation in the ${theme} theme`, async ({ page }) => {
    await openStory(page, 'filterbuilder--states', theme);
    await expect(page.locator('[data-part=sentence]')).toContainText('Strikes where');
    await button(page, 'Actions for Phase').click();
    await expect(page.getByRole('menu')).toBeVisible();
    await expectAccessible(page);
    await openStory(page, `filterbuilder--${theme === 'light' ? 'locked' : 'unusual'}`, theme);
    await expectAccessible(page);
  });
}
