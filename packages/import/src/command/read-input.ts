// Gets the bytes of a file, an address or standard input.

import { fail } from '@filterform/core/internal';
import { getIntrospectionQuery } from 'graphql';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { importSchema, type SchemaFormat } from '../import-schema';
import { shown } from './credentials';

const TIMEOUT_SECONDS = 30;

const REASONS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['ECONNREFUSED', 'nothing answers there. Is the server running?'],
  ['ENOTFOUND', 'the host is not known'],
]);

export function reasonOf(error: unknown): string {
  const { code = '', cause, name, message } = error as NodeJS.ErrnoException;
  if (name === 'TimeoutError') return `it did not answer within ${TIMEOUT_SECONDS} seconds`;
  return REASONS.get(code) ?? (cause ? reasonOf(cause) : message);
}

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

async function download(
  url: string,
  headers: Headers,
  introspect: boolean,
): Promise<{ status: number; bytes: Uint8Array }> {
  const all = new Headers(headers);
  if (introspect) all.set('content-type', 'application/json');
  const response = await fetch(url, {
    headers: all,
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    ...(introspect && { method: 'POST', body: JSON.stringify({ query: getIntrospectionQuery() }) }),
  });
  return { status: response.status, bytes: new Uint8Array(await response.arrayBuffer()) };
}

/** A GraphQL endpoint has no document to get: it describes itself when asked. Only a likely one is asked. */
async function readUrl(url: string, headers: Headers, format?: SchemaFormat): Promise<Uint8Array> {
  const got = await download(url, headers, false);
  const isDocument = got.status < 300 && importSchema(got.bytes, { format }).ok;
  const isNamedSo = ['gql', 'graphql'].some((word) => url.toLowerCase().includes(word));
  const isEndpoint = format ? format === 'graphql' : isNamedSo || got.status === 400 || got.status === 405;
  const asked = !isDocument && isEndpoint ? await download(url, headers, true) : undefined;
  const { status, bytes } = asked && (asked.status < 300 || got.status >= 300) ? asked : got;
  if (status < 300) return bytes;
  const advice = status === 401 || status === 403 ? 'Sign in with --header "Authorization: …"' : 'Check the address';
  throw new Error(`the server answered ${status}. ${advice}`);
}

export async function readInput(source: string, headers = new Headers(), format?: SchemaFormat): Promise<Uint8Array> {
  try {
    if (source === '-') return await buffer(process.stdin);
    if (isUrl(source) && /^https?:\/\/[^/]*@/i.test(source))
      throw new Error('an address cannot hold a password. Use --header');
    return isUrl(source) ? await readUrl(source, headers, format) : await readFile(source);
  } catch (error) {
    return fail('source_failed', `Cannot read ${shown(source)}: ${reasonOf(error).replace(/(?<![.?])$/, '.')}`);
  }
}
