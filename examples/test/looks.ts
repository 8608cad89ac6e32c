// The test of its looks that every example gets: readable in light and dark, with popovers on top, on a phone too.

import { expect, type Locator, type Page } from '@playwright/test';
import { closePopover, part, test } from './harness';

/** Runs in the page. Gives each text under `roots` its contrast, and says whether it stands on a dark ground. */
function measureTexts(roots: Element[]) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  function luminanceAfter(colours: string[]) {
    for (const colour of colours) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }
  const backgroundsOf = (element: Element | null): string[] =>
    element ? [...backgroundsOf(element.parentElement), getComputedStyle(element).backgroundColor] : ['white'];
  const hasText = (element: Element) =>
    [...element.childNodes].some((node) => node instanceof Text && node.data.trim());

  return roots
    .flatMap((root) => [root, ...root.querySelectorAll('*')])
    .filter((element) => hasText(element) && element.clientHeight !== 1 && element.checkVisibility())
    .filter((element) => !element.closest(':disabled, [aria-disabled=true]'))
    .map((element) => {
      const ground = luminanceAfter(backgroundsOf(element));
      const ink = luminanceAfter([getComputedStyle(element).color]);
      const contrast = (Math.max(ground, ink) + 0.05) / (Math.min(ground, ink) + 0.05);
      return { text: element.textContent, contrast, scheme: ground < ink ? 'dark' : 'light' };
    });
}

async function expectReadable(roots: Locator, scheme: string) {
  // Colours may still be fading.
  await expect(async () => {
    const texts = await roots.evaluateAll(measureTexts);
    expect(texts).not.toEqual([]);
    expect(texts.filter(({ contrast }) => contrast < 4.5)).toEqual([]);
    // A primary button has the other scheme, and most texts must not.
    expect(texts.filter((text) => text.scheme === scheme).length).toBeGreaterThan(texts.length / 2);
  }).toPass({ timeout: 20_000 });
}

/** A press near each corner of the popover, and at its middle, must reach it. */
export async function expectOnTop(popover: Locator) {
  function coveredPoints(element: Element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const corners = [left + 12, right - 12].flatMap((x) => [top + 12, bottom - 12].map((y) => [x, y]));
    const points = [...corners, [(left + right) / 2, (top + bottom) / 2]];
    return points.filter(([x, y]) => !element.contains(document.elementFromPoint(x, y)));
  }
  await expect.poll(() => popover.evaluate(coveredPoints)).toEqual([]);
}

interface Looks {
  /** An address whose filter has a chip. */
  address: string;
  /** A selector for the cells of the host's table. */
  cells: string;
  /** Makes the page this scheme by its own switch. Without it, the page follows the system. */
  switchTo?: (page: Page, scheme: string) => Promise<void>;
}

/** Screenshots are left in test-results/examples, to be looked at. */
export function testLooks({ address, cells, switchTo }: Looks) {
  const views = [
    { name: 'light', scheme: 'light', opposite: 'dark', width: 1280 },
    { name: 'dark', scheme: 'dark', opposite: 'light', width: 1280 },
    { name: 'phone', scheme: 'light', opposite: 'dark', width: 375 },
  ] as const;
  for (const { name, scheme, opposite, width } of views) {
    test(`is readable, with popovers on top: ${name}`, async ({ page }, info) => {
      await page.setViewportSize({ width, height: 800 });
      // A page with a switch of its own is tried against the system's setting.
      await page.emulateMedia({ colorScheme: switchTo ? opposite : scheme });
      // A page from a server shows before it can be used.
      await page.goto(address, { waitUntil: 'networkidle' });
      await expect(page.locator(cells).first()).toBeVisible();
      await switchTo?.(page, scheme);
      await expectReadable(page.locator(cells), scheme);
      await expectReadable(page.locator('[data-part=toolbar], [data-part=filter-bar]'), scheme);
      // A host's reset must not strip the kit's own styles.
      await expect(part(page, 'add-filter')).not.toHaveCSS('padding-left', '0px');
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await page.screenshot({ path: info.outputPath(`${name}.png`), animations: 'disabled' });

      await part(page, 'chip').first().locator('[data-part=value]').click();
      await expect(part(page, 'option').first()).toBeVisible();
      await expectReadable(part(page, 'popover'), scheme);
      await expectOnTop(part(page, 'popover'));
      await page.screenshot({ path: info.outputPath(`${name}-open.png`), animations: 'disabled' });
      await closePopover(page);
    });
  }
}
