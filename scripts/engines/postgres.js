// A throwaway PostgreSQL.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPrograms, freePorts, HOST } from './server.js';

/** Debian keeps the server's programs off the PATH, in one folder for each version. */
function debianFolders() {
  const root = '/usr/lib/postgresql';
  const versions = existsSync(root) ? readdirSync(root).sort((a, b) => b - a) : [];
  return versions.map((version) => join(root, version, 'bin'));
}

/** Text in code point order, as on PGlite and in memory. */
const LOCALE = ['--encoding=UTF8', '--locale=C', `--lc-ctype=${process.platform === 'linux' ? 'C.UTF-8' : 'UTF-8'}`];

export const postgres = {
  name: 'postgres',
  title: 'PostgreSQL',
  setting: 'TEST_DATABASE_URL',
  howToGet: 'on Debian run: sudo apt-get install postgresql',
  find: () => findPrograms('postgres', 'initdb', debianFolders())[0],
  async start(initdb, { folder, run, launch, until }) {
    const beside = (program) => join(dirname(initdb), program);
    const [data, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
    const password = randomBytes(16).toString('hex');
    writeFileSync(passwordFile, password);
    const account = ['-U', 'postgres', '--auth=scram-sha-256', `--pwfile=${passwordFile}`];
    await run(initdb, ['-D', data, ...account, '--no-sync', ...LOCALE]);

    const [port] = await freePorts(1);
    const settings = [
      `--listen_addresses=${HOST}`,
      `--port=${port}`,
      '--unix_socket_directories=',
      '--fsync=off',
      '--shared_buffers=256MB',
    ];
    // On this signal it ends its own children, and frees its shared memory.
    launch(beside('postgres'), ['-D', data, ...settings], { stopSignal: 'SIGQUIT' });
    await until(async () => spawnSync(beside('pg_isready'), ['-h', HOST, '-p', String(port)]).status === 0);
    return { url: `postgres://postgres:${password}@${HOST}:${port}/postgres` };
  },
};
