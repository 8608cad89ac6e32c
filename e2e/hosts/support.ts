import { test as base, expect, type Frame, type Locator, type Page } from '@playwright/test';

type View = Page | Frame;

/** Every test also fails if anything throws in the page. */
export const test = base.extend({
  async page({ page }, runTest) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await runTest(page);
    expect(errors).toEqual([]);
  },
});

export const part = (view: View | Locator, name: string) => view.locator(`[data-part=${name}]`);
export const button = (view: View | Locator, name: string) => view.getByRole('button', { name, exact: true });
export const applied = (view: View | Locator) => view.getByTestId('applied');

export async function openHost(page: Page, query: Record<string, string> = {}, css = '') {
  await page.goto(`/?${new URLSearchParams(query)}`);
  if (css) await page.addStyleTag({ content: css });
}

const TEXT = { light: 'rgb(27, 29, 35)', dark: 'rgb(236, 237, 241)' };

export async function expectTheme(element: Locator, theme: keyof typeof TEXT) {
  await expect(element).toHaveCSS('color', TEXT[theme]);
  await expect(element).toHaveCSS('color-scheme', theme);
}

/** Adds a condition with the pointer, which Playwright refuses to do through anything that covers it. */
export async function addPhase(view: View) {
  await button(view, 'Add filter').click();
  await view
    .getByRole('option', { name: /^Phase/ })
    .first()
    .click();
  await view.getByRole('option', { name: /^Climb/ }).click();
  await expect(applied(view)).toContainText('phase == "Climb"');
}
