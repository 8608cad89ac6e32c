import react from '@vitejs/plugin-react';
import { defineConfig, type ViteDevServer } from 'vite';
import { listStrikes } from './server/api.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
];

function serveApi({ middlewares }: Pick<ViteDevServer, 'middlewares'>) {
  middlewares.use('/api/strikes', listStrikes);
}

export default defineConfig({
  plugins: [react(), { name: 'api', configureServer: serveApi, configurePreviewServer: serveApi }],
  // Vite's dev server writes inline styles, so only the built app is under the policy.
  preview: { headers: { 'content-security-policy': POLICY.join('; ') } },
  build: { assetsInlineLimit: 0 },
});
