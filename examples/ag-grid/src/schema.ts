import { defineSchema } from 'filterform';

// With no `page`, every matching row goes to the grid, which draws only those in view.
export const { day } = defineSchema({
  day: {
    attributes: {
      date: { type: 'date', primaryKey: true },
      weather: { type: 'enum', values: ['sun', 'fog', 'drizzle', 'rain', 'snow'] },
      high: { type: 'float', format: { unit: '°C' } },
      low: { type: 'float', format: { unit: '°C' } },
      rain: { type: 'float', format: { unit: 'mm' } },
      wind: { type: 'float', format: { unit: 'm/s' } },
    },
  },
});
