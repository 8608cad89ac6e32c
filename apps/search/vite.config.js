import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/aliases.js';
import { cityData, cityOutline } from './city-data.js';
import { cluster } from './cluster.js';

const { OPENSEARCH_URL } = process.env;

export default defineConfig({
  plugins: [cityData(), cityOutline(), OPENSEARCH_URL && cluster(OPENSEARCH_URL)],
  resolve: { alias: sourceAliases },
  worker: { format: 'es', plugins: () => [cityOutline()] },
  build: {
    rolldownOptions: {
      // 'use client' is for frameworks with server components, and means nothing in this bundle.
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
  },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
});
