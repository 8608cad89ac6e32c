// Two worlds of sales that look alike to tenant 1, and differ in all that is hidden from it.
import { defineSchema, type Definitions, type Resource } from 'filterform';

const hidden = (type: string) => ({ type, public: false });
const DEFINITIONS: any = {
  sale: {
    baseFilter:
      'exists(shop, tenant_key == ^tenant()) and embargo_ends <= now() and not within(audited_at, %{unit: "day", offset: 0})',
    attributes: {
      id: 'integer',
      title: 'string',
      amount: 'float',
      sold_at: 'utc_datetime',
      box: { type: 'embedded', attributes: { colour: 'string', combination: hidden('string') } },
      passcode: hidden('string'),
      embargo_ends: hidden('utc_datetime'),
      audited_at: hidden('utc_datetime'),
      warranty_ends: hidden('utc_datetime'),
      shop_id: hidden('integer'),
      buyer_id: hidden('integer'),
      clerk_id: hidden('integer'),
    },
    calculations: {
      covered: { type: 'boolean', expression: 'warranty_ends > now()' },
      inflated: { type: 'float', expression: 'amount * 1e100' },
      opens_with: { type: 'boolean', arguments: { code: 'string' }, expression: 'like(passcode, ^arg(:code))' },
    },
    aggregates: { item_total: { kind: 'sum', path: 'items', field: 'price' } },
    relationships: {
      shop: { type: 'belongs_to', destination: 'shop', public: false },
      buyer: { type: 'belongs_to', destination: 'buyer' },
      clerk: { type: 'belongs_to', destination: 'clerk' },
      items: { type: 'has_many', destination: 'item' },
    },
  },
  shop: { attributes: { id: 'integer', tenant_key: hidden('integer') } },
  // Buyers are shared between tenants, and an item belongs to its sale: neither has a base filter.
  buyer: {
    labelField: 'name',
    attributes: { id: 'integer', name: 'string', passcode: hidden('string') },
    aggregates: {
      sale_count: { kind: 'count', path: 'sales' },
      titles: { kind: 'list', path: 'sales', field: 'title' },
      dearest: { kind: 'max', path: 'sales.items', field: 'price' },
    },
    relationships: { sales: { type: 'has_many', destination: 'sale' } },
  },
  item: { attributes: { id: 'integer', sale_id: 'integer', price: 'float' } },
  clerk: {
    labelField: 'name',
    baseFilter: 'tenant_key == ^tenant()',
    attributes: { id: 'integer', name: 'string', pay: 'float', tenant_key: hidden('integer') },
  },
};

export const NOW = '2031-03-05T12:00:00Z';

/** Tenant 1 sees the same in every world. All else depends on `secret`. */
function world(secret: string, size: number) {
  const common = {
    sold_at: NOW,
    passcode: secret,
    box: { colour: 'red', combination: secret },
    embargo_ends: '2030-01-01T00:00:00Z',
    audited_at: '2031-03-04T20:00:00Z',
    warranty_ends: `${2040 + secret.length}-01-01T00:00:00Z`,
  };
  const foreign = secret.split('').map((_, index) => ({
    ...common,
    id: 10 + index,
    title: secret,
    amount: size,
    shop_id: 2,
    buyer_id: 1 + (index % 3),
    clerk_id: 2,
  }));
  return {
    shop: [1, 2].map((id) => ({ id, tenant_key: id })),
    sale: [
      { ...common, id: 1, title: 'Lamp', amount: 5, shop_id: 1, buyer_id: 1, clerk_id: 1 },
      { ...common, id: 2, title: 'Desk', amount: 7, shop_id: 1, buyer_id: 2, clerk_id: 2 },
      { ...common, id: 3, title: secret, amount: size, shop_id: 1, buyer_id: 1, embargo_ends: '2031-06-01T00:00:00Z' },
      { ...common, id: 4, title: secret, amount: size, shop_id: 1, buyer_id: 1, audited_at: '2031-03-05T01:00:00Z' },
      ...foreign,
    ],
    buyer: ['Ada', 'Bo', secret].map((name, index) => ({ id: index + 1, name, passcode: secret })),
    item: [{ id: 1, sale_id: 1, price: 2 }, ...foreign.map(({ id }) => ({ id, sale_id: id, price: size }))],
    clerk: [
      { id: 1, name: 'Cy', pay: 3, tenant_key: 1 },
      { id: 2, name: secret, pay: size, tenant_key: 2 },
    ],
  };
}

/** `cycles` is the way back from a buyer to its sales, which documents cannot nest. `embedded` is a sale's `box`. */
export type Feature = 'cycles' | 'embedded';

export interface TrustWorld {
  /** Add `table`, `column` or `columnType` to a copy if need be. The source reads `sale`. */
  readonly definitions: Definitions;
  readonly schema: Record<string, Resource> & { sale: Resource };
  readonly tables: Record<string, any[]>;
  /** The sales, with `shop`, `buyer`, `clerk` and `items` nested. */
  readonly documents: any[];
}

export function createWorlds(without: readonly Feature[] = []): TrustWorld[] {
  const definitions = structuredClone(DEFINITIONS);
  if (without.includes('embedded')) delete definitions.sale.attributes.box;
  if (without.includes('cycles')) Object.assign(definitions.buyer, { aggregates: {}, relationships: {} });
  const schema = defineSchema(definitions as Definitions) as TrustWorld['schema'];
  return [world('aardvark', 1), world('zebra', 1e300)].map((whole) => {
    const sale: any[] = whole.sale.map(({ box, ...row }) => (without.includes('embedded') ? row : { ...row, box }));
    const withId = (rows: { id: number }[], key: number) => rows.find(({ id }) => id === key) ?? null;
    const documents = sale.map((row) => ({
      ...row,
      shop: withId(whole.shop, row.shop_id),
      buyer: withId(whole.buyer, row.buyer_id),
      clerk: withId(whole.clerk, row.clerk_id),
      items: whole.item.filter(({ sale_id }) => sale_id === row.id),
    }));
    return { definitions, schema, tables: { ...whole, sale }, documents };
  });
}
