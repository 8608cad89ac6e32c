import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/aliases.js';
import { readComponents } from './read-components.ts';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  // Those beside the packages are pages for the browser tests, and stay out of the sidebar.
  stories: ['../stories/**/*.stories.tsx', '../packages/*/stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    actions: false,
    backgrounds: false,
    changeDetection: false,
    interactions: false,
    menuOnboardingChecklist: false,
    sidebarOnboardingChecklist: false,
  },
  // It parses every file, and misses inherited props. `readComponents` asks the compiler once.
  typescript: { reactDocgen: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      define: { PUBLIC_COMPONENTS: JSON.stringify(readComponents()) },
      resolve: { alias: sourceAliases, dedupe: ['react', '@mui/material'] },
      // A reload in the middle of a browser test would fail it.
      server: process.env.STORYBOOK_STILL ? { hmr: false } : {},
    }),
};

export default config;
