// A playground in a link. It is in the fragment, which no server sees, and it holds only text.
import { MOST_BYTES } from './read-input';

export interface Work {
  /** The schema or the rows. */
  readonly text: string;
  /** The resource on show, and its name where the format has none. */
  readonly name: string;
  /** The filter, as a link's text. */
  readonly filter: string;
}

const PREFIX = '#share=';

export async function toFragment({ text, name, filter }: Work): Promise<string> {
  const json = new Blob([JSON.stringify({ text, name, filter })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** A short link can unpack to gigabytes. */
function limitSize(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > 2 * MOST_BYTES) throw new RangeError('Too large');
      controller.enqueue(chunk);
    },
  });
}

export const isShared = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** Rejects a link that is cut short or holds anything else. */
export async function fromFragment(fragment: string): Promise<Work> {
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    const packed = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
    const json = packed.stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limitSize());
    const { text, name, filter } = await new Response(json).json();
    if ([text, name, filter].some((part) => typeof part !== 'string')) throw new TypeError('Not a playground');
    return { text, name, filter };
  } catch (cause) {
    throw new Error('This link is cut short, damaged or too large. Ask for it again.', { cause });
  }
}
