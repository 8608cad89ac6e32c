import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/aliases.js';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: { alias: sourceAliases, dedupe: ['react', '@mui/material'] },
      // A reload in the middle of a browser test would fail it.
      server: process.env.STORYBOOK_STILL ? { hmr: false } : {},
    }),
};

export default config;
