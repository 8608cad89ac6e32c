// Keeps passwords and tokens out of what the command prints.

/** An input as it may be shown. A password may hold any sign, so all that stands before the last `@` goes. */
export function shown(source: string): string {
  if (source === '-') return 'standard input';
  // Such as `host=db password=…`, or `…;Pwd=…`, whose quoting differs from driver to driver.
  const settings = source.replace(/\?.*/s, '');
  if (/(password|pwd|token|secret|key)\s*=/i.test(settings)) return 'that connection string';
  const start = source.indexOf('://');
  if (start < 0) return /^[^/\\]{2,}:.*@/s.test(source) ? source.replace(/^.*@/s, '') : settings;
  const scheme = source.slice(0, start + 3);
  const rest = source.slice(start + 3);
  // With an `@` after a `?`, either side of it may be the password.
  return scheme + (/\?.*@/s.test(rest) ? '…' : rest.replace(/^.*@/s, '').replace(/[?#;].*/s, ''));
}

/** For words that are not ours, such as a driver's or those of an error in a project's own file. */
export function withoutCredentials(message: string): string {
  return message.replace(/:\/\/\S*@/g, '://').replace(/(password|pwd|token|secret|key)=[^\s&;]+/gi, '$1=…');
}
