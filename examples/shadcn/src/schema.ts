import { defineSchema } from 'filterform';
import { NETWORKS } from './data';

export const { quake } = defineSchema({
  quake: {
    search: ['place'],
    page: { defaultLimit: 12 },
    attributes: {
      id: { type: 'string', filterable: false, sortable: false },
      place: 'string',
      time: 'utc_datetime',
      magnitude: 'float',
      depth: { type: 'float', format: { unit: 'km' } },
      kind: { type: 'enum', values: ['earthquake', 'explosion', 'quarry blast'] },
      network: { type: 'enum', values: Object.keys(NETWORKS), labels: NETWORKS },
      felt: { type: 'integer', label: 'Felt by' },
    },
  },
});
