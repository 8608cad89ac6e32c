import { defineSchema, type RowOf } from 'filterform';

export const { alert } = defineSchema({
  alert: {
    labelField: 'name',
    attributes: {
      id: { type: 'integer', primaryKey: true },
      name: { type: 'string', allowNil: false, constraints: { maxLength: 60 } },
      priority: { type: 'enum', values: ['Low', 'Normal', 'High'], allowNil: false, default: 'Normal' },
      conditions: { type: 'map', allowNil: false, filterable: false },
    },
  },
});

export type Alert = RowOf<typeof alert>;
