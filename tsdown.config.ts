import { readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { defineConfig } from 'tsdown';
import { writeCommonJs } from './scripts/common-js.js';
import { entries } from './scripts/entries.js';
import { splitIndex } from './scripts/split-index.js';

const sources = entries.map(({ built }) => built.replace('./dist/', 'packages/').replace(/\.js$/, '.ts'));

/**
 * The drag library's entry is a folder, which neither Node nor webpack will import from an ES module. The manifest's
 * `imports` leads to the files in it.
 */
function nameDragAdapter(file: string): void {
  const folder = '"@atlaskit/pragmatic-drag-and-drop/element/adapter"';
  const code = readFileSync(file, 'utf8');
  if (!code.includes(folder)) throw new Error(`${file} no longer imports ${folder}.`);
  writeFileSync(file, code.replace(folder, '"#drag-adapter"'));
}

export default defineConfig({
  entry: [...sources, 'packages/import/src/cli.ts'],
  tsconfig: 'tsconfig.build.json',
  root: 'packages',
  // One output file for each source file keeps "use client" and lets bundlers split lazy parts.
  unbundle: true,
  // No module acts on being imported. Left to work that out, the bundler keeps a bare import in some builds.
  treeshake: { moduleSideEffects: false },
  // Where it inlines a constant, the bundler leaves a bare import of its module, and esbuild warns apps of each one.
  inputOptions: { optimization: { inlineConst: false } },
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
  async onSuccess() {
    await writeCommonJs();
    nameDragAdapter('dist/ui/src/conditions/builder/dragging.js');
    const sheets = ['styles', 'unlayered', 'presets/shadcn', 'presets/shadcn-tailwind3', 'presets/mui'];
    buildSync({
      entryPoints: sheets.map((name) => `packages/ui/src/${name}.css`),
      entryNames: '[name]',
      bundle: true,
      outdir: 'dist/ui',
    });
    for (const name of ['core', 'headless', 'react', 'ui']) splitIndex(`dist/${name}/src/index.js`);
  },
});
