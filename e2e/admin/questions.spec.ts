// Questions as people ask them, answered by keyboard alone. Each count is worked out here from the published data.
import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, THEMES } from '../support';
import { expectCount, reports, type Report } from './reports';

type Test = (report: Report) => boolean;

const strikes = (...tests: Test[]) => reports.filter((report) => tests.every((passes) => passes(report))).length;
const byAirport = [...new Set(reports.map(({ airport }) => airport))].map((name) =>
  reports.filter(({ airport }) => airport === name),
);
const airports = (passes: (own: Report[]) => boolean) => byAirport.filter(passes).length;

const atNight: Test = ({ time }) => time === 'Night';
const taxiing: Test = ({ phase }) => phase === 'Taxi';
const inTexasOrCalifornia: Test = ({ state }) => state === 'Texas' || state === 'California';
const in1999: Test = ({ date }) => date!.startsWith('1999-');
const costly: Test = ({ repair, other }) => repair + other > 10_000;

async function open(page: Page, path = '/') {
  await page.goto(path);
  await expect(page.locator('tbody tr').first()).toBeVisible({ timeout: 90_000 });
}

/** Presses F, types the words, and takes the first offer. */
async function ask(page: Page, words: string) {
  await page.keyboard.type(`f${words}\n`);
}

const QUESTIONS: readonly (readonly [path: string, words: string, count: number])[] = [
  [
    '/',
    // The data names Boeing's models by their numbers alone.
    'night, model B-7, Texas or California, 1999, over $10,000',
    strikes(atNight, ({ model }) => model!.includes('B-7'), inTexasOrCalifornia, in1999, costly),
  ],
  ['/airports', 'no strike caused damage', airports((own) => !own.some(({ damaged }) => damaged))],
  ['/', 'repair cost more than other cost', strikes(({ repair, other }) => repair > other)],
  ['/airports', 'a night strike while taxiing', airports((own) => own.some((each) => atNight(each) && taxiing(each)))],
  ['/airports', 'a night strike and no taxi strike', airports((own) => own.some(atNight) && !own.some(taxiing))],
  ['/', 'Canada goose strikes', strikes(({ species }) => species === 'Canada goose')],
  ['/', 'speed from 120 to 220 kt', strikes(({ speed }) => !!speed && +speed >= 120 && +speed <= 220)],
  ['/', 'substantial damage', strikes(({ damage }) => damage === 'Substantial')],
  ['/', 'no speed recorded', strikes(({ speed }) => !speed)],
  ['/', 'climb, or faster than 300 kt', strikes(({ phase, speed }) => phase === 'Climb' || Number(speed) > 300)],
];

for (const [path, words, count] of QUESTIONS) {
  test(`${path}: ${words}`, async ({ page }) => {
    await open(page, path);
    await ask(page, words);
    if (count) await expectCount(page, count);
    else
      await expect(page.locator('[data-part=result-count]')).toContainText(
        new RegExp(`^0 of ${byAirport.length} airports`),
      );
    await expect(page.locator('[data-part=add-filter]')).toBeFocused();
  });
}

test('on a phone: climb or approach in 1999 over $10,000', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await open(page);
  await ask(page, 'climb or approach in 1999 over $10,000');
  await expectCount(
    page,
    strikes(({ phase }) => phase === 'Climb' || phase === 'Approach', in1999, costly),
  );
});

for (const sentences of [
  ['night texas or california in 1999 over $10,000'],
  ['night', 'texas', 'california', '1999', 'over $10,000'],
]) {
  test(`at most 50 keys: ${sentences.join(' ⏎ ')}`, async ({ page }) => {
    await open(page);
    const pressed = await page.evaluateHandle(() => {
      const keys: string[] = [];
      addEventListener('keydown', ({ key, isTrusted }) => isTrusted && keys.push(key), true);
      return keys;
    });
    for (const words of sentences) {
      await ask(page, words);
      await expect(page.getByRole('dialog')).toHaveCount(0);
    }
    await expectCount(page, strikes(atNight, inTexasOrCalifornia, in1999, costly));
    await expect(page.locator('[data-part=chip]')).toHaveCount(4);
    const { length } = await pressed.jsonValue();
    expect(length).toBeGreaterThan(sentences.join('').length);
    expect(length).toBeLessThanOrEqual(50);
  });
}

test('the builder takes the same keys', async ({ page }) => {
  await open(page);
  await page.getByRole('button', { name: 'Builder', exact: true }).press('Enter');
  await ask(page, 'texas or california');
  await expectCount(page, strikes(inTexasOrCalifornia));
  await ask(page, 'speed');
  await expect(page.locator('input[data-part=value]')).toBeFocused();
  await page.keyboard.type('>120\n');
  await expectCount(
    page,
    strikes(inTexasOrCalifornia, ({ speed }) => Number(speed) > 120),
  );
});

test('a list takes one word after another, and a chip that is left without a value goes', async ({ page }) => {
  await open(page);
  await ask(page, 'state');
  await expect(page.getByRole('option', { name: /^Texas/ })).toBeVisible();
  await page.keyboard.type('tex\ncal\n');
  await expectCount(page, strikes(inTexasOrCalifornia));
  await page.keyboard.press('Escape');
  await ask(page, 'phase');
  await expect(page.getByRole('option', { name: /^Climb/ })).toBeVisible();
  await expect(page.locator('[data-part=chip]')).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(page.locator('[data-part=chip]')).toHaveCount(1);
  await expect(page.locator('[data-part=add-filter]')).toBeFocused();
});

for (const colorScheme of THEMES) {
  test(`the open box is accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page);
    await page.keyboard.type('fgoose');
    const count = strikes(({ species }) => species === 'Canada goose');
    await expect(page.getByRole('option').first()).toHaveAccessibleName(`Species is Canada goose ${count}`);
    await expectAccessible(page);
    await page.keyboard.type(' at night or dusk');
    await expect(page.getByRole('option').first()).toContainText('Night, Dusk');
    await expectAccessible(page);
  });
}
