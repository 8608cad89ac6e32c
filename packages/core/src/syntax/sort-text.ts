import { compact, type JsonObject } from '../base/json';
import { attempt } from '../base/result';
import type { Sort } from '../model/sort';
import { parseSyntax } from './parser';
import { printKeywords } from './print-value';
import { spelledValue } from './syntax';

/** A calculation with arguments, as in `scaled_weight(factor: 2)`; anything else is a dotted name. */
export function parseFieldText(text: string): Pick<Sort, 'field' | 'arguments'> {
  const parsed = text.endsWith(')') ? attempt(() => parseSyntax(text)) : undefined;
  const segments = parsed?.ok && parsed.value.kind === 'path' && !parsed.value.target ? parsed.value.segments : [];
  const given = segments.at(-1)?.arguments;
  const args = given && (spelledValue(given) as JsonObject | undefined);
  return args ? { field: segments.map(({ key }) => key).join('.'), arguments: args } : { field: text };
}

/** Ash's prefixes: `-` is descending, `++` ascending with nils first, `--` descending with nils last. */
export function parseSort(text: string): Sort[] {
  const items = text.match(/(?:[^,(`]|`[^`]*`?|\((?:[^")]|"(?:[^"\\]|\\.)*"?)*\)?)+/gs) ?? [];
  return items.flatMap((item) => {
    const [, prefix = '', rest = ''] = /^(\+\+?|--?)?(.*)$/s.exec(item.trim()) ?? [];
    const nils = prefix === '++' ? 'first' : prefix === '--' ? 'last' : undefined;
    const named = /^`.*`$/s.test(rest) ? { field: rest.slice(1, -1) } : parseFieldText(rest);
    return prefix || rest
      ? [compact<Sort>({ ...named, direction: prefix.startsWith('-') ? 'desc' : 'asc', nils })]
      : [];
  });
}

export function printSort(sort: readonly Sort[]): string {
  const print = ({ field, direction, nils, arguments: args = {} }: Sort): string => {
    const prefix = direction === 'desc' ? (nils === 'last' ? '--' : '-') : nils === 'first' ? '++' : '';
    const keywords = printKeywords(args);
    return prefix + (/^[\s+-]|[,()]|\s$/.test(field) ? `\`${field}\`` : field) + (keywords && `(${keywords})`);
  };
  return sort.map(print).join(',');
}
