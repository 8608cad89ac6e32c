// The package's entries. Each `default` target in package.json's `exports` is written by hand, and all that other tools
// need follows from it. Run this file after adding an entry or a stylesheet, to write the rest.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './run.js';

const file = join(root, 'package.json');
const manifest = JSON.parse(readFileSync(file, 'utf8'));
const targets = Object.entries(manifest.exports).map(([subpath, target]) => ({
  subpath,
  built: target.default ?? target,
}));

/** The entries that are code: `{ subpath: './ui', built: './dist/ui/src/index.js' }`. */
export const entries = targets.filter(({ built }) => built.endsWith('.js'));

export const stylesheets = targets.filter(({ built }) => built.endsWith('.css'));

/** What stands for every stylesheet where CSS cannot be loaded, and its type. */
export const STYLESHEET = { code: './dist/cjs/stylesheet.js', types: './dist/cjs/stylesheet.d.ts' };

const commonJsOf = (built) => built.replace('./dist/', './dist/cjs/');
const typesOf = (built) => (built.endsWith('.css') ? STYLESHEET.types : commonJsOf(built).replace(/\.js$/, '.d.ts'));

/**
 * Bundlers (`module`) and a Node that can require ES modules (`module-sync`) get the ES module however they ask, so an
 * app holds one copy of the kit. Only what is left, which is Jest and Node before 20.19, gets CommonJS.
 */
function conditionsFor(built) {
  const shared = { module: built, 'module-sync': built };
  if (built.endsWith('.js')) return { ...shared, require: commonJsOf(built), default: built };
  if (!built.endsWith('.css')) return built;
  return { types: STYLESHEET.types, style: built, ...shared, require: STYLESHEET.code, default: built };
}

/** `typesVersions` is for TypeScript's `node10` resolution, which does not read `exports`. */
function completed() {
  const typed = targets.filter(({ subpath, built }) => subpath !== '.' && !built.endsWith('.json'));
  return {
    ...manifest,
    exports: Object.fromEntries(targets.map(({ subpath, built }) => [subpath, conditionsFor(built)])),
    typesVersions: { '*': Object.fromEntries(typed.map(({ subpath, built }) => [subpath.slice(2), [typesOf(built)]])) },
  };
}

export function checkEntries() {
  if (JSON.stringify(completed()) !== JSON.stringify(manifest))
    throw new Error('An entry in package.json lacks what Jest or older TypeScript needs. Run: node scripts/entries.js');
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(file, `${JSON.stringify(completed(), null, 2)}\n`);
