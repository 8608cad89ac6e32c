// Generates real Prisma clients into a git-ignored folder, once for each schema and version, with no network.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const here = dirname(fileURLToPath(import.meta.url));

/** A client imports `@prisma/client` by name, so each version's is generated beside its own install. */
const VERSIONS = {
  7: { home: here, url: '', usual: 'prisma-client' },
  6: { home: join(here, 'prisma6'), url: 'url = env("DATABASE_URL")', usual: 'prisma-client-js' },
};

/** Gives the path of the client's module. The generator `prisma-client` writes TypeScript, and the other JavaScript. */
export async function generateClient(models, provider, version = 7, generator = VERSIONS[version].usual) {
  const { home, url } = VERSIONS[version];
  const entry = generator === 'prisma-client' ? 'client.ts' : 'index.js';
  const require = createRequire(join(home, 'generate.js'));
  const schema = `generator client {\n  provider = "${generator}"\n  engineType = "client"\n  output = "client"\n}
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
