import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Orders } from './example.js';

const installed = 'node_modules/filterform';
const { exports, bin } = JSON.parse(readFileSync(`${installed}/package.json`, 'utf8'));

for (const [subpath, target] of Object.entries(exports)) {
  if (target.default?.endsWith('.js'))
    assert.notDeepEqual(Object.keys(await import(`filterform${subpath.slice(1)}`)), [], subpath);
}
await assert.rejects(import('filterform/dist/core/src/json.js'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });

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
