// Generated tables on which an ordinary request can be very costly: long texts, long lists and wide rows.
import { defineSchema } from 'filterform';

export const WIDE_COLUMNS = Array.from({ length: 200 }, (_, index) => `c${index}`);

const customer = { type: 'belongs_to', destination: 'customer' };
const TYPES = ['integer', 'decimal', 'utc_datetime', 'string'];

export const schema = defineSchema({
  purchase: {
    attributes: { id: 'integer', customer_id: 'integer', basket: 'integer', title: 'string' },
    relationships: {
      customer,
      lines: { type: 'has_many', destination: 'line', sourceAttribute: 'basket', destinationAttribute: 'basket' },
    },
    aggregates: { line_count: { kind: 'count', path: 'lines' } },
  },
  line: {
    attributes: { id: 'integer', basket: 'integer', customer_id: 'integer', price: 'decimal', at: 'utc_datetime' },
    relationships: { customer },
  },
  customer: { attributes: { id: 'integer', notes: 'string', data: 'map' } },
  wide: {
    attributes: { id: 'integer', ...Object.fromEntries(WIDE_COLUMNS.map((name, index) => [name, TYPES[index % 4]])) },
  },
  waiting: { attributes: { id: 'integer', title: 'string' } },
  computing: { attributes: { id: 'integer', title: 'string' } },
});

/** Purchases come in thousands that share a customer and a basket. Basket 1 has 1,000 lines, and basket 2 has 80. */
export async function seed(pool, namespace) {
  const values = ['n * 7919 % 10007', 'n * 1.37', `timestamptz '2020-01-01' + n * interval '17 hours'`, 'md5(n::text)'];
  const columns = WIDE_COLUMNS.map((name, index) => `${values[index % 4]} as ${name}`);
  await pool.query(`
    create schema ${namespace};
    create table customer (id int primary key, notes text, data jsonb);
    insert into customer values (1, repeat('x', 540000), null), (2, '', null), (3, repeat('Ünïcode, ', 1450), null),
      (4, '', jsonb_build_object('points', array_fill('{}'::jsonb, array[240])));
    insert into customer select n, n || repeat('y', 15000), null from generate_series(1001, 2000) as n;
    insert into customer select n, n || repeat('z', 100000), null from generate_series(2001, 2500) as n;
    create table purchase as select n as id, 1 + (n - 1) / 1000 as customer_id, 1 + (n - 1) / 1000 as basket,
      md5(n::text) as title from generate_series(1, 200000) as n;
    alter table purchase add primary key (id);
    create table line as select n as id, 1 + (n - 1) / 1000 as basket, 1 as customer_id, n * 0.99 as price,
      timestamptz '2020-01-01' + n * interval '1 hour' as at from generate_series(1, 1080) as n;
    create index on line (basket);
    create table wide as select n as id, ${columns.join(', ')} from generate_series(1, 3000) as n;
    create view waiting as with slow as materialized (select 1 as id, 'a' as title from pg_sleep(8)) table slow;
    create function spin() returns int language plpgsql as $$ begin
      while clock_timestamp() < statement_timestamp() + interval '8 seconds' loop end loop; return 1; end $$;
    create view computing as with slow as materialized (select spin() as id, 'a' as title) table slow`);
  await pool.query('vacuum analyze customer, purchase, line, wide');
}
