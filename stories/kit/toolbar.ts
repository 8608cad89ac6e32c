// What Storybook's toolbar offers. Every page loads this file, so it imports nothing.

export const PRESETS = { default: 'Default look', shadcn: 'shadcn', mui: 'MUI' };

export const LANGUAGE_NAMES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  ja: '日本語',
  zh: '简体中文',
  ar: 'العربية',
};

export type Language = keyof typeof LANGUAGE_NAMES;

export interface Toolbar {
  readonly preset: keyof typeof PRESETS;
  readonly language: Language;
}

/** The toolbar's choices. They can come from a link, so an unknown one is the default. */
export function readToolbar({ preset, language }: Record<string, string>): Toolbar {
  return {
    preset: preset && Object.hasOwn(PRESETS, preset) ? preset : 'default',
    language: language && Object.hasOwn(LANGUAGE_NAMES, language) ? language : 'en',
  } as Toolbar;
}
