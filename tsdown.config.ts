import { buildSync } from 'esbuild';
import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const PACKAGES = ['core', 'memory', 'sql', 'http', 'ash', 'import', 'react', 'ui', 'forms'];

export default defineConfig({
  entry: [...PACKAGES.map((name) => `packages/${name}/src/index.ts`), 'packages/import/src/cli.ts'].filter((path) =>
    existsSync(path),
  ),
  tsconfig: 'tsconfig.build.json',
  root: 'packages',
  // One output file for each source file keeps "use client" and lets bundlers split lazy parts.
  unbundle: true,
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
  onSuccess: () =>
    void buildSync({ entryPoints: ['packages/ui/src/styles.css'], bundle: true, outfile: 'dist/ui/styles.css' }),
});
