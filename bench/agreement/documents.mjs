// The targets that keep the rows as documents. Their openers have the shape of those in relational.mjs.
import { readFileSync } from 'node:fs';
import { formatQuery, jsonLogicAdditionalOperators } from '@react-querybuilder/core';
import { transform } from 'esbuild';
import { defineSchema, unwrap } from 'filterform';
import { toMongoFilter } from 'filterform/mongodb';
import { loadOpenSearch, toOpenSearchQuery } from 'filterform/opensearch';
import jsonLogic from 'json-logic-js';
import { MongoClient } from 'mongodb';
import { DEFINITIONS, ROWS } from './cases.mjs';

const NAME = `filterform_agreement_${process.pid}`;

export async function openMongo(atEnd) {
  const client = new MongoClient(process.env.TEST_MONGODB_URL);
  const db = client.db(NAME);
  atEnd(() => db.dropDatabase().then(() => client.close()));
  const items = db.collection('item');
  await items.insertMany(structuredClone(ROWS));
  return {
    ours: (filter) => items.find(unwrap(toMongoFilter(filter))).toArray(),
    theirs: (saved) => items.find(formatQuery(saved, 'mongodb_query')).toArray(),
  };
}

/** filterform writes its own mapping. react-querybuilder gets `keyword` fields, on which its export does best. */
export async function openOpenSearch(atEnd) {
  const url = process.env.TEST_OPENSEARCH_URL;
  async function send(method, path, body) {
    const headers = { 'content-type': 'application/json' };
    const reply = await fetch(`${url}/${path}`, { method, headers, body: body && JSON.stringify(body) });
    if (!reply.ok) throw new Error(`OpenSearch refused ${method} ${path}: ${await reply.text()}`);
    return reply.json();
  }
  const [ourIndex, theirIndex] = [`${NAME}_ours`, `${NAME}_theirs`];
  atEnd(() => send('DELETE', `${ourIndex},${theirIndex}?ignore_unavailable=true`));
  await loadOpenSearch(defineSchema(DEFINITIONS).item, ROWS, { url, index: ourIndex });
  const types = { id: 'long', name: 'keyword', status: 'keyword', qty: 'long', active: 'boolean' };
  const properties = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
  await send('PUT', theirIndex, { mappings: { properties } });
  for (const row of ROWS) await send('PUT', `${theirIndex}/_doc/${row.id}`, row);
  await send('POST', `${theirIndex}/_refresh`);

  const search = async (index, query) =>
    (await send('POST', `${index}/_search`, { query, size: ROWS.length })).hits.hits.map((hit) => hit._source);
  return {
    ours: (filter) => search(ourIndex, unwrap(toOpenSearchQuery(filter))),
    theirs: (saved) => search(theirIndex, formatQuery(saved, 'elasticsearch')),
  };
}

/** filterform ships no JsonLogic target, so this runs the worked example of docs/backends.md. */
export async function openJsonLogic() {
  const page = readFileSync(new URL('../../docs/backends.md', import.meta.url), 'utf8');
  const blocks = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, block]) => block);
  const { code } = await transform(
    blocks.find((block) => block.includes('function toJsonLogic')),
    { loader: 'ts' },
  );
  const located = code.replace('"filterform/backend"', JSON.stringify(import.meta.resolve('filterform/backend')));
  const { toJsonLogic } = await import(`data:text/javascript,${encodeURIComponent(located)}`);
  for (const [name, operation] of Object.entries(jsonLogicAdditionalOperators))
    jsonLogic.add_operation(name, operation);
  const select = (rule) => ROWS.filter((row) => jsonLogic.truthy(jsonLogic.apply(rule, row)));
  return {
    ours: (filter) => select(unwrap(toJsonLogic(filter))),
    theirs: (saved) => select(formatQuery(saved, 'jsonlogic')),
  };
}
