import { fail } from '@filterform/core/internal';
import { parse } from 'yaml';
import { looksLikeJson, parseJson } from './json';
import { isEncoded, toText } from './text';

/** A parsed document, or its text in JSON or YAML. */
export function toDocument(input: unknown): unknown {
  if (!isEncoded(input)) return input;
  const text = toText(input);
  if (looksLikeJson(text)) return parseJson(text);
  try {
    return parse(text, { logLevel: 'error', merge: true, maxAliasCount: 10_000 });
  } catch (error) {
    const [reason = ''] = (error as Error).message.split('\n');
    return fail('syntax_error', `The YAML is damaged: ${reason.replace(/:$/, '')}.`);
  }
}
