import { expect } from '@playwright/test';
import { expectAccessible } from '../support';
import { addPhase, button, expectTheme, openHost, part, test } from './support';

const DARK = 'background: #111; color: #eee';

const PAGES = [
  ['a plain page on a dark OS', 'dark', '', 'light'],
  ['a white page on a dark OS', 'dark', 'body { background: white }', 'light'],
  ['a page that follows a dark OS', 'dark', ':root { color-scheme: light dark }', 'dark'],
  ["a page painted with the kit's tokens", 'dark', 'body { background: var(--ff-bg) }', 'dark'],
  ['a dark page on a light OS', 'light', 'body { background: oklch(0.145 0 0) }', 'dark'],
  ['a dark panel in a light page', 'light', `#panel { ${DARK} }`, 'dark'],
  ['a light panel in a dark page', 'dark', `body { ${DARK} } #panel { background: lab(98 0 0) }`, 'light'],
  ['a faint tint on a dark page', 'light', `body { ${DARK} } #panel { background: #ffffff10 }`, 'dark'],
  ['a dark gradient', 'light', '#panel { background: linear-gradient(#000, #113); color: white }', 'dark'],
] as const;

for (const [name, colorScheme, css, theme] of PAGES) {
  test(`is ${theme} in ${name}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openHost(page, {}, css);
    await expectTheme(part(page, 'toolbar'), theme);
    await button(page, 'Add filter').click();
    await expectTheme(part(page, 'popover'), theme);
  });
}

test("follows each way of switching while a popover is open, and keeps the app's own tokens", async ({ page }) => {
  const css = `:root { --ff-accent: rgb(0, 128, 0) } :is(.dark, [data-mode=night]) #app { ${DARK} } #app { transition: 50ms }
    @media (prefers-color-scheme: dark) { #app { ${DARK} } }`;
  await openHost(page, {}, css);
  await addPhase(page);
  const switches = [
    ['html', 'class', 'dark'],
    ['body', 'class', 'dark'],
    ['body', 'data-mode', 'night'],
    ['html', 'data-theme', 'dark'],
    ['#panel', 'data-theme', 'dark'],
  ] as const;
  for (const [selector, name, value] of switches) {
    await page
      .locator(selector)
      .evaluate((element, [name, value]) => element.setAttribute(name!, value!), [name, value]);
    await expectTheme(part(page, 'popover'), 'dark');
    await expectTheme(part(page, 'toolbar'), 'dark');
    if (selector !== '#panel')
      await expect(page.locator('[data-checked=true]')).toHaveCSS('background-color', 'rgb(0, 128, 0)');
    await page.locator(selector).evaluate((element, name) => element.removeAttribute(name), name);
    await expectTheme(part(page, 'popover'), 'light');
  }
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectTheme(part(page, 'popover'), 'dark');
});

test("follows MUI's switch and Bootstrap's attribute, on a dark OS", async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openHost(page, { host: 'mui' });
  await expectTheme(part(page, 'toolbar'), 'light');
  await button(page, 'Switch theme').click();
  await expectTheme(part(page, 'toolbar'), 'dark');

  await openHost(page, { host: 'bootstrap', sheet: 'unlayered' });
  await expectTheme(part(page, 'toolbar'), 'light');
  await page.locator('html').evaluate((html) => html.setAttribute('data-bs-theme', 'dark'));
  await expectTheme(part(page, 'toolbar'), 'dark');
});

test('the unlayered sheet outlasts a reset that comes after it', async ({ page }) => {
  await openHost(page, { sheet: 'unlayered' });
  await expect(part(page, 'chip')).toBeVisible();
  const before = await part(page, 'chip').boundingBox();
  await page.addStyleTag({
    content: '* { border: 0 solid } button, input { padding: 0; font: inherit; background: none }',
  });
  expect(await part(page, 'chip').boundingBox()).toEqual(before);
});

test('--ff-font: inherit changes only the family', async ({ page }) => {
  await openHost(page, {}, ':root { --ff-font: inherit } #panel { font: 20px serif }');
  await button(page, 'Add filter').click();
  for (const element of [button(page, 'Add filter'), part(page, 'operator'), page.getByRole('combobox')]) {
    await expect(element).toHaveCSS('font-family', 'serif');
    await expect(element).toHaveCSS('font-size', '13px');
  }
});

const SHADCN = {
  background: ['0 0% 100%', '0 0% 4%'],
  foreground: ['0 0% 4%', '0 0% 98%'],
  popover: ['0 0% 100%', '0 0% 9%'],
  accent: ['0 0% 96%', '0 0% 15%'],
  border: ['0 0% 90%', '0 0% 15%'],
  input: ['0 0% 90%', '0 0% 20%'],
  'muted-foreground': ['0 0% 45%', '0 0% 64%'],
  primary: ['0 0% 10%', '0 0% 90%'],
  'primary-foreground': ['0 0% 98%', '0 0% 10%'],
  destructive: ['0 72% 45%', '0 90% 70%'],
};

for (const [sheet, spell] of [
  ['shadcn', (numbers?: string) => `hsl(${numbers})`],
  ['tailwind3', (numbers?: string) => numbers],
] as const) {
  test(`the ${sheet} preset takes the page's colours`, async ({ page }) => {
    const theme = (index: number) =>
      Object.entries(SHADCN)
        .map(([name, values]) => `--${name}: ${spell(values[index])};`)
        .join('');
    await page.emulateMedia({ colorScheme: 'dark' });
    await openHost(
      page,
      { sheet },
      `:root { ${theme(0)} --radius: 12px } .dark { ${theme(1)} background: #0a0a0a; color: white } body { font-family: sans-serif }`,
    );
    await addPhase(page);
    await expect(page.locator('[data-checked=true]')).toHaveCSS('background-color', 'rgb(26, 26, 26)');
    await expect(part(page, 'popover')).toHaveCSS('border-radius', '12px');
    await expectAccessible(page);
    await page.locator('body').evaluate((body) => body.classList.add('dark'));
    await expect(page.locator('[data-checked=true]')).toHaveCSS('background-color', 'rgb(230, 230, 230)');
    await expectAccessible(page);
  });
}

test("the MUI preset takes the default palette, or the theme's variables", async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openHost(page, { host: 'mui', sheet: 'mui' });
  await addPhase(page);
  await expectAccessible(page);
  await button(page, 'Switch theme').click();
  await expect(part(page, 'toolbar')).toHaveCSS('color', 'color(srgb 1 1 1)');
  await button(page, 'Climb').click();
  await expectAccessible(page);

  await openHost(page, { host: 'mui', sheet: 'mui', variables: '' });
  await addPhase(page);
  await expect(page.locator('[data-checked=true]')).toHaveCSS('background-color', 'rgb(123, 31, 162)');
});
