import { expect } from '@playwright/test';
import { addPhase, applied, button, openHost, part, test } from './support';

/** As Chrome does: each text node, now and later, gives way to a pair of `font` elements. */
function translate() {
  const swap = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts: Text[] = [];
    while (walker.nextNode()) texts.push(walker.currentNode as Text);
    for (const text of texts.filter(({ parentElement }) => !parentElement!.closest('font, textarea, [translate=no]'))) {
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = text.data;
      text.before(font);
      text.remove();
    }
  };
  setInterval(swap, 5);
}

test('goes on working, and showing the truth, on a translated page', async ({ page }) => {
  await openHost(page);
  await page.evaluate(translate);
  await button(page, 'Add filter').click();
  await page.keyboard.type('airport\n', { delay: 20 });
  await page.getByRole('option', { name: /^Orlando/ }).click();
  await expect(part(page, 'value').last()).toHaveText('Orlando International');
  await page.getByRole('option', { name: /^LaGuardia/ }).click();
  await expect(part(page, 'value').last()).toHaveText('Orlando International, LaGuardia');
  await expect(part(page, 'operator').last()).toHaveText('is any of');
  await page.keyboard.press('Escape');
  await button(page, 'Builder').click();
  await page.getByRole('textbox', { name: 'Speed value' }).fill('250');
  await expect(part(page, 'sentence')).toContainText('250');
  await button(page, 'Text').click();
  await page.getByRole('textbox').fill('speed > 7 and wing');
  await page.getByRole('textbox').fill('speed > 7');
  await expect(applied(page)).toHaveText('speed > 7');
});

test('says when its code cannot be loaded, and Retry brings it', async ({ page }) => {
  let gone = false;
  await page.route('**/assets/*.js', (route) => (gone ? route.fulfill({ status: 404 }) : route.continue()));
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await openHost(page);
  await expect(part(page, 'chip')).toBeVisible();
  gone = true;
  await button(page, 'Add filter').click();
  await expect(page.getByRole('alert')).toContainText('could not be shown');
  await button(page, 'Retry').click();
  await expect(button(page, 'Reload the page')).toBeVisible();
  gone = false;
  await button(page, 'Retry').press('Enter');
  await page.getByRole('option', { name: /^Mass/ }).click();
  await page.keyboard.type('2\n');
  await expect(applied(page)).toHaveText('speed > 100 and mass == 2');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('rows follow a word that is still being composed', async ({ page }) => {
  await openHost(page, { filter: 'contains(remarks, "x")' });
  const keyboard = await page.context().newCDPSession(page);
  for (const [opener, word] of [
    [page.getByRole('searchbox'), 'coff'],
    [part(page, 'value'), 'goos'],
  ] as const) {
    await opener.click();
    const input = page.locator('input:focus');
    await input.selectText();
    for (const text of [word.slice(0, 2), word])
      await keyboard.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await expect(applied(page)).toContainText(word);
    await keyboard.send('Input.insertText', { text: `${word}e` });
    await expect(input).toHaveValue(`${word}e`);
  }
});

test('works under a strict policy, with storage blocked and no known zone', async ({ page }) => {
  await page.route(/\/\?/, async (route) =>
    route.fulfill({
      response: await route.fetch(),
      headers: { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'; img-src data:" },
    }),
  );
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => reportError(new Error(event.violatedDirective)));
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    const { resolvedOptions } = Intl.DateTimeFormat.prototype;
    Intl.DateTimeFormat.prototype.resolvedOptions = function () {
      return { ...resolvedOptions.call(this), timeZone: 'Etc/Unknown' };
    };
  });
  await page.emulateMedia({ colorScheme: 'dark' });
  await openHost(page, { filter: 'reported_at > "2026-01-01T12:00:00Z"' });
  await part(page, 'value').click();
  await expect(part(page, 'calendar')).toBeVisible();
  await page.keyboard.press('Escape');
  await addPhase(page);
  await part(page, 'saved-views').click();
  await expect(page.getByRole('textbox')).toBeVisible();
});
