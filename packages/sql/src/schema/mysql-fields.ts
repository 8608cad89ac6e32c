// Which field type each type of MySQL or MariaDB column gets.
import type { AttributeDefinition } from 'filterform';
import { datetimeType, firstWord, type Timestamps } from './table';

const each = (words: string, field: AttributeDefinition): [string, AttributeDefinition][] =>
  words.split(' ').map((word) => [word, field]);

const FIELDS = new Map([
  ...each('char varchar tinytext text mediumtext longtext set', { type: 'string' }),
  ...each('tinyint smallint mediumint int integer bigint serial year', { type: 'integer' }),
  ...each('decimal numeric', { type: 'decimal' }),
  ...each('double real', { type: 'float' }),
  ...each('float', { type: 'float', columnType: 'float' }),
  ...each('bool boolean', { type: 'boolean' }),
  ...each('date', { type: 'date' }),
  ...each('time', { type: 'time' }),
  ...each('timestamp', { type: 'utc_datetime', columnType: 'timestamp' }),
  ...each('json', { type: 'map' }),
  ...each('uuid', { type: 'uuid' }),
]);

const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r' };

/** The catalog writes `enum('a','it''s')`, with a backslash before a backslash and for a line break. */
function enumValues(declared: string): string[] {
  return Array.from(declared.matchAll(/'((?:[^']|'')*)'/g), ([, text = '']) =>
    text.replaceAll("''", "'").replace(/\\(.)/g, (_, letter: string) => ESCAPED[letter] ?? letter),
  );
}

/** Takes the whole declared type, such as `tinyint(1)`. Undefined when no field type is fair to it. */
export function mysqlField(declared: string, timestamps: Timestamps): AttributeDefinition | undefined {
  const word = firstWord(declared);
  if (declared.toLowerCase().startsWith('tinyint(1)')) return { type: 'boolean' };
  if (word === 'enum') return { type: 'enum', values: enumValues(declared) };
  return word === 'datetime' ? { type: datetimeType(timestamps) } : FIELDS.get(word);
}
