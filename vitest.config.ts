import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/aliases.js';

export default defineConfig(({ mode }) => ({
  // The MUI example may have an install of its own, and its builder is tested on this one's React.
  resolve: { alias: sourceAliases, dedupe: ['react', '@mui/material'] },
  test: {
    // Tests named `*.engine.ts` need the servers that scripts/engines.js starts.
    include: [`{packages/*,apps/*,stories}/test/**/*.${mode === 'engines' ? 'engine.ts' : 'test.{ts,tsx}'}`],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
