import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { debianChromium, isDebian } from './debian-chromium.js';
import { run } from './run.js';

const CHROMIUMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe', 'msedge.exe'];
const INSTALL_FOLDERS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path))
    throw new Error(`${name} is set to ${path}, which does not exist. Correct or unset it.`);
  return path || undefined;
}

export function findFirefox() {
  return fromSetting('FIREFOX') ?? onPath(['firefox-esr', 'firefox']);
}

/** Playwright launch options for the CHROMIUM setting or an installed Chromium. With neither, one is downloaded. */
export async function provideChromium() {
  const { chromium } = await import('@playwright/test');
  const executablePath =
    fromSetting('CHROMIUM') ??
    onPath(CHROMIUMS) ??
    [...INSTALL_FOLDERS, chromium.executablePath()].find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  if (isDebian) return debianChromium();

  console.log('No Chromium was found, so Playwright downloads one. Set CHROMIUM to use your own.');
  await run('playwright', ['install', '--no-shell', 'chromium']);
  return { executablePath: chromium.executablePath() };
}
