// With OPENSEARCH_URL, serves the cities from that cluster under /api/cities, and tells the page to ask there.
import { getRequestListener } from '@hono/node-server';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { sourceAliases } from '../../scripts/aliases.js';
import { cityOutline, readCityFile } from './city-data.js';

async function start(url) {
  const { module } = await runnerImport(fileURLToPath(new URL('server/cities.ts', import.meta.url)), {
    root: fileURLToPath(new URL('.', import.meta.url)),
    resolve: { alias: sourceAliases },
    plugins: [cityOutline()],
  });
  return getRequestListener(module.serveCities(url, readCityFile()), { overrideGlobalObjects: false });
}

export function cluster(url) {
  async function mount({ middlewares }) {
    const listener = await start(url);
    middlewares.use('/api/cities', (request, response) => void listener(request, response));
  }
  return {
    name: 'city-cluster',
    config: () => ({ define: { 'import.meta.env.ON_CLUSTER': true } }),
    configureServer: mount,
    configurePreviewServer: mount,
  };
}
