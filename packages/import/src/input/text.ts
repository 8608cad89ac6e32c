// Decodes an importer's input, whether text or bytes, into plain text.

import { fail } from '@filterform/core/internal';

/** UTF-16 shows itself by its mark, or by the zero bytes of the ASCII that every format starts with. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

type Bytes = Uint8Array | ArrayBuffer;

const toBytes = (input: Bytes): Uint8Array => (ArrayBuffer.isView(input) ? input : new Uint8Array(input));

function decodeStrictly(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array): string {
  const text = decodeStrictly(bytes);
  if (text !== undefined) return text;
  const encoding = encodingOf(bytes);
  const lossy = new TextDecoder(encoding).decode(bytes);
  const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
  return fail('syntax_error', `Line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
}

/** What Windows-1252 has from 0x80 to 0x9f. Some releases of Node 20 decode these bytes as Latin-1's controls. */
const WINDOWS_SIGNS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

function decodeWindows(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\u0080-\u009f]/g, (control) => WINDOWS_SIGNS.charAt(control.charCodeAt(0) - 0x80));
}

/** Like `toText`, but bytes that are not Unicode are taken for Windows-1252, in which Excel saves CSV. */
export function toSheetText(input: string | Bytes): { text: string; isGuessed: boolean } {
  if (typeof input === 'string') return { text: toText(input), isGuessed: false };
  const bytes = toBytes(input);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    fail('unsupported', 'This is a workbook or another zip file. Save the sheet as CSV.');
  const strict = decodeStrictly(bytes);
  const isMarked = encodingOf(bytes) !== 'utf-8' || bytes[0] === 0xef;
  const isGuessed = strict === undefined && !isMarked;
  return { text: toText(isGuessed ? decodeWindows(bytes) : (strict ?? bytes)), isGuessed };
}

/** The one place where input is decoded: no byte-order mark, no DOS end-of-file mark, and `\n` between lines. */
export function toText(input: string | Bytes): string {
  const raw = typeof input === 'string' ? input : decode(toBytes(input));
  const text = (raw.endsWith('\x1a') ? raw.slice(0, -1) : raw)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)));
  if (text.includes('\0')) fail('syntax_error', 'The input is not UTF-8 or UTF-16 text. Save the file as UTF-8.');
  // Text copied from a chat or a README comes in a code fence. Its first line stays, so that line numbers hold.
  const inner = /^```\w*(\n[^]*\n)```$/.exec(text.trim())?.[1] ?? text;
  return inner.trim() ? inner : fail('syntax_error', 'The input is empty. Give a schema or some rows.');
}

export function isEncoded(input: unknown): input is string | Bytes {
  // `instanceof` would miss a buffer from another frame.
  const isBuffer = Object.prototype.toString.call(input) === '[object ArrayBuffer]';
  return typeof input === 'string' || ArrayBuffer.isView(input) || isBuffer;
}
