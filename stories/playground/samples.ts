// Something to start from in each of the main formats.
import graphql from '../../packages/import/fixtures/parcels.graphql?raw';
import openApi from '../../packages/import/fixtures/parcels.openapi.yaml?raw';
import { orders } from '../sample/orders';
import type { Work } from './link';

const rows = orders.slice(0, 60).map(({ id, customer, status, total, placed, gift }) => ({
  id,
  customer: customer.name,
  status,
  total,
  placed,
  gift,
}));

const csv = [Object.keys(rows[0]!), ...rows.map(Object.values)].map((cells) => cells.join(',')).join('\n');
const json = `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]`;

const definitions = `defineSchema({
  order: {
    attributes: {
      id: 'integer',
      status: {
        type: 'enum',
        values: ['open', 'paid', 'shipped'],
      },
      total: 'decimal',
      placed: 'date',
      customer_id: 'integer',
    },
    relationships: {
      customer: {
        type: 'belongs_to',
        destination: 'customer',
      },
    },
  },
  customer: {
    labelField: 'name',
    attributes: { id: 'integer', name: 'string' },
  },
});`;

const prisma = `model Order {
  id         Int      @id
  status     Status
  total      Decimal
  placedAt   DateTime
  customerId Int
  customer   Customer @relation(fields: [customerId], references: [id])
}

model Customer {
  id     Int     @id
  name   String
  orders Order[]
}

enum Status {
  open
  paid
  shipped
}`;

const jsonSchema = {
  type: 'object',
  properties: {
    id: { type: 'integer' },
    status: { enum: ['open', 'paid', 'shipped'] },
    total: { type: 'number' },
    placed: { type: 'string', format: 'date' },
  },
};

const order = (text: string): Work => ({
  text,
  name: 'order',
  filter: 'any_of(status, ["open", "paid"]) and total >= 100',
});

export const SAMPLES = {
  CSV: order(csv),
  JSON: order(json),
  Definitions: order(definitions),
  Prisma: order(prisma),
  'JSON Schema': order(JSON.stringify(jsonSchema, null, 2)),
  OpenAPI: { text: openApi, name: 'parcel', filter: 'stage == "packed"' },
  GraphQL: { text: graphql, name: 'parcel', filter: 'stage == "packed"' },
} satisfies Record<string, Work>;
