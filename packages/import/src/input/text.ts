// Decodes an importer's input, whether text or bytes, into plain text.

import { fail } from '@filterform/core/internal';

/** UTF-16 shows itself by its mark, or by the zero bytes of the ASCII that every format starts with. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    return fail('syntax_error', `Line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
}

/** The one place where input is decoded: no byte-order mark, no DOS end-of-file mark, and `\n` between lines. */
export function toText(input: string | Uint8Array): string {
  const raw = typeof input === 'string' ? input : decode(input);
  const text = (raw.endsWith('\x1a') ? raw.slice(0, -1) : raw)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)));
  if (text.includes('\0')) fail('syntax_error', 'The input is not UTF-8 or UTF-16 text. Save the file as UTF-8.');
  // Text copied from a chat or a README comes in a code fence. Its first line stays, so that line numbers hold.
  const inner = /^```\w*(\n[^]*\n)```$/.exec(text.trim())?.[1] ?? text;
  return inner.trim() ? inner : fail('syntax_error', 'The input is empty. Give a schema or some rows.');
}

export function isEncoded(input: unknown): input is string | Uint8Array {
  return typeof input === 'string' || ArrayBuffer.isView(input);
}
