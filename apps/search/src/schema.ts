import { defineSchema } from 'filterform';
import outline from 'virtual:city-outline';

export const BEST_MATCH = '_match,-population';

const region = {
  type: 'enum',
  values: outline.regions,
  labels: Object.fromEntries(outline.regions.map((path) => [path, path.split(' > ').at(-1) ?? path])),
} as const;

export const { city } = defineSchema({
  city: {
    pluralLabel: 'Cities',
    search: ['folded_name', 'country.folded_name'],
    page: { defaultLimit: 12, maxLimit: 100 },
    attributes: {
      id: { type: 'integer', sortable: false },
      name: { type: 'string', allowNil: false },
      folded_name: { type: 'string', public: false },
      population: { type: 'integer', allowNil: false },
      capital: { type: 'boolean', allowNil: false },
      latitude: { type: 'float', allowNil: false },
      longitude: { type: 'float', allowNil: false },
      country_id: { type: 'string', filterable: false, sortable: false },
    },
    calculations: {
      region: { type: 'array', items: region, expression: 'country.regions' },
      language: { type: 'array', items: 'string', expression: 'country.languages' },
    },
    relationships: { country: { type: 'belongs_to', destination: 'country' } },
  },
  country: {
    pluralLabel: 'Countries',
    labelField: 'name',
    attributes: {
      id: { type: 'string', label: 'Code' },
      name: { type: 'string', allowNil: false },
      folded_name: { type: 'string', public: false },
      subregion: { type: 'string', allowNil: false },
      regions: { type: 'array', items: region },
      languages: { type: 'array', items: 'string' },
    },
  },
});
