import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createNetServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { unwrap } from 'filterform';
import { fromGraphql, fromJsonSchema, fromOpenApi, importSchema } from 'filterform/import';
import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import initSqlJs from 'sql.js';
import { afterAll, describe, expect, test } from 'vitest';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const [openApi, sdl] = ['parcels.openapi.yaml', 'parcels.graphql'].map((name) =>
  readFileSync(here(`../fixtures/${name}`), 'utf8'),
) as [string, string];

// Inside the checkout, so that the command and the modules that it writes find their imports.
const cache = here('../../../.cache');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'command-'));
afterAll(() => rmSync(folder, { recursive: true }));
const cli = join(folder, 'cli.mjs');
buildSync({
  entryPoints: [here('../src/cli.ts')],
  bundle: true,
  platform: 'node',
  format: 'esm',
  external: ['graphql', 'yaml'],
  outfile: cli,
});

function run(args: string[], input: string | Buffer = '', cwd = folder) {
  return new Promise<{ code: unknown; out: string; err: string }>((resolve) => {
    // pnpm's own search path would lend its packages to any folder.
    const env = { ...process.env, NODE_PATH: '' };
    const child = execFile(process.execPath, [cli, ...args], { cwd, env }, (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    );
    child.stdin!.on('error', () => undefined).end(input);
  });
}

describe('files as people save them', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const SAVED: Record<string, (text: string) => Uint8Array> = {
    'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'UTF-16 from PowerShell': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'a code fence': (text) => Buffer.from(`\`\`\`text\n${text}\n\`\`\`\n`),
    'UTF-16 without a mark': utf16,
    'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  };
  const introspection = JSON.stringify({ data: introspectionFromSchema(buildSchema(sdl)) }, null, 1);

  test.each(Object.entries(SAVED))('%s changes nothing', (_, save) => {
    for (const text of [openApi, sdl, introspection])
      expect(importSchema(save(text))).toEqual({ ...importSchema(text), ok: true });
  });

  test('a legacy code page is named, not guessed', () => {
    expect(importSchema(Buffer.from(sdl, 'latin1'))).toMatchObject({
      errors: [{ message: expect.stringMatching(/^Line \d+ is not UTF-8/) }],
    });
  });
});

describe('the command', () => {
  test('writes JSON from standard input, and lists what it skipped on standard error', async () => {
    const { code, out, err } = await run(['schema', '-', '--json'], Buffer.from(`\ufeff${openApi}`, 'utf16le'));
    expect([code, JSON.parse(out)]).toEqual([0, unwrap(fromOpenApi(openApi))]);
    expect(err).toContain('parcel.route: The document gives it no type.');
  });

  test('writes a module in which names and descriptions stay text', async () => {
    const awkward = '*/ `${globalThis.ran = 1}` "\'\\ \u2028\n</script> \u202e';
    const document = `{"properties": {${JSON.stringify(awkward.replace('.', ''))}: {"description": ${JSON.stringify(awkward)},
      "oneOf": [{"const": "__proto__", "title": "x"}, {"const": "constructor", "title": "y"}]}, "a.\\u001b[2J": {}}}`;
    writeFileSync(join(folder, 'awkward.json'), document);
    const { code, err } = await run(['schema', 'awkward.json', '--out', 'made/awkward.ts']);
    expect(code).toBe(0);
    expect(err).not.toContain('\u001b');
    const { definitions, schema } = await import(join(folder, 'made/awkward.ts'));
    expect(JSON.stringify(definitions)).toBe(JSON.stringify(unwrap(fromJsonSchema(document))));
    expect(schema.record.fields.size).toBe(1);
    expect(globalThis).not.toHaveProperty('ran');
  });

  test('merges overrides', async () => {
    writeFileSync(join(folder, 'labels.yaml'), 'parcel:\n  attributes:\n    fee: { label: Postage }\n');
    expect(await run(['schema', '-', '--overrides', 'labels.yaml', '-q', '-o', 'parcels.ts'], sdl)).toEqual({
      code: 0,
      out: '',
      err: '',
    });
    const { definitions } = await import(join(folder, 'parcels.ts'));
    const expected: any = unwrap(fromGraphql(sdl));
    expected.parcel.attributes.fee.label = 'Postage';
    expect(definitions).toEqual(expected);
  });

  test('gets a document from a URL, and asks a GraphQL endpoint to describe itself', async () => {
    const server = createServer(async (request, response) => {
      const body = Buffer.concat(await request.toArray()).toString();
      if (request.headers.authorization !== 'Bearer a:b') response.writeHead(401).end();
      else if (request.url === '/open_api') response.end(openApi);
      else if (!body) response.writeHead(400).end('{"errors": [{"message": "No query document supplied"}]}');
      else response.end(JSON.stringify(await graphql({ schema: buildSchema(sdl), source: JSON.parse(body).query })));
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    try {
      const get = async (path: string) =>
        JSON.parse((await run(['schema', origin + path, '--json', '-H', 'Authorization: Bearer a:b'])).out);
      expect(await get('/open_api')).toEqual(unwrap(fromOpenApi(openApi)));
      expect(await get('/api')).toEqual(unwrap(fromGraphql(sdl)));
      expect(await run(['schema', `${origin}/open_api?token=secret`])).toEqual({
        code: 1,
        out: '',
        err: `filterform: Cannot read ${origin}/open_api: the server answered 401. Sign in with --header "Authorization: …".\n`,
      });
    } finally {
      server.close();
    }
  });

  test('has help', async () => {
    expect(await run(['--help'])).toEqual({
      code: 0,
      out: expect.stringContaining('Usage: filterform schema'),
      err: '',
    });
  });

  test.each([
    [['shema'], 2, 'no command "shema"'],
    [['schema', '-', '--fast'], 2, '--fast'],
    [['schema', '-', '--format', 'xlsx'], 2, 'Use one of: openapi'],
    [['schema', 'cli.mjs', '-o', './cli.mjs'], 2, 'overwrite the input'],
    [['schema', 'missing.json', '-o', 'never.ts'], 1, 'Cannot read missing.json: there is no such file'],
    [['schema', '-', '-o', 'never.ts'], 1, 'standard input: The JSON is damaged'],
  ])('%j exits with %i', async (args, code, words) => {
    expect(await run(args, '{"openapi":')).toEqual({ code, out: '', err: expect.stringContaining(words) });
    expect(existsSync(join(folder, 'never.ts'))).toBe(false);
  });
});

describe('a project’s own schema', () => {
  const save = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  const attributesOf = ({ out }: { out: string }) =>
    Object.entries<any>(JSON.parse(out)).map(([name, { attributes }]) => `${name}: ${Object.keys(attributes).join()}`);

  test('a folder of Prisma files, without the password in it', async () => {
    save('prisma/main.prisma', 'datasource db {\n provider = "postgresql"\n url = "postgres://me:hunter2@db/shop"\n}');
    save(
      'prisma/models/user.prisma',
      'model User {\n id Int @id\n name String\n token String\n}\nmodel Log {\n id Int @id\n}',
    );
    const result = await run(['schema', 'prisma', '--json', '--tables', 'User']);
    expect(attributesOf(result)).toEqual(['user: id,name']);
    expect(result.err).toContain('user.token: It looks like a secret');
    expect(result.out + result.err).not.toContain('hunter2');
  });

  test('a Drizzle file in TypeScript, which has a path alias and leaves a timer running', async () => {
    save('db/tsconfig.json', '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }');
    save(
      'db/users.ts',
      `import { pgTable, text } from 'drizzle-orm/pg-core';
      export const users: object = pgTable('users', { fullName: text(), password: text() }); setInterval(() => {}, 1000);`,
    );
    save('db/schema.ts', `export * from '~/users';`);
    const { out } = await run(['schema', 'db/schema.ts', '--json', '--casing', 'snake_case']);
    expect(JSON.parse(out).users.attributes).toEqual({ fullName: { type: 'string', column: 'full_name' } });
    expect(readdirSync(join(folder, 'db')).sort()).toEqual(['schema.ts', 'tsconfig.json', 'users.ts']);
  });

  test('a SQLite file, whose tables must be named, and which needs a driver', async () => {
    const database = new (await initSqlJs()).Database();
    database.run('create table users (id integer primary key, name text, token text); create table logs (id int)');
    save('dev.db', database.export());
    expect(await run(['schema', 'dev.db'])).toMatchObject({ code: 2, err: expect.stringContaining('logs, users') });
    const chosen = await run(['schema', 'file:./dev.db', '--json', '-t', 'logs', '-c', 'users=id,token']);
    expect(attributesOf(chosen)).toEqual(['logs: id', 'users: id,token']);

    const bare = mkdtempSync(join(tmpdir(), 'filterform-'));
    const { err } = await run(['schema', join(folder, 'dev.db'), '-t', '*'], '', bare);
    rmSync(bare, { recursive: true });
    expect(err).toContain('Install better-sqlite3 or');
  });

  test('CSV of one column, by its name; and no option that would hide a column is ignored', async () => {
    save('towns.csv', 'town\nOslo\n');
    expect(attributesOf(await run(['schema', 'towns.csv', '--json', '--name', 'place']))).toEqual(['place: town']);
    expect(await run(['schema', 'towns.csv', '-c', 'row=town'])).toMatchObject({ code: 2, out: '' });
  });

  test("a token in the words of a project's own error is left out", async () => {
    save('throws.mjs', 'throw new Error("No libsql://db?authToken=hunter2 or prisma://db/?api_key=hunter2")');
    const { err } = await run(['schema', 'throws.mjs']);
    expect(err).toContain('libsql://db?authToken=… or prisma://db/?api_key=…');
  });

  test('no message holds a password, however the address is written', async () => {
    const server = createNetServer((socket) => socket.resume().end());
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
    const mistakes = [
      ['schema', `postgres://me:hunter2@${host}/shop`],
      ['schema', `mysql://me@${host}/shop?password=hunter2`],
      ['schema', `postgres://me:hunter2/#?hunter2@${host}/shop`],
      ['schema', `sqlserver://${host};user=me;password={hunter2 hunter2}`],
      ['schema', `me:hunter2@tcp(${host})/shop`],
      ['schema', '-', `postgres://me:hunter2 hunter2@${host}/shop`],
      [`DATABASE_URL=postgres://me:hunter2@${host}/shop`],
    ];
    try {
      for (const args of mistakes) {
        const { code, out, err } = await run(args);
        expect([code === 0, out, err]).toEqual([false, '', expect.stringMatching(/^filterform: [^\n]*\n$/)]);
        expect(err).not.toContain('hunter2');
      }
    } finally {
      server.close();
    }
  }, 60_000);
});

describe('bundles', () => {
  const inputsOf = (entry: string) =>
    Object.keys(
      buildSync({ entryPoints: [here(entry)], bundle: true, platform: 'browser', write: false, metafile: true })
        .metafile.inputs,
    );

  test('the importers run in a browser, and only they bring graphql and yaml', () => {
    const parsers = (entry: string) =>
      new Set(inputsOf(entry).flatMap((path) => /node_modules\/(graphql|yaml)\//.exec(path)?.[1] ?? []));
    expect(parsers('../src/index.ts')).toEqual(new Set(['graphql', 'yaml']));
    expect(parsers('../../ash/src/index.ts')).toEqual(new Set());
  });
});
