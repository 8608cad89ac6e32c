import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory } from '../support';

const filterText = (page: Page) => page.getByTestId('filter-text');
const box = (page: Page, label: string) => page.getByRole('checkbox', { name: new RegExp(`^${label}`) });

test('a list is ticked, excluded, extended and cleared by keyboard @firefox', async ({ page }) => {
  await openStory(page, 'facets-components--list');
  await expect(box(page, 'Approach')).toHaveAccessibleName('Approach 335');
  await box(page, 'Approach').focus();
  for (const key of ['Space', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(filterText(page)).toHaveText('any_of(phase, ["Approach"]) and not_in(phase, ["Climb"])');
  await expect(box(page, 'Climb')).toBeFocused();
  await expectAccessible(page);

  const species = page.getByRole('group', { name: 'Species' });
  await species.getByRole('button', { name: 'Show more' }).press('Enter');
  await expect(species.getByRole('checkbox')).toHaveCount(8);
  await expect(species.getByRole('button', { name: 'Show less' })).toBeFocused();
  await page.getByRole('button', { name: 'Clear Phase' }).press('Enter');
  await expect(filterText(page)).toBeEmpty();
  await expect(page.getByRole('group', { name: 'Phase' })).toBeFocused();
});

test('closing the drawer keeps what was ticked in it @firefox', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 812 });
  await openStory(page, 'facets-components--drawer', 'dark');
  const trigger = page.getByRole('button', { name: /^Filters/ });
  await trigger.click();
  await box(page, 'Climb').click();
  await expect(page.getByRole('button', { name: 'Show 203 results' })).toBeVisible();

  await page.getByRole('searchbox').pressSequentially('tax');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(trigger).toBeFocused();
  await expect(page.locator('[data-part=result-count]')).toHaveText('203 of 1,200 strikes');
  await trigger.click();
  await expect(box(page, 'Climb')).toBeChecked();
});

test('a thumb cannot be dragged past the other, and dates move by whole days', async ({ page }) => {
  await openStory(page, 'facets-components--ranges');
  const from = page.getByRole('slider', { name: 'Speed from' });
  await from.hover();
  const start = (await from.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(start.x + 200, start.y + 12, { steps: 4 });
  await page.mouse.up();
  await expect(filterText(page)).toHaveText('between(speed, 200, 220)');

  await page.getByRole('button', { name: 'Clear Speed' }).click();
  await page.getByRole('slider', { name: 'Reported at to' }).press('ArrowLeft');
  await expect(filterText(page)).toHaveText(/^between\(reported_at, nil, \S*2026-09-30\S*\)$/);
  await expectAccessible(page);
});

test('a refused day from the calendar says why, and keeps the other end', async ({ page }) => {
  await openStory(page, 'facets-components--ranges');
  const facet = page.locator('[data-part=facet][data-field=reported_at]');
  const calendars = facet.getByRole('button', { name: 'Open calendar' });
  const today = page.getByRole('button', { name: /^Today/ });
  await calendars.first().press('Enter');
  await expect(today).toBeFocused();
  expect((await page.locator('[data-part=popover]').boundingBox())!.width).toBeLessThan(400);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  const chip = page.locator('[data-part=active-filter]', { hasText: /Reported at is\s*Dec 21, 2026 or later/ });
  await expect(chip).toBeVisible();
  await calendars.last().press('Enter');
  await today.press('ArrowLeft');
  await expect(today).not.toBeFocused();
  await page.keyboard.press('Enter');
  await expect(facet.getByRole('alert')).toContainText('Dec 21, 2026 is after Dec 20, 2026. Put the earlier first.');
  await expect(chip).toBeVisible();
});

test('a failed request can be retried', async ({ page }) => {
  await openStory(page, 'facets-components--failed');
  await expect(page.getByRole('alert')).toContainText('The server did not answer.');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(box(page, 'Canada goose')).toHaveAccessibleName('Canada goose 174');
});

for (const [story, theme] of [
  ['radios', 'light'],
  ['any-or-all', 'dark'],
  ['locked', 'dark'],
  ['invalid', 'dark'],
] as const) {
  test(`the story "${story}" has no axe violation in the ${theme} theme`, async ({ page }) => {
    await openStory(page, `facets-components--${story}`, theme);
    await expect(page.locator('[data-part=facet]').first()).toHaveAttribute('data-state', 'ready');
    await expectAccessible(page);
  });
}
