// A `fetch` that answers as a running Ash did. docs/ash-sources.md says what a recording holds and how to make one.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, afterEach, expect } from 'vitest';

/** Set to an Ash server's origin, the tests run against it and their recordings are written afresh. */
const LIVE_ORIGIN = process.env.RECORD_ASH_FROM;

type Answer = [status: number, body: unknown];

/** An error's sentences are Ash's own wording and its id differs on each run. The rest is kept. */
function withoutProse(error: Record<string, unknown>) {
  const { message, detail, title, shortMessage, short_message, details, id, errorId, ...facts } = error;
  return { ...facts, ...(id !== undefined && { id: 'e1' }), ...(errorId !== undefined && { errorId: 'e1' }) };
}

/** Drops what no source reads: empty `links` and `meta`, and the links to other pages than the next. */
function withoutPadding(key: string, value: any) {
  if (key === 'errors') return value.map(withoutProse);
  if (key === 'jsonapi' || key === 'previousPage') return undefined;
  if ((key === 'links' || key === 'meta') && !Object.keys(value).length) return undefined;
  if (key !== 'links') return value;
  const pageOf = (link: string) => [...new URL(link).searchParams].filter(([name]) => name.startsWith('page['));
  return {
    self: '/',
    next: value.next && `https://behind-a-proxy.invalid/?${new URLSearchParams(pageOf(value.next))}`,
  };
}

async function askLive(url: string, init: RequestInit): Promise<Answer> {
  const response = await fetch(LIVE_ORIGIN + url, init);
  const text = await response.text();
  return [response.status, text ? JSON.parse(text, withoutPadding) : null];
}

/** Call it once in a test file, with the name of that file's recording. */
export function recordedAsh(name: string) {
  const file = new URL(`recordings/${name}.json`, import.meta.url);
  const saved = !LIVE_ORIGIN && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const answers = new Map<string, Answer>(Object.entries(saved));
  const unrecorded: string[] = [];
  const sent: string[] = [];

  // A source reports a failed fetch as an error of its own, which a test of errors could mistake for Ash's.
  afterEach(() => {
    const advice =
      'The kit sends a request that Ash has not answered. It needs recording again: see docs/ash-sources.md';
    expect(unrecorded.splice(0), advice).toEqual([]);
  });

  afterAll(() => {
    if (!LIVE_ORIGIN) return;
    const lines = [...answers].map(([request, answer]) => `${JSON.stringify(request)}: ${JSON.stringify(answer)}`);
    writeFileSync(file, `{\n${lines.sort().join(',\n')}\n}\n`);
  });

  return {
    /** Every request so far. */
    sent,
    async fetch(url: string, init: RequestInit): Promise<Response> {
      const actor = new Headers(init.headers).has('x-actor') ? 'signed in' : undefined;
      const request = [actor, url, init.body as string | undefined].filter(Boolean).join(' ');
      sent.push(request);
      if (LIVE_ORIGIN && !answers.has(request)) answers.set(request, await askLive(url, init));
      const answer = answers.get(request);
      if (!answer) {
        unrecorded.push(request);
        throw new Error('this request needs recording again.');
      }
      const [status, body] = answer;
      return new Response(body === null ? '' : JSON.stringify(body), { status });
    },
  };
}
