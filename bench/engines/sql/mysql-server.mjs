// The contest of orders.mjs on a MySQL or MariaDB server, in a database of its own.
import { MysqlDialect } from 'kysely';
import { createPool } from 'mysql2';
import { raceOrders } from './orders.mjs';

export async function raceOnServer(name, url) {
  const database = `filterform_bench_${process.pid}`;
  const server = createPool(url).promise();
  await server.query(`create database ${database} character set utf8mb4`);
  try {
    await raceOrders(name, {
      dialect: new MysqlDialect({ pool: createPool(Object.assign(new URL(url), { pathname: database }).href) }),
      concat: (left, right) => `concat(${left}, ${right})`,
      afterNewYear: (seconds) => `timestampadd(second, ${seconds}, '2024-01-01')`,
      moment: (day) => day,
      analyze: 'analyze table orders, items',
      explain: 'explain format=traditional',
      indexesIn: (plan) => plan.flatMap(({ key }) => key ?? []),
    });
  } finally {
    await server.query(`drop database ${database}`);
    await server.end();
  }
}
