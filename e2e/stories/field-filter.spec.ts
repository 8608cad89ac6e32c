import { expect, test } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';

for (const theme of THEMES) {
  test(`a header's filter works by keyboard and never sorts, in ${theme}`, async ({ page }) => {
    await openStory(page, 'fieldfilter--in-headers', theme);
    const chips = page.locator('[data-part=chip]');
    await page.getByRole('button', { name: 'Filter by Phase, active' }).press('Enter');
    await page.getByRole('option', { name: /^Approach/ }).click();
    await expect(chips).toContainText('is any of');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');

    const speed = page.getByRole('button', { name: /^Filter by Speed/ });
    await expect(speed).toBeFocused();
    await page.keyboard.press('Space');
    await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(chips).toHaveCount(1);
    await expect(speed).toBeFocused();

    await page.keyboard.press('Enter');
    await page.keyboard.type('140');
    await page.keyboard.press('Enter');
    await expect(speed).toHaveAttribute('data-active');
    const speeds = () => page.getByRole('table').locator('tbody td:last-child').allTextContents();
    await expect.poll(async () => [...new Set(await speeds())]).toEqual(['140']);
    await speed.click();
    await page.getByRole('dialog').getByRole('button', { name: 'Remove filter: Speed' }).click();
    await expect(chips).toHaveCount(1);
    await expect(page.locator('th[aria-sort]')).toHaveCount(0);
  });
}

test('under a flat API, the builder offers no group and text beyond it is refused', async ({ page }) => {
  await openStory(page, 'fieldfilter--for-a-flat-api');
  const request = 'GET /strikes?phase=Climb&speed_gte=100&speed_lte=200';
  await expect(page.locator('output')).toHaveText(request);
  await page.getByRole('button', { name: 'Builder', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Add condition' })).toBeVisible();
  await expect(page.getByRole('button', { name: /^(Add group|Match)/ })).toHaveCount(0);
  await page.getByRole('button', { name: 'Text', exact: true }).click();
  await page.getByRole('textbox', { name: 'Filter as text' }).fill('speed == 1 or speed == 2');
  await page.keyboard.press('Enter');
  await expect(page.getByText('"or" cannot be used here').first()).toBeVisible();
  await expect(page.locator('output')).toHaveText(request);
});
