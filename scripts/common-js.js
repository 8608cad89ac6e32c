// Writes dist/cjs: the built modules again as CommonJS, file for file, with their declarations.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { transform } from 'esbuild';
import { STYLESHEET } from './entries.js';

/** The command is run and never required. */
const COMMAND = 'import/src/cli.js';

/** Under jsdom, Jest resolves yaml to its build for browsers, which is an ES module. */
const YAML_FOR_NODE = 'require(require.resolve("yaml/package.json").replace(/package\\.json$/, "dist/index.js"))';

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

async function toCommonJs(source) {
  // Jest cannot run `import()` without a flag, so a lazy part becomes a `require` inside a promise.
  const { code } = await transform(source, { format: 'cjs', supported: { 'dynamic-import': false } });
  return code.replaceAll('require("yaml")', YAML_FOR_NODE);
}

export async function writeCommonJs() {
  const names = readdirSync('dist', { recursive: true })
    .map((name) => name.replaceAll(sep, '/'))
    .filter((name) => /\.(js|d\.ts)$/.test(name) && name !== COMMAND);
  await Promise.all(
    names.map(async (name) => {
      const source = readFileSync(join('dist', name), 'utf8');
      write(join('dist/cjs', name), name.endsWith('.js') ? await toCommonJs(source) : source);
    }),
  );
  write('dist/cjs/package.json', '{ "type": "commonjs" }\n');
  write(STYLESHEET.code, '// Stands for a stylesheet where CSS cannot be loaded, as in Jest.\n');
  // What importing a sheet gives is up to the bundler: nothing, its address, its text or a CSSStyleSheet.
  write(STYLESHEET.types, 'declare const sheet: any;\nexport = sheet;\n');
}
