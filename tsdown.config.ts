import { buildSync } from 'esbuild';
import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };
import { splitIndex } from './scripts/split-index.js';

/** The source of each entry that the manifest exports. */
const entries = Object.values(manifest.exports)
  .filter((target) => typeof target === 'object')
  .map((target) => target.default.replace('./dist/', 'packages/').replace(/\.js$/, '.ts'));

export default defineConfig({
  entry: [...entries, 'packages/import/src/cli.ts'],
  tsconfig: 'tsconfig.build.json',
  root: 'packages',
  // One output file for each source file keeps "use client" and lets bundlers split lazy parts.
  unbundle: true,
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
  onSuccess() {
    buildSync({ entryPoints: ['packages/ui/src/styles.css'], bundle: true, outfile: 'dist/ui/styles.css' });
    for (const name of ['core', 'headless', 'react', 'ui']) splitIndex(`dist/${name}/src/index.js`);
  },
});
