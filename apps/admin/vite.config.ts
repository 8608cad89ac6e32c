import { getRequestListener } from '@hono/node-server';
import { fileURLToPath } from 'node:url';
import { defineConfig, runnerImport, type Plugin, type PreviewServer, type ViteDevServer } from 'vite';
import { sourceAliases } from '../../scripts/aliases.js';
import type * as Server from './server/api';

const resolve = { alias: sourceAliases };

/** Serves `server/api.ts` under /api, in development and in preview alike. */
function api(): Plugin {
  const mount = ({ middlewares, httpServer }: ViteDevServer | PreviewServer) => {
    const entry = fileURLToPath(new URL('server/api.ts', import.meta.url));
    // The database starts once the address is known, so that the address is the first thing printed.
    const listener = new Promise((listening) => httpServer?.once('listening', () => setTimeout(listening, 500)))
      .then(() => runnerImport<typeof Server>(entry, { resolve, root: fileURLToPath(new URL('.', import.meta.url)) }))
      .then(async ({ module }) =>
        getRequestListener((await module.createApi()).fetch, { overrideGlobalObjects: false }),
      );
    listener.catch((error: Error) => {
      console.error(`The dashboard's database could not start. ${error.message}`);
      process.exit(1);
    });
    middlewares.use((request, response, next) => {
      if (request.url?.startsWith('/api/')) void listener.then((handle) => handle(request, response));
      else next();
    });
  };
  return { name: 'admin-api', configureServer: mount, configurePreviewServer: mount };
}

export default defineConfig({
  resolve,
  plugins: [api()],
  server: { host: '127.0.0.1', watch: { ignored: ['**/.cache/**'] } },
});
