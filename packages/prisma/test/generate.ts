// Generates real Prisma clients into a git-ignored folder, once for each schema and version, with no network.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export type Version = 6 | 7;

const here = dirname(fileURLToPath(import.meta.url));

/** Each version is tried with the generator that its `prisma init` writes. */
const SETUPS = {
  7: { home: here, generator: 'provider = "prisma-client"', url: '', entry: 'client.ts' },
  6: {
    home: join(here, 'prisma6'),
    generator: 'provider = "prisma-client-js"\n  engineType = "client"',
    url: 'url = env("DATABASE_URL")',
    entry: 'index.js',
  },
};

/** Gives the path of the client's module. */
export async function generateClient(models: string, provider = 'postgresql', version: Version = 7): Promise<string> {
  const { home, generator, url, entry } = SETUPS[version];
  const require = createRequire(join(home, 'generate.js'));
  const schema = `generator client {\n  ${generator}\n  output = "client"\n}
datasource db {\n  provider = "${provider}"\n  ${url}\n}\n${models}`;
  const hash = createHash('sha256').update(schema + require('prisma/package.json').version);
  const folder = join(home, '.cache', hash.digest('hex').slice(0, 16));
  if (existsSync(folder)) return join(folder, 'client', entry);

  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  writeFileSync(join(draft, 'schema.prisma'), schema);
  // The command downloads native engines that generating never runs, unless it is given files in their place.
  const unused = join(draft, 'no-engine');
  writeFileSync(unused, '');
  const env = {
    ...process.env,
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: unused,
    PRISMA_QUERY_ENGINE_LIBRARY: unused,
  };
  const command = [require.resolve('prisma/build/index.js'), 'generate', '--no-hints', '--schema', 'schema.prisma'];
  try {
    await promisify(execFile)(process.execPath, command, { cwd: draft, env });
    // Another test file may have made the same client meanwhile.
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return join(folder, 'client', entry);
}
