import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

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

/** The Linux x64 build that ships inside an npm package, with the system libraries that it needs. */
async function packagedChromium() {
  // The package unpacks its libraries, and names them in the environment, only where it sees this setting.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath() };
}

/** Playwright launch options for the first Chromium found: the CHROMIUM setting, an installed one, or the packaged one. */
export async function findChromium() {
  const { chromium } = await import('@playwright/test');
  const executablePath =
    fromSetting('CHROMIUM') ??
    onPath(CHROMIUMS) ??
    [...INSTALL_FOLDERS, chromium.executablePath()].find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  return process.platform === 'linux' && process.arch === 'x64' ? packagedChromium() : undefined;
}
