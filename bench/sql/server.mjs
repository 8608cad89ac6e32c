// The handler on loopback, in a process of its own.
import { serve } from '@hono/node-server';
import { createHandler } from 'filterform/http';
import { createSqlSource } from 'filterform/sql';
import { Hono } from 'hono';
import { flight } from './data.mjs';
import { connect } from './database.mjs';

const handler = createHandler(createSqlSource(flight, connect(process.argv[2]).kysely));
const app = new Hono().all('/flights', (c) => handler(c.req.raw));
serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, ({ port }) => process.send(port));
process.on('disconnect', () => process.exit());
