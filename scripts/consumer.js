import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The versions that this workspace tests with, as npm install arguments. */
export function pinned(...names) {
  return names.map((name) => `${name}@${manifest.devDependencies[name]}`);
}

/** Builds and packs the package into `folder`, and gives the tarball's path. */
export async function pack(folder) {
  await run('npm', ['pack', '--pack-destination', folder], { quiet: true });
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** Copies a folder of this repository outside the checkout and installs packages into it with npm, as a user would. */
export async function createConsumer(template, folder, packages) {
  cpSync(join(root, template), folder, { recursive: true });
  await install(folder, packages);
}

export async function install(folder, packages) {
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', ...packages], {
    cwd: folder,
    quiet: true,
  });
}
