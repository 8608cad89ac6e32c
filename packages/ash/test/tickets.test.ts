// Renamed fields, plain atoms, policies and uncast operands. Answered by recordings of a running Ash.

import type { Query } from 'filterform';
import { createGraphqlSource, createJsonApiSource, createRpcSource, type AshSource } from 'filterform/ash';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { failure, where } from './helpers';
import { recordedAsh } from './recorded-ash';
// Random filters, kept as text so that a change to their generator needs no new recording.
import randomFilters from './ticket-filters.json';
import { ticket, ticketRecords } from './tickets';

const { fetch } = recordedAsh('tickets');
const common = { fetch, headers: { 'x-actor': '1' } };
const memory = createMemorySource(ticket, ticketRecords);

type Create = (options?: object, action?: string) => AshSource;

const TRANSPORTS = {
  'JSON:API': (options, action) =>
    createJsonApiSource(ticket, { url: `/desk/json/tickets${action ? `/${action}` : ''}`, ...common, ...options }),
  GraphQL: (options, action = 'list') =>
    createGraphqlSource(ticket, { url: '/desk/gql', query: `${action}Tickets`, ...common, ...options }),
  RPC: (options, action = 'list') =>
    createRpcSource(ticket, { url: '/desk/rpc/run', action: `${action}_tickets`, ...common, ...options }),
} satisfies Record<string, Create>;

const idsOf = async (source: Pick<AshSource, 'read'>, query: Query) =>
  (await source.read(query)).rows.map(({ id }) => id);

/** Each filter, with the transports that cannot say it. */
const FILTERS: [text: string, ...refusedBy: (keyof typeof TRANSPORTS)[]][] = [
  ['`urgent?` == false and line_1 != "a"'],
  ['mood == "very_cross" or not (mood in ["calm"])'],
  ['in_mood(wanted: "very_cross") == true'],
  ['agent.full_text == "a"'],
  ['exists(replies, full_text == "a" and stars > 2)'],
  ['agent_id == "70000000-0000-4000-8000-000000000007"'],
  ['ilike(code, "k%")'],
  ['like(code, "%\\\\_1")'],
  ['ilike(code, "%\\\\%%")'],
  ['ilike(code, "ab")'],
  ['not ilike(code, "%") or is_nil(code)'],
  ['ilike(code, "k_1")', 'GraphQL'],
  ['contains(code, "a\\\\b")', 'GraphQL'],
  ['contains(subject, "50%")'],
  ['mean_stars == 3'],
  ['mean_stars != 3'],
  ['mean_stars < 2.6'],
  ['is_distinct_from(mean_stars, 2.5)'],
  ['not is_distinct_from(mean_stars, 2.5)'],
  ['is_not_distinct_from(mean_stars, 1)'],
  ['info.level == 3', 'GraphQL'],
  ['info.flag != true', 'GraphQL'],
  ['is_distinct_from(info.ratio, 2.5)', 'GraphQL'],
  ['info.cost == "12.5"', 'GraphQL'],
  ['not (info.due_on == "2024-03-10")', 'GraphQL'],
  ['not (info.level == 3 and info.level == 2)', 'GraphQL'],
  ['info.note < "a"', 'GraphQL'],
  ['info.level < 3', 'GraphQL', 'JSON:API'],
  ['info.cost < "12.5"', 'GraphQL', 'JSON:API'],
  ['info.due_on < "2024-03-10"', 'GraphQL', 'JSON:API', 'RPC'],
  ['origin.mail.sender != "a"', 'GraphQL'],
  ['type_in(origin, ["call"])', 'GraphQL'],
];

describe.each(Object.entries<Create>(TRANSPORTS))('%s', (name, create) => {
  const keysOnly = { fields: ['id'] };
  const source = create(keysOnly);

  test.each(FILTERS)('%s', async (text, ...refusedBy) => {
    const query = { filter: where(ticket, text) };
    if (refusedBy.some((transport) => transport === name)) {
      expect(await failure(source.read(query))).toMatchObject([{ code: 'unsupported' }]);
      return;
    }
    const expected = await idsOf(memory, query);
    expect(expected.length % ticketRecords.ticket.length, 'selects some rows and not others').not.toBe(0);
    expect(await idsOf(source, query)).toEqual(expected);
  });

  test('random filters select the memory source’s rows', async () => {
    const queries = randomFilters.map((text) => ({ text, filter: where(ticket, text) }));
    const sayable = queries.filter(({ filter }) => source.toRequest({ filter }).ok);
    expect(sayable.length).toBeGreaterThan(name === 'GraphQL' ? 25 : 50);
    for (const { text, filter } of sayable) {
      expect(await idsOf(source, { filter }), text).toEqual(await idsOf(memory, { filter }));
    }
  });

  test('gives the memory source’s rows, under the schema’s names and in the order of their keys', async () => {
    const query = { load: ['agent', 'replies', 'mean_stars', 'in_mood(wanted: "calm")'] };
    expect((await create().read(query)).rows).toEqual((await memory.read(query)).rows);
  });

  test('a field that a policy hides is nil', async () => {
    const { rows } = await create({ headers: {}, fields: ['subject', 'secret'] }).read({ page: { limit: 2 } });
    expect(rows).toEqual([
      { id: 1, subject: 'a', secret: null },
      { id: 2, subject: 'Ab', secret: null },
    ]);
  });

  test.each(['urgent?', 'line_1', 'mood'])('sorts by %s', async (field) => {
    const query: Query = { sort: [{ field, direction: 'desc' }] };
    expect(await idsOf(source, query)).toEqual(await idsOf(memory, query));
  });

  test('refuses the sort by an average that Ash fails on', async () => {
    const reading = source.read({ sort: [{ field: 'mean_stars', direction: 'asc' }] });
    expect(await failure(reading)).toMatchObject([{ code: 'unsupported' }]);
  });

  test('pages that are cut here go by the key, unless the action’s own order is to be kept', async () => {
    const [unpaged, page] = [
      { ...keysOnly, pagination: 'none' },
      { limit: 3, offset: 1 },
    ];
    expect(await idsOf(create(unpaged, 'unpaged'), { page })).toEqual([2, 3, 4]);
    expect(await idsOf(create({ ...unpaged, keepOrder: true }, 'newest'), { page })).toEqual([6, 5, 4]);
  });
});
