import { defineConfig } from 'vite';
import { sourceAliases } from '../../../scripts/aliases.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  build: { assetsInlineLimit: 0, rolldownOptions: { checks: { pluginTimings: false } } },
});
