import { FilterFailure, type JsonObject, type Resource } from 'filterform';
import { createHandler } from 'filterform/http';
import { createSqlSource } from 'filterform/sql';
import { Hono, type Context, type Next } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { csrf } from 'hono/csrf';
import { HTTPException } from 'hono/http-exception';
import { alert } from '../src/alert-schema';
import { schema } from '../src/schema';
import { openDatabase } from './database';
import { exportCsv } from './export';
import { Refusal, saveAlert, updateStrike } from './writes';

async function bodyOf(context: Context): Promise<JsonObject> {
  const body: unknown = await context.req.json().catch(() => undefined);
  if (typeof body !== 'object' || !body || Array.isArray(body))
    throw new Refusal({ path: '', message: 'Send a JSON object.' });
  return body as JsonObject;
}

/** `bodyLimit` copies a chunked request with `new Request`, which refuses the Node adapter's stand-in for one. */
function withNativeRequest(context: Context, next: Next): Promise<void> {
  const { url, method, headers, body, signal } = context.req.raw;
  const init = { method, headers, body, signal, duplex: 'half' };
  if (body) context.req.raw = new Request(url, init);
  return next();
}

export async function createApi(): Promise<Hono> {
  const database = await openDatabase();
  const api = new Hono().basePath('/api').use(csrf(), withNativeRequest, bodyLimit({ maxSize: 2_000_000 }));

  for (const resource of [...Object.values(schema), alert] as Resource[]) {
    const source = createSqlSource(resource, database);
    const handle = createHandler(source);
    api.all(`/${resource.name}`, (context) => handle(context.req.raw));
    api.get(`/${resource.name}/export`, async (context) =>
      context.body(await exportCsv(resource, source, new URL(context.req.url).searchParams), 200, {
        'content-type': 'text/csv; charset=utf-8',
        'content-disposition': `attachment; filename="${resource.pluralLabel.toLowerCase()}.csv"`,
      }),
    );
  }

  api.patch('/strike/:id{[0-9]{1,9}}', async (context) => {
    await updateStrike(database, Number(context.req.param('id')), await bodyOf(context));
    return context.json({});
  });
  api.post('/alert/new', async (context) => {
    await saveAlert(database, await bodyOf(context));
    return context.json({}, 201);
  });
  api.put('/alert/:id{[0-9]{1,9}}', async (context) => {
    await saveAlert(database, await bodyOf(context), Number(context.req.param('id')));
    return context.json({});
  });
  api.delete('/alert/:id{[0-9]{1,9}}', async (context) => {
    await database
      .deleteFrom('alert')
      .where('id', '=', Number(context.req.param('id')))
      .execute();
    return context.json({});
  });

  return api.onError((error, context) => {
    if (error instanceof HTTPException) return error.getResponse();
    const isRefusal =
      error instanceof Refusal ||
      (error instanceof FilterFailure && error.errors.every(({ code }) => code !== 'source_failed'));
    if (isRefusal) return context.json({ errors: error.errors }, 422);
    console.error(error);
    return context.json({ errors: [{ message: 'The server failed. Try again.' }] }, 500);
  });
}
