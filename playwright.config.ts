import { defineConfig } from '@playwright/test';
import { findFirefox, provideChromium } from './scripts/browser.js';

const launchOptions = {
  ...(await provideChromium()),
  args: [
    '--disable-gpu',
    '--disable-quic',
    // Each test opens a window, and these would each start a process to draw a toolbar that nobody sees.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,PaintHolding,Translate,OptimizationHints,MediaRouter',
  ],
};
const firefox = findFirefox();

/** `scripts/browser-tests.js` builds and serves each site, and passes its address in one of these settings. */
const { STORYBOOK_URL, ADMIN_URL, EDITING_URL, SEARCH_URL, HOSTS_URL } = process.env;

export default defineConfig({
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { viewport: { width: 1440, height: 870 }, locale: 'en-US', timezoneId: 'America/Chicago' },
  projects: [
    { name: 'stories', testDir: 'e2e/stories', use: { baseURL: STORYBOOK_URL, launchOptions } },
    { name: 'admin', testDir: 'e2e/admin', testIgnore: 'editing.spec.ts', use: { baseURL: ADMIN_URL, launchOptions } },
    // It changes rows that the other tests count, so it has a server and a database of its own.
    {
      name: 'editing',
      testDir: 'e2e/admin',
      testMatch: 'editing.spec.ts',
      use: { baseURL: EDITING_URL, launchOptions },
    },
    { name: 'search', testDir: 'e2e/search', use: { baseURL: SEARCH_URL, launchOptions } },
    { name: 'hosts', testDir: 'e2e/hosts', use: { baseURL: HOSTS_URL, launchOptions } },
    { name: 'dev', testDir: 'e2e/dev', use: { launchOptions } },
    ...(firefox
      ? [
          {
            name: 'firefox',
            testDir: 'e2e/stories',
            grep: /@firefox/,
            use: {
              baseURL: STORYBOOK_URL,
              browserName: 'firefox' as const,
              channel: 'moz-firefox',
              launchOptions: { executablePath: firefox },
            },
          },
        ]
      : []),
  ],
});
