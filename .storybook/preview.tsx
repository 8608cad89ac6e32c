import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import type { Preview } from '@storybook/react-vite';
import 'filterform/ui/styles.css';
import { StrictMode } from 'react';
import './preview.css';

const preview: Preview = {
  tags: ['autodocs'],
  // The panel runs on request: the browser tests run axe themselves, and two runs at once collide.
  initialGlobals: { theme: 'light', a11y: { manual: true } },
  globalTypes: {
    theme: { toolbar: { title: 'Theme', icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true } },
  },
  decorators: [
    (Story, { globals }) => {
      document.documentElement.dataset.theme = String(globals.theme);
      return (
        <StrictMode>
          <Story />
        </StrictMode>
      );
    },
  ],
};

export default preview;
