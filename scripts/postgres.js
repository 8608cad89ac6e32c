// Runs a command against a throwaway PostgreSQL server on loopback, whose address it gets as TEST_DATABASE_URL.
// Usage: node scripts/postgres.js <command…>
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

function stop(message) {
  console.error(message);
  process.exit(2);
}

/** Debian keeps the server's programs off the PATH, in one folder for each version. */
function findPrograms() {
  const root = '/usr/lib/postgresql';
  const versions = existsSync(root) ? readdirSync(root).sort((a, b) => b - a) : [];
  const folders = [
    ...versions.map((version) => join(root, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return folders.find((folder) => existsSync(join(folder, 'initdb')) && existsSync(join(folder, 'pg_ctl')));
}

/** PostgreSQL refuses to run as root. */
function serverAccount() {
  if (process.getuid?.() !== 0) return {};
  const name = /^postgres:/m.test(readFileSync('/etc/passwd', 'utf8')) ? 'postgres' : 'nobody';
  const id = (flag) => Number(execFileSync('id', [flag, name]));
  return { uid: id('-u'), gid: id('-g') };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const [command, ...args] = process.argv.slice(2);
if (!command) stop('Give a command to run: node scripts/postgres.js npx vitest run packages/sql packages/http');
const programs = findPrograms() ?? stop('PostgreSQL is not installed. On Debian: sudo apt-get install postgresql');

const account = serverAccount();
const folder = mkdtempSync(join(tmpdir(), 'filterform-postgres-'));
const [data, log, passwordFile] = ['data', 'server.log', 'password'].map((name) => join(folder, name));
const run = (program, ...options) =>
  execFileSync(join(programs, program), options, { ...account, cwd: folder, stdio: 'pipe' });

// A signal goes to the command, and the server is removed when that has ended.
let child;
let interrupted = false;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    interrupted = true;
    child?.kill(signal);
  });
}

try {
  const password = randomBytes(16).toString('hex');
  writeFileSync(passwordFile, password);
  if (account.uid !== undefined) chownSync(folder, account.uid, account.gid);
  // Text in code point order, as on PGlite and in memory.
  const locale = ['--encoding=UTF8', '--locale=C', `--lc-ctype=${process.platform === 'linux' ? 'C.UTF-8' : 'UTF-8'}`];
  run(
    'initdb',
    '-D',
    data,
    '-U',
    'postgres',
    '--auth=scram-sha-256',
    `--pwfile=${passwordFile}`,
    '--no-sync',
    ...locale,
  );
  const port = await freePort();
  const settings = [
    'listen_addresses=127.0.0.1',
    `port=${port}`,
    'unix_socket_directories=',
    'fsync=off',
    'shared_buffers=256MB',
  ];
  run('pg_ctl', 'start', '--wait', '-D', data, '-l', log, '-o', settings.map((setting) => `-c ${setting}`).join(' '));
  if (interrupted) throw new Error('Interrupted.');
  console.error(`${String(run('postgres', '--version')).trim()} is on 127.0.0.1:${port}`);

  const env = { ...process.env, TEST_DATABASE_URL: `postgres://postgres:${password}@127.0.0.1:${port}/postgres` };
  child = spawn(command, args, { env, stdio: 'inherit' });
  const [code] = await once(child, 'exit');
  process.exitCode = code ?? 1;
} catch (error) {
  console.error(error.message, !child && existsSync(log) ? `\n${readFileSync(log, 'utf8')}` : '');
  process.exitCode = 1;
} finally {
  if (existsSync(join(data, 'postmaster.pid'))) run('pg_ctl', 'stop', '--wait', '-D', data, '-m', 'immediate');
  rmSync(folder, { recursive: true, force: true });
}
