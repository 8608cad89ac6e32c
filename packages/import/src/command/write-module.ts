// Writes definitions as a TypeScript module.

import { isList } from '@filterform/core/internal';
import type { Definitions, Json } from 'filterform';

const WIDTH = 120;

/** A string literal. Line separators and invisible direction marks are escaped, so that the code reads as it runs. */
function writeText(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]/g, escape);
}

/** In an object literal a plain `__proto__` would set the prototype. */
function writeKey(key: string): string {
  if (key === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : writeText(key);
}

/**
 * A module that exports `definitions` and `schema`. Everything from the document is a string literal or a key:
 * nothing of it reaches a comment or an identifier. Each list of operators is written once and named.
 */
export function writeModule(definitions: Definitions): string {
  const lists = new Map<string, string>();
  const write = (value: Json, indent: string, key = ''): string => {
    if (typeof value === 'string') return writeText(value);
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (isList(value) && (key === 'operators' || key === 'serverOperators')) {
      const text = `[${(value as Json[]).map((item) => write(item, '')).join(', ')}]`;
      lists.set(text, lists.get(text) ?? `operators${lists.size + 1}`);
      return lists.get(text) ?? text;
    }
    const inner = `${indent}  `;
    const [open, close] = isList(value) ? ['[', ']'] : ['{', '}'];
    const items = Object.entries(value).map(([name, item]) =>
      isList(value) ? write(item, inner) : `${writeKey(name)}: ${write(item, inner, name)}`,
    );
    const line = isList(value) || !items.length ? open + items.join(', ') + close : `{ ${items.join(', ')} }`;
    if (!line.includes('\n') && indent.length + key.length + line.length + 3 <= WIDTH) return line;
    return [open, ...items.map((item) => `${inner}${item},`), indent + close].join('\n');
  };
  const body = write(definitions as unknown as Json, '');
  const constants = Array.from(lists, ([text, name]) => `const ${name} = ${text} as const;\n`).join('');
  return [
    '// Written by `filterform schema`. To change a label or a type, use overrides and run it again.\n' +
      'import { defineSchema, type Definitions } from "filterform";\n',
    ...(constants ? [constants] : []),
    `export const definitions = ${body} as const satisfies Definitions;\n`,
    'export const schema = defineSchema(definitions);\n',
  ].join('\n');
}
