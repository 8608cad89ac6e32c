import { defineSchema } from 'filterform';

export const { flight } = defineSchema({
  flight: {
    search: ['origin.city', 'destination.city'],
    page: { defaultLimit: 12 },
    attributes: {
      id: { type: 'integer', filterable: false, sortable: false },
      date: 'date',
      delay: { type: 'integer', format: { unit: 'min' } },
      distance: { type: 'integer', format: { unit: 'mi' } },
      originId: { type: 'string', public: false },
      destinationId: { type: 'string', public: false },
    },
    relationships: {
      origin: { type: 'belongs_to', destination: 'airport' },
      destination: { type: 'belongs_to', destination: 'airport' },
    },
  },
  airport: {
    labelField: 'name',
    attributes: { id: { type: 'string', label: 'Code' }, name: 'string', city: 'string', state: 'string' },
  },
});

/** The related records that each row shows. */
export const load = ['origin', 'destination'] as const;
