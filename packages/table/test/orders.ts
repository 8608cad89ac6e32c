import { defineSchema, fromSearchParams, toParams } from 'filterform';

export const { order } = defineSchema({
  order: {
    attributes: {
      id: 'integer',
      title: 'string',
      total: 'decimal',
      placed: 'date',
      status: { type: 'enum', values: ['open', 'paid'] },
    },
    relationships: { customer: { type: 'belongs_to', destination: 'customer' } },
  },
  customer: { labelField: 'name', attributes: { id: 'integer', name: 'string' } },
});

export class Order {
  constructor(
    readonly id: number,
    public title: string,
    public total: number,
    readonly placed: Date,
    public status: 'open' | 'paid',
    readonly customer: { id: number; name: string } | null,
  ) {}

  shout() {
    return this.title.toUpperCase();
  }
}

export function makeOrders() {
  const [zoe, ann] = [
    { id: 1, name: 'Zoe' },
    { id: 2, name: 'Ann' },
  ];
  return [
    new Order(1, 'Éclair', 30, new Date(2024, 3, 24), 'open', zoe),
    new Order(2, 'A-10', 10, new Date(2024, 3, 25), 'paid', ann),
    new Order(3, 'Banana', 50, new Date(2024, 3, 26), 'open', zoe),
    new Order(4, 'apple', 20, new Date(2024, 3, 27), 'paid', null),
    new Order(5, 'A-2', 40, new Date(2024, 3, 28), 'open', ann),
  ];
}

export const ids = (rows: readonly { id: unknown }[]) => rows.map(({ id }) => id);

export const link = (text: string) => toParams(fromSearchParams(order, text));
