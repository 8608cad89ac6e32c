// A help desk whose server is awkward in the ways that real ones are. It has relay ids, and:
// - `urgent?`, `line_1` and `full_text`, which the transports rename
// - `mood`, a plain `:atom`, which GraphQL has as a string
// - `secret`, which a field policy hides from anyone without the header `x-actor`
// - an average, a map with declared fields, and a union stored as a tagged map

import { defineSchema, type Definitions } from 'filterform';

const mood = { type: 'enum', values: ['calm', 'very_cross'] };
const tagged = (tagValue: string, attributes: Record<string, string>) => ({
  type: 'embedded',
  tag: 'kind',
  tagValue,
  attributes: { kind: 'string', ...attributes },
});

export const ticketDefinitions: Definitions = {
  ticket: {
    search: ['subject', 'code'],
    attributes: {
      id: 'integer',
      subject: 'string',
      code: 'ci_string',
      'urgent?': 'boolean',
      line_1: 'string',
      mood,
      secret: 'string',
      info: {
        type: 'map',
        attributes: {
          level: 'integer',
          flag: 'boolean',
          ratio: 'float',
          cost: 'decimal',
          due_on: 'date',
          note: 'string',
        },
      },
      origin: {
        type: 'union',
        storage: 'map_with_tag',
        members: { mail: tagged('smtp', { sender: 'string' }), call: tagged('phone', { number: 'string' }) },
      },
      agent_id: 'uuid',
    },
    calculations: {
      in_mood: {
        type: 'boolean',
        arguments: { wanted: { ...mood, allowNil: false } },
        expression: 'mood == ^arg(:wanted)',
      },
    },
    aggregates: { mean_stars: { kind: 'avg', path: 'replies', field: 'stars' } },
    relationships: {
      agent: { type: 'belongs_to', destination: 'agent' },
      replies: { type: 'has_many', destination: 'reply' },
    },
  },
  agent: {
    attributes: { id: 'uuid', full_text: { type: 'string', meta: { jsonApi: { name: 'full-text' } } } },
  },
  reply: {
    attributes: {
      id: 'integer',
      full_text: { type: 'string', meta: { jsonApi: { name: 'full-text' } } },
      stars: 'integer',
      ticket_id: 'integer',
    },
  },
};

export const ticket = defineSchema(ticketDefinitions).ticket!;

const [ada, bo] = ['a0000000-0000-4000-8000-00000000000a', '70000000-0000-4000-8000-000000000007'];
const mail = (sender: string | null) => ({ kind: 'smtp', sender });
const call = (number: string) => ({ kind: 'phone', number });
const info = (level: number, flag: boolean, ratio: number, cost: string, due_on: string, note: string) => {
  return { level, flag, ratio, cost, due_on, note };
};

const COLUMNS = ['id', 'subject', 'code', 'urgent?', 'line_1', 'mood', 'secret', 'info', 'origin', 'agent_id'];

/** In the order in which the table has them, which is not that of their keys. */
const tickets = [
  [4, 'a b', 'AB', true, 'b', 'calm', 's4', info(10, true, 2.5, '12.50', '2024-03-10', 'a'), mail('a'), ada],
  [2, 'Ab', 'k_1', false, 'a', 'very_cross', 's2', info(2, false, 0.1, '2', '2024-02-29', 'Ab'), call('10'), bo],
  [7, null, null, null, null, null, null, null, null, null],
  [1, 'a', 'Kit', false, '', 'calm', 's1', info(3, true, 3, '100', '2024-04-01', ''), mail(null), ada],
  [6, '50%', 'a\\b', true, 'ab', null, 's6', info(-3, false, -1.5, '-1.5', '2024-03-01', ' '), call('9'), null],
  [3, 'b', 'a', null, 'A', 'very_cross', 's3', null, mail('b'), bo],
  [5, '', 'k%1', false, 'a b', 'calm', 's5', info(0, true, 1, '0.1', '2024-03-11', 'b'), null, ada],
];

const replies = [
  [1, 'a', 3],
  [1, 'b', 3],
  [2, 'a', 2],
  [2, null, 3],
  [4, 'Ab', 1],
  [5, '', null],
];

export const ticketRecords = {
  ticket: tickets.map((values) => Object.fromEntries(COLUMNS.map((name, index) => [name, values[index]]))),
  agent: [
    { id: ada, full_text: 'a' },
    { id: bo, full_text: null },
  ],
  reply: replies.map(([ticket_id, full_text, stars], index) => ({ id: index + 1, ticket_id, full_text, stars })),
};
