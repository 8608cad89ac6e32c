import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

export const THEMES = ['light', 'dark'] as const;

export type Theme = (typeof THEMES)[number];

/** Opens a story by its id, such as `filterbar--basic`, and waits until it has rendered. */
export async function openStory(page: Page, id: string, theme: Theme = 'light', query = '') {
  await page.goto(`/iframe.html?id=${id}&viewMode=story&globals=theme:${theme}${query && `&${query}`}`);
  await expect(page.locator('#storybook-root > *').first(), `story ${id}`).toBeAttached({ timeout: 60_000 });
}

/** Runs axe's WCAG 2.2 A and AA rules on the whole page, open popovers included. */
export async function expectAccessible(page: Page) {
  // Contrast cannot be judged in the middle of a fade.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity)
        .map((animation) => animation.finished),
    ),
  );
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`)),
  ).toEqual([]);
}
