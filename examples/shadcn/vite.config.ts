import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react(), tailwindcss()],
  preview: { headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" } },
  // The policy allows no data: URLs.
  build: { assetsInlineLimit: 0 },
});
