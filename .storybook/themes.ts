// Storybook's own frame and docs pages, under the kit's name and in its colours.
import { create, type ThemeVars } from 'storybook/theming';

const shared = { brandTitle: 'filterform', brandUrl: './', brandTarget: '_self', appBorderRadius: 6 };

const LIGHT = create({ ...shared, base: 'light', colorSecondary: '#2f54d0', barSelectedColor: '#2f54d0' });
const DARK = create({ ...shared, base: 'dark', appBg: '#17181c', appContentBg: '#111215', appPreviewBg: '#111215' });

/** For the toolbar's `theme`. */
export const frameTheme = (theme: unknown): ThemeVars => (theme === 'dark' ? DARK : LIGHT);
