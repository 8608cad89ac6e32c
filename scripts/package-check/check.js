import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Orders } from './example.js';
import { Orders as ReleasedOrders } from './released-example.js';

const installed = 'node_modules/filterform';
const { exports, bin, scripts } = JSON.parse(readFileSync(`${installed}/package.json`, 'utf8'));

// However an entry is asked for, there is one copy of it. Without `require` of ES modules, CommonJS stands in.
const require = createRequire(import.meta.url);
const names = Object.keys(exports)
  .filter((subpath) => exports[subpath].default?.endsWith('.js'))
  .map((subpath) => `filterform${subpath.slice(1)}`);
const listExports = `JSON.stringify(${JSON.stringify(names)}.map((name) => Object.keys(require(name)).sort()))`;
const asOlderNode = process.features.require_module ? ['--no-experimental-require-module'] : [];
const required = JSON.parse(execFileSync('node', [...asOlderNode, '--print', listExports], { encoding: 'utf8' }));
for (const [index, name] of names.entries()) {
  const imported = await import(name);
  assert.notDeepEqual(Object.keys(imported), [], name);
  assert.deepEqual(required[index], Object.keys(imported), name);
  if (process.features.require_module) assert.equal(require(name), imported, name);
}
if (process.features.require_module) assert.match(require.resolve('filterform/ui/styles.css'), /\.css$/);

// npm before 11 ignores --strict-allow-scripts, so this says the same to it.
for (const event of ['preinstall', 'install', 'postinstall', 'prepare']) assert.equal(scripts[event], undefined, event);

await assert.rejects(import('filterform/dist/core/src/json.js'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });

assert.match(renderToString(createElement(ReleasedOrders)), /data-part="filter-bar"/);
const html = renderToString(createElement(Orders));
assert.match(html, /data-part="filter-bar"/);
assert.match(html, /<td>120.50<\/td>/);
assert.match(readFileSync(`${installed}/dist/ui/styles.css`, 'utf8'), /--ff-accent/);
assert.match(
  execFileSync('node', [`${installed}/${bin.filterform}`, '--help'], { encoding: 'utf8' }),
  /filterform schema/,
);

// A server component may import any entry, so each module that needs React's state must be marked.
for (const file of readdirSync(`${installed}/dist`, { recursive: true }).filter((name) => name.endsWith('.js'))) {
  const code = readFileSync(`${installed}/dist/${file}`, 'utf8');
  if (
    /import \{[^}]*\b(use(State|Effect|LayoutEffect|Ref|Context|Reducer|SyncExternalStore)|createContext)\b[^}]*\} from "react"/.test(
      code,
    )
  ) {
    assert.match(code, /^["']use client["']/, `${file} needs "use client"`);
  }
}
