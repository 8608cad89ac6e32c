import { act } from '@testing-library/react';
import { defineSchema, toFilterText, unwrap, type Context, type Query, type ReadResult, type Source } from 'filterform';
import { vi } from 'vitest';

export const { order } = defineSchema({
  order: {
    attributes: {
      id: 'integer',
      name: 'string',
      total: 'integer',
      placed_on: 'date',
      status: { type: 'enum', values: ['open', 'paid'] },
    },
  },
});

/** Lets fake time pass, with every promise and render that follows. */
export async function pass(ms = 250) {
  await act(() => vi.advanceTimersByTimeAsync(ms));
  await act(() => vi.advanceTimersByTimeAsync(1));
}

/** A source whose one row spells out the request. With `manual`, each reply waits for the test. */
export function recordingSource({ key = 'orders', manual = false } = {}) {
  const calls: { text: string; query: Query; context?: Context; reply: () => void; fail: (cause: unknown) => void }[] =
    [];
  const source: Source = {
    key,
    capabilities: {},
    read: (query, context) =>
      new Promise<ReadResult>((resolve, fail) => {
        const text = [query.filter && unwrap(toFilterText(query.filter)), query.search].filter(Boolean).join(' / ');
        const reply = () => resolve({ rows: [{ name: text }], count: 1 });
        calls.push({ text, query, context, reply, fail });
        if (!manual) reply();
      }),
  };
  return { source, calls, texts: () => calls.map(({ text }) => text) };
}
