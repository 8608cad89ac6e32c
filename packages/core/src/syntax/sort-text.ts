// Reads and prints a sort as text, such as `-weight,label`.
import { compact, own, type JsonObject } from '../base/json';
import { attempt } from '../base/result';
import type { Sort } from '../model/sort';
import { parseSyntax } from './parser';
import { printKeywords } from './print-value';
import { spelledValue } from './syntax';

const NILS_BY_PREFIX = { '++': 'first', '--': 'last' } as const;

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
  // Splits at each comma that is outside backticks and outside a calculation's brackets.
  const items = text.match(/(?:[^,(`]|`[^`]*`?|\((?:[^")]|"(?:[^"\\]|\\.)*"?)*\)?)+/gs) ?? [];
  return items.flatMap((item) => {
    const [, prefix = '', rest = ''] = /^(\+\+?|--?)?(.*)$/s.exec(item.trim()) ?? [];
    const nils = own(NILS_BY_PREFIX, prefix);
    const named = /^`.*`$/s.test(rest) ? { field: rest.slice(1, -1) } : parseFieldText(rest);
    return prefix || rest
      ? [compact<Sort>({ ...named, direction: prefix.startsWith('-') ? 'desc' : 'asc', nils })]
      : [];
  });
}

function prefixOf(direction: Sort['direction'], nils: Sort['nils']): string {
  if (direction === 'desc') return nils === 'last' ? '--' : '-';
  return nils === 'first' ? '++' : '';
}

export function printSort(sort: readonly Sort[]): string {
  const print = ({ field, direction, nils, arguments: args = {} }: Sort): string => {
    const keywords = printKeywords(args);
    const needsQuotes = /^[\s+-]|[,()]|\s$/.test(field);
    return prefixOf(direction, nils) + (needsQuotes ? `\`${field}\`` : field) + (keywords && `(${keywords})`);
  };
  return sort.map(print).join(',');
}
