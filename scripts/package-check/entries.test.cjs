// Jest can require every entry and stylesheet, and all that they load later.
/* global test, expect */

const { readdirSync } = require('node:fs');
const { dirname, join } = require('node:path');
const manifest = require('filterform/package.json');

test.each(Object.keys(manifest.exports))('%s loads', (subpath) => {
  const names = Object.keys(require(`filterform${subpath.slice(1)}`));
  expect(names.length > 0).toBe(!subpath.endsWith('.css'));
});

test('every lazy part loads', () => {
  const folder = join(dirname(require.resolve('filterform/package.json')), 'dist/cjs/ui');
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) require(join(folder, file));
});
