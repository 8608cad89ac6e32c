// The contest that SQLite, MySQL and MariaDB share: made-up orders, and five pages with their counts.
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { createSqlSource } from 'filterform/sql';
import { CompiledQuery, Kysely } from 'kysely';
import { raceByHand, ROWS } from '../harness.mjs';

const PAGE = 50;
const STATUSES = ['open', 'paid', 'sent', 'held', 'void'];
const COLUMNS = 'id, shop_id, status, city, reference, total, placed_at';

function defineOrder(columnType) {
  return defineSchema({
    order: {
      table: 'orders',
      attributes: {
        id: 'integer',
        shop_id: 'integer',
        status: { type: 'enum', values: STATUSES },
        city: 'string',
        reference: 'string',
        total: 'decimal',
        placed_at: { type: 'utc_datetime', allowNil: false, columnType },
      },
      relationships: { items: { type: 'has_many', destination: 'item' } },
    },
    item: { table: 'items', attributes: { id: 'integer', order_id: 'integer', quantity: 'integer' } },
  }).order;
}

/** The rows are computed by the database from their numbers, which is far quicker than sending them. */
function tableStatements({ concat, afterNewYear }) {
  const places = Array.from({ length: Math.ceil(Math.log10(ROWS)) }, (_, place) => place);
  const number = places.map((place) => `d${place}.d * ${10 ** place}`).join(' + ');
  const numbers = `(select 1 + ${number} as n from ${places.map((place) => `digits d${place}`).join(', ')}) as numbers`;
  const below = (count, salt) => `((n * ${salt} % 1000003) * (n % 9973 + 1) % 100000007 % ${count})`;
  const status = `case ${below(5, 7919)} ${STATUSES.map((name, at) => `when ${at} then '${name}'`).join(' ')} end`;
  return [
    'create table digits (d integer)',
    'insert into digits values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)',
    `create table orders (id integer primary key, shop_id integer, status varchar(10), city varchar(40),
      reference varchar(40), total decimal(10,2), placed_at datetime not null)`,
    `insert into orders select n, ${below(20, 104729)}, ${status}, ${concat("'City '", below(50, 15485863))},
      ${concat("'Ref-'", below(100000000, 32452843))}, ${below(100000, 49979687)} / 100.0,
      ${afterNewYear(below(365 * 86400, 67867967))} from ${numbers} where n <= ${ROWS} order by n`,
    'create table items (id integer primary key, order_id integer, quantity integer)',
    `insert into items select id, id, id % 9 + 1 from orders where id % 5 = 0`,
    'create index by_status on orders (status, placed_at desc, id)',
    'create index by_shop on orders (shop_id, total)',
    'create index by_city on orders (city)',
    'create index by_order on items (order_id)',
  ];
}

function casesOf({ moment }) {
  return [
    {
      what: 'A status in a quarter, newest first',
      text: 'status == "paid" and placed_at >= ~U[2024-04-01T00:00:00Z] and placed_at < ~U[2024-07-01T00:00:00Z]',
      sort: [{ field: 'placed_at', direction: 'desc' }],
      where: 'status = ? and placed_at >= ? and placed_at < ?',
      values: ['paid', moment('2024-04-01'), moment('2024-07-01')],
      order: 'placed_at desc, id',
    },
    {
      what: 'Three shops above a total',
      text: 'shop_id in [3, 4, 5] and total > 499.5',
      where: 'shop_id in (?, ?, ?) and total > ?',
      values: [3, 4, 5, 499.5],
    },
    { what: 'One city, by exact text', text: 'city == "City 7"', where: 'city = ?', values: ['City 7'] },
    {
      what: 'A shop, with a large item',
      text: 'shop_id == 3 and exists(items, quantity > 7)',
      where: 'shop_id = ? and exists (select 1 from items where items.order_id = orders.id and quantity > ?)',
      values: [3, 7],
    },
    {
      what: 'Text anywhere, ignoring case',
      text: 'icontains(reference, "f-123")',
      where: 'reference like ?',
      values: ['%f-123%'],
    },
  ];
}

/**
 * `engine` has Kysely's `dialect`, the `columnType` of `placed_at`, `analyze`, `explain` and `indexesIn(plan)`, and
 * three ways to write SQL: `concat(a, b)`, `afterNewYear(seconds)` and `moment(day)`.
 */
export async function raceOrders(name, engine) {
  let sent = [];
  const kysely = new Kysely({ dialect: engine.dialect, log: ({ query }) => void sent.push(query) });
  const run = async (sql, values = []) => (await kysely.executeQuery(CompiledQuery.raw(sql, values))).rows;
  const order = defineOrder(engine.columnType);
  const source = createSqlSource(order, kysely);

  async function indexesOf(read) {
    sent = [];
    await read();
    const plans = await Promise.all(sent.map(({ sql, parameters }) => run(`${engine.explain} ${sql}`, parameters)));
    return [...new Set(plans.flatMap(engine.indexesIn))].sort().join(', ') || 'none';
  }

  function toCase({ what, text, sort, where, values, order: orderBy = 'id' }) {
    const filter = unwrap(parseFilterText(order, text));
    async function ours() {
      const { rows, count } = await source.read({ filter, sort, page: { limit: PAGE } });
      return { ids: rows.map(({ id }) => id), count };
    }
    async function byHand() {
      const [rows, [{ count }]] = await Promise.all([
        run(`select ${COLUMNS} from orders where ${where} order by ${orderBy} limit ${PAGE}`, values),
        run(`select count(*) as count from orders where ${where}`, values),
      ]);
      return { ids: rows.map(({ id }) => id), count };
    }
    return {
      what,
      ours,
      byHand,
      indexes: async () => ({ ours: await indexesOf(ours), byHand: await indexesOf(byHand) }),
    };
  }

  try {
    for (const statement of [...tableStatements(engine), engine.analyze]) await run(statement);
    await raceByHand(name, casesOf(engine).map(toCase));
  } finally {
    await kysely.destroy();
  }
}
