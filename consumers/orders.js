import { defineSchema } from 'filterform';

export const { order } = defineSchema({
  order: {
    table: 'orders',
    attributes: {
      id: 'integer',
      note: 'string',
      placed_on: 'date',
      status: { type: 'enum', values: ['open', 'paid'] },
    },
  },
});

export const rows = [
  { id: 1, note: 'Glass vase', placed_on: '2031-03-01', status: 'paid' },
  { id: 2, note: 'Anvil', placed_on: '2031-03-05', status: 'open' },
  { id: 3, note: 'Glass beads', placed_on: '2031-04-10', status: 'open' },
];
