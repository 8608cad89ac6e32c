// The frame around the stories.
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons, type State } from 'storybook/manager-api';
import { frameTheme } from './themes';

addons.setConfig({
  theme: frameTheme('light'),
  layoutCustomisations: {
    showPanel: ({ index, storyId }: State, shown: boolean) => shown && !index?.[storyId]?.tags?.includes('whole-page'),
  },
});

addons.register('filterform/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }) => api.setOptions({ theme: frameTheme(globals.theme) }));
});
