// A sample schema.
import { defineSchema } from 'filterform';

export const { order } = defineSchema({
  order: {
    search: ['customer.name'],
    page: { defaultLimit: 5 },
    attributes: {
      id: { type: 'integer', label: 'Number' },
      status: {
        type: 'enum',
        values: ['open', 'paid', 'shipped', 'returned'],
        labels: { open: 'Open', paid: 'Paid', shipped: 'Shipped', returned: 'Returned' },
      },
      total: { type: 'decimal', format: { currency: 'EUR' }, constraints: { min: 0 } },
      placed: 'date',
      gift: 'boolean',
      region: { type: 'array', items: 'string' },
      customer_id: { type: 'integer', public: false },
    },
    relationships: { customer: { type: 'belongs_to', destination: 'customer' } },
    calculations: {
      with_tax: {
        type: 'decimal',
        arguments: { rate: { type: 'decimal', default: '1.2' } },
        expression: 'total * ^arg(:rate)',
      },
    },
  },
  customer: { labelField: 'name', attributes: { id: { type: 'integer', label: 'Number' }, name: 'string' } },
});
