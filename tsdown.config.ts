import { buildSync } from 'esbuild';
import { defineConfig } from 'tsdown';
import { splitIndex } from './scripts/split-index.js';

const PACKAGES = ['core', 'memory', 'sql', 'http', 'ash', 'import', 'react', 'ui', 'forms'];

export default defineConfig({
  entry: [...PACKAGES.map((name) => `packages/${name}/src/index.ts`), 'packages/import/src/cli.ts'],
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
    for (const name of ['core', 'react', 'ui']) splitIndex(`dist/${name}/src/index.js`);
  },
});
