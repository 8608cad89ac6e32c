// Parses JSON, or one JSON value on each line, with errors that give the line.

import { fail } from '@filterform/core/internal';
import { isEncoded, toText } from './text';

/** Text that opens with a JavaScript comment counts too, so that its error speaks of JSON and not of YAML. */
export const looksLikeJson = (text: string): boolean => /^\s*([[{]|\/[/*])/.test(text);

/** One value, or one on each line, which gives a list. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.split('\n').filter((line) => line.trim());
    const isOnePerLine = lines.length > 1 && /^\s*\{.*\}\s*$/.test(lines[0] ?? '');
    if (isOnePerLine)
      return text.split('\n').flatMap((line, index) => (line.trim() ? [parseLine(line, index + 1)] : []));
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? ` on line ${text.slice(0, +position).split('\n').length}` : '';
    return fail('syntax_error', `The JSON is damaged${line}: ${message}.`, position ? { position: +position } : {});
  }
}

function parseLine(line: string, number: number): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    return fail('syntax_error', `The JSON is damaged on line ${number}: ${(error as Error).message}.`);
  }
}

/** Importers take a parsed document or its text alike. */
export function toJson(input: unknown): unknown {
  return isEncoded(input) ? parseJson(toText(input)) : input;
}
