// Locales as systems and apps spell them, made into tags that Intl takes.

/** `pt_BR` and `de_DE.UTF-8@euro` become `pt-BR` and `de-DE`. What is no locale at all becomes `en-US`. */
export function usableLocale(locale = ''): string {
  const tag = locale.replace(/[.@].*/, '').replaceAll('_', '-');
  try {
    Intl.getCanonicalLocales(tag);
    return tag;
  } catch {
    return 'en-US';
  }
}
