import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import type { Preview } from '@storybook/react-vite';
import 'filterform/ui/styles.css';
import { StrictMode } from 'react';
import { LANGUAGE_NAMES, PRESETS } from '../stories/kit/toolbar';
import './preview.css';

const presetStyle = document.head.appendChild(document.createElement('style'));

const PRESET_SHEETS: Record<string, () => Promise<{ default: string }>> = {
  shadcn: () => import('./shadcn.css?inline'),
  mui: () => import('./mui.css?inline'),
};

const menu = (title: string, icon: 'mirror' | 'paintbrush' | 'globe', titles: Record<string, string>) => ({
  description: title,
  toolbar: { icon, dynamicTitle: true, items: Object.entries(titles).map(([value, title]) => ({ value, title })) },
});

const preview: Preview = {
  // The panel runs on request: the browser tests run axe themselves, and two runs at once collide.
  initialGlobals: { theme: 'light', preset: 'default', language: 'en', a11y: { manual: true } },
  globalTypes: {
    theme: menu('Theme', 'mirror', { light: 'Light', dark: 'Dark' }),
    preset: menu('Preset', 'paintbrush', PRESETS),
    language: menu('Language', 'globe', LANGUAGE_NAMES),
  },
  parameters: {
    options: {
      storySort: {
        order: [
          'Start here',
          'Playground',
          'Examples',
          [
            'Your first filter',
            'Dashboard',
            'Rows on a server',
            'A flat REST API',
            'Your own look',
            'Your own controls',
            'A builder in MUI',
          ],
          'Filters',
          ['FilterToolbar', 'FilterBar', 'FilterBuilder', 'FilterInput', 'FieldFilter'],
          'Search and sort',
          ['SearchBox', 'Highlight', 'ResultCount', 'NoResults', 'SortMenu', 'SortEditor', 'SavedViewsMenu'],
          'Facets',
          ['FacetPanel', 'FacetList', 'FacetRange', 'FacetTree', 'FacetSwitch', 'ActiveFilters', 'FacetDrawer'],
          'React Hook Form',
          ['FilterField', 'AutoForm', 'AutoField', 'Nested forms'],
          'Your own layout',
          ['FilterRoot', 'FilterChips', 'AddFilter', 'ClearFilter', 'FilterConditions', 'ApplyFilter'],
          'Values',
          ['CustomValues', 'ValueEditor', 'InlineValue', 'ValueLabel', 'ArgumentInputs', 'ValueInput'],
        ],
      },
    },
  },
  loaders: [
    async ({ globals }) => {
      const isKnown = Object.hasOwn(PRESET_SHEETS, globals.preset);
      return { presetSheet: isKnown ? (await PRESET_SHEETS[globals.preset]!()).default : '' };
    },
  ],
  decorators: [
    (Story, { globals, loaded }) => {
      document.documentElement.dataset.theme = String(globals.theme);
      if (presetStyle.textContent !== loaded.presetSheet) presetStyle.textContent = loaded.presetSheet;
      return (
        <StrictMode>
          <Story />
        </StrictMode>
      );
    },
  ],
};

export default preview;
