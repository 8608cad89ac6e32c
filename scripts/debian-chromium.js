import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from './run.js';

const folder = join(root, 'node_modules/.cache/chromium');

export const isDebian = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** apt keeps its lists and downloads in a folder of ours, so this needs no root and installs nothing on the system. */
async function unpack() {
  const work = `${folder}-download`;
  const [lists, archives, files] = ['lists', 'archives', 'files'].map((name) => join(work, name));
  rmSync(work, { recursive: true, force: true });
  for (const path of [lists, archives]) mkdirSync(join(path, 'partial'), { recursive: true });

  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache=${work}`, 'Debug::NoLocking=1'];
  const apt = (...args) => run('apt-get', [...settings.flatMap((each) => ['-o', each]), ...args], { quiet: true });
  await apt('update');
  await apt('install', '--yes', '--download-only', '--no-install-recommends', 'chromium-headless-shell');
  for (const name of readdirSync(archives).filter((each) => each.endsWith('.deb'))) {
    await run('dpkg-deb', ['--extract', join(archives, name), files]);
  }
  // The folder appears whole or not at all, so an interrupted download starts afresh.
  renameSync(files, folder);
  rmSync(work, { recursive: true });
}

/** Playwright launch options for Debian's Chromium, kept in `node_modules` with the libraries that the system lacks. */
export async function debianChromium() {
  if (!existsSync(folder)) {
    console.log("No Chromium was found, so Debian's is unpacked into node_modules. Set CHROMIUM to use your own.");
    await unpack();
  }
  const libraries = readdirSync(folder, { recursive: true }).filter((path) => /\.so(\.\d+)*$/.test(path));
  const LD_LIBRARY_PATH = [...new Set(libraries.map((path) => join(folder, dirname(path))))].join(':');
  const fonts = existsSync('/etc/fonts')
    ? {}
    : { FONTCONFIG_PATH: join(folder, 'etc/fonts'), XDG_DATA_HOME: join(folder, 'usr/share') };
  return {
    executablePath: join(folder, 'usr/lib/chromium/chromium-headless-shell'),
    env: { ...process.env, LD_LIBRARY_PATH, ...fonts },
  };
}
