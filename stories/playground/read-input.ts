// Reads what was pasted or dropped. It is only ever parsed, never run.
import { defineSchema, type Definitions, type Row, type Schema } from 'filterform';
import { importSchema, type SchemaFormat, type Skipped } from 'filterform/import';
import JSON5 from 'json5';

const FORMAT_NAMES: Record<SchemaFormat | 'definitions', string> = {
  definitions: 'filterform definitions',
  csv: 'CSV rows',
  rows: 'JSON rows',
  prisma: 'a Prisma schema',
  openapi: 'an OpenAPI document',
  graphql: 'a GraphQL schema',
  'json-schema': 'a JSON Schema',
  manifest: 'an Ash manifest',
  querybuilder: 'react-querybuilder fields',
};

/** The most text that the page takes, from a file or a link. */
export const MOST_BYTES = 5_000_000;

export interface Input {
  /** What the text was taken for, as in "Read as CSV rows". */
  readonly format: string;
  readonly schema: Schema;
  /** By resource name, when the text was data. */
  readonly rows?: Readonly<Record<string, readonly Row[]>>;
  readonly skipped: readonly Skipped[];
}

function parseObject(text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch {
    return undefined;
  }
}

/** The object in a piece of code such as the README's, or in a module that the command wrote. */
function objectInCode(text: string): unknown {
  const start = /(defineSchema\(|definitions\s*=)\s*(?=\{)/.exec(text);
  if (!start) return undefined;
  const rest = text.slice(start.index + start[0].length);
  const ends = [...rest.matchAll(/\}(?=\s*(\)|;|as const|satisfies|$))/g)].slice(0, 20);
  const found = ends.map(({ index }) => parseObject(rest.slice(0, index + 1))).find(Boolean);
  if (found) return found;
  throw new Error(
    'These definitions are unfinished, or hold code such as a variable or a function. Write plain values.',
  );
}

function isDefinitions(value: unknown): value is Definitions {
  const resources = value && typeof value === 'object' && !Array.isArray(value) ? Object.values(value) : [];
  return resources.length > 0 && resources.every((each) => each?.attributes && !('id' in each));
}

/** `name` is the resource's, where the format has none. Throws an error that says what is wrong. */
export function readInput(text: string, name: string): Input {
  if (!text.trim()) throw new Error('Paste a schema or some rows, drop a file here, or choose a sample.');
  const whole = parseObject(text);
  const isCode = !whole && /^\s*(import |export |const |defineSchema\(|\/[/*])/.test(text);
  const object = isCode ? objectInCode(text) : whole;
  if (isDefinitions(object)) return { format: FORMAT_NAMES.definitions, schema: defineSchema(object), skipped: [] };

  // The importers get the text where they can, because parsing it here would round long numbers.
  const fromText = importSchema(text, { name });
  const imported = !fromText.ok && object ? importSchema(object, { name }) : fromText;
  if (!imported.ok) throw new Error(imported.errors.map(({ message }) => message).join(' '));
  const { format = 'rows', value, rows, skipped } = imported;
  return { format: FORMAT_NAMES[format], schema: defineSchema(value), rows, skipped };
}

/** A file's text, in the encodings that spreadsheets write. */
export async function readFile(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is over 5 MB. Give its first rows.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes.includes(0)) throw new Error(`${file.name} is not text. Save a spreadsheet as CSV first.`);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** `Q3 orders.csv` holds `q3_orders`. */
export function nameOfFile({ name }: File): string {
  const words = name
    .split('.')[0]!
    .toLowerCase()
    .match(/[a-z][a-z\d]*/g);
  return words?.join('_') ?? 'row';
}
