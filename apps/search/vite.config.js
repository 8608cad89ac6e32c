import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/aliases.js';
import { cityData, cityOutline } from './city-data.js';

export default defineConfig({
  plugins: [cityData(), cityOutline()],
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
