// Runs a project's TypeScript or JavaScript file, for its exports.

import { fail } from '@filterform/core/internal';
import { rm } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadFromProject } from './project';
import { reasonOf } from './read-input';

interface Esbuild {
  build(options: object): Promise<unknown>;
}

const ESBUILD_USERS = ['drizzle-kit', 'tsx', 'vite'];
/** Lets a bundled CommonJS file require its packages. */
const REQUIRE =
  'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);';

const run = async (file: string): Promise<object> => (await import(pathToFileURL(file).href)) as object;

/** esbuild follows the project's path aliases. Its output lies beside the file for a moment, to find the same packages. */
async function runBundled(esbuild: Esbuild, file: string): Promise<object> {
  const outfile = join(dirname(file), `.filterform-${process.pid}.mjs`);
  try {
    await esbuild.build({
      ...{ entryPoints: [file], outfile, bundle: true, packages: 'external' },
      ...{ format: 'esm', platform: 'node', logLevel: 'silent', banner: { js: REQUIRE } },
    });
    return await run(outfile);
  } finally {
    await rm(outfile, { force: true });
  }
}

export async function loadModule(source: string): Promise<object> {
  const file = resolve(source);
  const esbuild = loadFromProject<Esbuild>('esbuild', dirname(file), ESBUILD_USERS);
  try {
    return await (esbuild ? runBundled(esbuild, file) : run(file));
  } catch (error) {
    const reason = reasonOf(error)
      .replace(/\s*\n\s*/g, ' ')
      .replace(/\.$/, '');
    const advice = esbuild ? '' : ' To read TypeScript, install esbuild or drizzle-kit in this project.';
    return fail('source_failed', `Cannot run ${source}: ${reason}.${advice}`);
  }
}
