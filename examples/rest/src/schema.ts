// What the API holds, and what it can be asked.

import { defineFlatApi, defineSchema } from 'filterform';

export const { strike } = defineSchema({
  strike: {
    search: ['airport', 'species'],
    page: { defaultLimit: 12 },
    attributes: {
      id: { type: 'integer', filterable: false, sortable: false },
      date: { type: 'date', allowNil: false },
      species: { type: 'string', allowNil: false, sortable: false },
      airport: { type: 'string', allowNil: false, sortable: false },
      size: { type: 'enum', allowNil: false, sortable: false, values: ['Small', 'Medium', 'Large'] },
      damage: { type: 'enum', allowNil: false, sortable: false, values: ['None', 'Minor', 'Medium', 'Substantial'] },
      cost: { type: 'integer', allowNil: false, format: { currency: 'USD' } },
    },
  },
});

export const api = defineFlatApi({
  operators: { eq: '', in: '', greater_than_or_equal: '_gte', less_than_or_equal: '_lte', icontains: '_like' },
  search: 'q',
});
