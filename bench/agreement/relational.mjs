// The targets that keep the rows in a table. Both contestants read the same one, made with the engine's defaults.
// Each opener gives `ours` and `theirs`, which find the rows of a filter, and calls `atEnd` with its cleaning up.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { formatQuery } from '@react-querybuilder/core';
import { getOperators, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { boolean, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { unwrap } from 'filterform';
import { toPrismaWhere } from 'filterform/prisma';
import { toDrizzleWhere, toSql } from 'filterform/sql';
import mysql from 'mysql2/promise';
import pg from 'pg';
import initSqlJs from 'sql.js';
import { generateClient } from '../../packages/prisma/test/generate.js';
import { ROWS } from './cases.mjs';

const TABLE =
  'create table item (id integer primary key, name varchar(50), status varchar(50), qty integer, active boolean)';

const newName = () => `filterform_agreement_${crypto.randomUUID().slice(0, 8)}`;

async function fill(run, places) {
  await run(TABLE, []);
  for (const row of ROWS) await run(`insert into item values (${places})`, Object.values(row));
}

function contestantsOn(run, dialect, preset) {
  const select = (condition, values) => run(`select id from item where ${condition}`, values);
  return {
    ours(filter) {
      const { sql: condition, parameters } = unwrap(toSql(filter, { dialect }));
      return select(condition, parameters);
    },
    theirs(saved) {
      const { sql: condition, params } = formatQuery(saved, { format: 'parameterized', preset });
      return select(condition, params);
    },
  };
}

async function filledPool(atEnd, Pool = pg.Pool) {
  const namespace = newName();
  const pool = new Pool({ connectionString: process.env.TEST_DATABASE_URL, options: `-c search_path=${namespace}` });
  await pool.query(`create schema ${namespace}`);
  atEnd(() => pool.query(`drop schema ${namespace} cascade`).then(() => pool.end()));
  const run = async (statement, values) => (await pool.query(statement, values)).rows;
  await fill(run, '$1, $2, $3, $4, $5');
  return { pool, namespace, run };
}

export async function openPostgres(atEnd) {
  return contestantsOn((await filledPool(atEnd)).run, 'postgres', 'postgresql');
}

export async function openDrizzle(atEnd) {
  const db = drizzle((await filledPool(atEnd)).pool);
  const table = pgTable('item', { id: integer(), name: text(), status: text(), qty: integer(), active: boolean() });
  const select = (condition) => db.select().from(table).where(condition);
  return {
    ours: (filter) => select(toDrizzleWhere(filter, { sql, table })),
    theirs: (saved) => select(formatQuery(saved, 'drizzle')(table, getOperators())),
  };
}

const MODEL = `model Item {
  id     Int      @id
  name   String?
  status String?
  qty    Int?
  active Boolean?
  @@map("item")
}`;

export async function openPrisma(atEnd) {
  const require = createRequire(new URL('../../packages/prisma/package.json', import.meta.url));
  const { PrismaPg } = require('@prisma/adapter-pg');
  const { pool, namespace } = await filledPool(atEnd, createRequire(require.resolve('@prisma/adapter-pg'))('pg').Pool);
  const { PrismaClient } = await import(
    pathToFileURL(await generateClient(MODEL, 'postgresql', 7, 'prisma-client-js'))
  );
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool, { schema: namespace }) });
  return {
    ours: (filter) => prisma.item.findMany({ where: unwrap(toPrismaWhere(filter, { prisma })) }),
    theirs: (saved) => prisma.item.findMany({ where: formatQuery(saved, 'prisma') }),
  };
}

export async function openSqlite(atEnd) {
  const database = new (await initSqlJs()).Database();
  atEnd(() => database.close());
  const run = (statement, values) => database.exec(statement, values)[0]?.values.map(([id]) => ({ id })) ?? [];
  await fill(run, '?, ?, ?, ?, ?');
  return contestantsOn(run, 'sqlite', 'sqlite');
}

export async function openMysql(url, atEnd) {
  const connection = await mysql.createConnection(url);
  const database = newName();
  await connection.query(`create database ${database} character set utf8mb4`);
  atEnd(() => connection.query(`drop database ${database}`).then(() => connection.end()));
  await connection.query(`use ${database}`);
  const run = async (statement, values) => (await connection.query(statement, values))[0];
  await fill(run, '?, ?, ?, ?, ?');
  return contestantsOn(run, 'mysql', 'mysql');
}
