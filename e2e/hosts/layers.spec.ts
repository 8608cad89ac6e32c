import { expect, type Frame, type Page } from '@playwright/test';
import { addPhase, applied, button, expectTheme, openHost, part, test } from './support';

for (const host of ['mui', 'bootstrap', 'dialog', 'popover', 'radix', 'capturing']) {
  test(`in a ${host} panel, popovers are on top and each Escape undoes one thing`, async ({ page }) => {
    await openHost(page, { host, bare: '', sheet: 'unlayered' });
    if (host === 'mui') await button(page, 'Open panel').click();
    await addPhase(page);
    await page.keyboard.type('taxi');
    await expect(page.getByRole('combobox')).toHaveValue('taxi');
    await page.keyboard.press('Escape');
    await expect(part(page, 'popover')).toHaveCount(0);
    await expect(button(page, 'Climb')).toBeFocused();

    await part(page, 'operator').first().click();
    await expect(page.getByRole('menu')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toHaveCount(0);

    await page.getByRole('searchbox').fill('goose');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('searchbox')).toHaveValue('');
    await expect(page.getByTestId('panel')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByTestId('panel')).toBeHidden();
  });
}

test('escapes a transformed panel that clips, and a bar that is stacked above all', async ({ page }) => {
  const css = `#panel { position: fixed; z-index: 1300; inset: 40px 40px auto; height: 110px; overflow: hidden; transform: scale(1) }
    body::after { content: ''; position: fixed; z-index: 2147483647; inset: 160px 0 0; background: #eee }`;
  await openHost(page, {}, css);
  await addPhase(page);
  await expect(part(part(page, 'toolbar'), 'popover')).toHaveCount(0);
  const [anchor, popover] = [await button(page, 'Climb').boundingBox(), await part(page, 'popover').boundingBox()];
  expect(popover!.y - anchor!.y - anchor!.height).toBeCloseTo(4, -1);
});

test("a custom editor's own list opens above the popover", async ({ page }) => {
  await openHost(page, { host: 'mui', filter: 'mass == 1' });
  await part(page, 'value').click();
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Heavy' }).click();
  await expect(applied(page)).toHaveText('mass == 5');
});

test('a popover closes when its button scrolls away', async ({ page }) => {
  await openHost(
    page,
    {},
    '#panel { margin-top: 300px; height: 200px; overflow: auto } output { display: block; height: 900px }',
  );
  await addPhase(page);
  await page.locator('#panel').evaluate((panel) => panel.scrollTo(0, 250));
  await expect(part(page, 'popover')).toBeHidden();
  expect(await page.locator('#panel').evaluate((panel) => panel.scrollTop)).toBe(250);
});

async function openElsewhere(page: Page, host: string): Promise<[Page | Frame, Page]> {
  const popup = host === 'window' ? page.waitForEvent('popup') : undefined;
  await openHost(page, { host });
  if (popup) return [await popup, await popup];
  if (host === 'shadow') return [page, page];
  await expect(page.frameLocator('iframe').getByTestId('applied')).toBeVisible();
  return [page.frames()[1]!, page];
}

for (const host of ['shadow', 'iframe', 'window']) {
  test(`is styled and works in its own ${host}`, async ({ page }) => {
    const [view, { keyboard }] = await openElsewhere(page, host);
    await expect(part(view, 'chip')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await button(view, 'Add filter').focus();
    await keyboard.type('\nphase\nclimb\n');
    await expect(applied(view)).toContainText('phase == "Climb"');
    await expectTheme(part(view, 'popover'), 'light');
    await keyboard.press('Escape');
    await expect(button(view, 'Climb')).toBeFocused();

    await part(view, 'operator').last().click();
    await expect(view.getByRole('menuitemradio').first()).toBeFocused();
    await keyboard.press('ArrowDown');
    await expect(view.getByRole('menuitemradio').nth(1)).toBeFocused();
    await part(view, 'operator').last().click();
    await expect(view.getByRole('menu')).toHaveCount(0);

    await button(view, 'Climb').click();
    await expect(view.getByRole('combobox')).toBeFocused();
    await applied(view).click({ position: { x: 2, y: 2 } });
    await expect(part(view, 'popover')).toHaveCount(0);
    expect(await page.evaluate(() => document.querySelectorAll('[class*=ff-]').length)).toBe(0);
  });
}

test("keeps its keys from the page's form and shortcuts", async ({ page }) => {
  await openHost(page, { host: 'form' });
  await part(page, 'operator').click();
  await expect(page.getByRole('menu')).toBeVisible();
  const heard = await page.evaluateHandle(() => {
    const keys: string[] = [];
    document.addEventListener('keydown', ({ key }) => keys.push(key));
    return keys;
  });
  for (const key of ['j', 'ArrowDown', 'Escape', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await page.getByRole('textbox').selectText();
  await page.keyboard.type('120\n');
  await expect(applied(page)).toHaveText('speed > 120');
  expect(await heard.jsonValue()).toEqual([]);
  await expect(page).not.toHaveTitle('Submitted');
});

test('two kits on a page each have their own theme and popovers', async ({ page }) => {
  await openHost(page, { host: 'two' }, '#second { background: black; margin-top: 500px }');
  const [first, second] = [page.locator('#first'), page.locator('#second')];
  await button(first, 'Add filter').click();
  await expectTheme(part(page, 'popover'), 'light');
  await button(second, 'Add filter').click();
  await expect(part(page, 'popover')).toHaveCount(1);
  await expectTheme(part(page, 'popover'), 'dark');
  await page.keyboard.type('mass\n2\n');
  await expect(applied(second)).toHaveText('speed > 100 and mass == 2');
  await expect(applied(first)).toHaveText('speed > 100');
});
