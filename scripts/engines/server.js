// What every throwaway server needs: its programs, a folder, ports on loopback, and an end that leaves nothing behind.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const HOST = '127.0.0.1';

/** OpenSearch takes over a minute to start on a busy machine. */
const PATIENCE_MS = 300_000;

/** Every copy of a program: in the engine's folder under TEST_ENGINES_DIR, then in `folders`, then on the PATH. */
export function findPrograms(engine, program, folders = []) {
  const { TEST_ENGINES_DIR, PATH = '' } = process.env;
  const installed = TEST_ENGINES_DIR ? [join(TEST_ENGINES_DIR, engine, 'bin')] : [];
  return [...installed, ...folders, ...PATH.split(delimiter)]
    .filter(Boolean)
    .map((folder) => join(folder, program))
    .filter((path) => existsSync(path));
}

export function fromCondaForge(engine, name) {
  return `set TEST_ENGINES_DIR to a folder, and run: micromamba create -y -p "$TEST_ENGINES_DIR/${engine}" -c conda-forge ${name}`;
}

/** Ports that were free a moment ago, all different. */
export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  return ports;
}

/** Whether a connection to the port reaches `event`: `connect`, or `data` for a server that speaks first. */
export function answers(port, event) {
  return new Promise((resolve) => {
    const socket = connect(port, HOST).setTimeout(1000, () => socket.destroy());
    socket.on('error', () => undefined).on('close', () => resolve(false));
    socket.on(event, () => {
      resolve(true);
      socket.destroy();
    });
  });
}

/** Most servers refuse to run as root. */
function serverAccount() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** A temporary folder, and the processes that work in it. `remove` ends those and deletes it. */
function createWorkspace(name, signal) {
  const folder = mkdtempSync(join(tmpdir(), `filterform-${name}-`));
  const account = serverAccount();
  const processes = [];

  /** Only until a server runs, as its files come and go. So write every file before the first `launch`. */
  function handOver() {
    if (account.uid === undefined || processes.length) return;
    execFileSync('chown', ['-R', `${account.uid}:${account.gid}`, folder]);
  }

  /** Runs a program to its end. */
  function run(program, args) {
    handOver();
    return promisify(execFile)(program, args, { ...account, cwd: folder });
  }

  /** Starts a server, and gives the way to end it early. */
  function launch(program, args, { env, stopSignal = 'SIGKILL' } = {}) {
    handOver();
    const log = join(folder, `server-${processes.length}.log`);
    const output = openSync(log, 'a');
    const options = { ...account, cwd: folder, env: { ...process.env, ...env }, stdio: ['ignore', output, output] };
    const child = spawn(program, args, options);
    closeSync(output);
    const server = { log, failure: undefined, isStopped: false, stop };
    const ended = once(child, 'exit')
      .then(([code, cause]) => `${program} ended with ${cause ?? code}.`)
      .catch((error) => error.message)
      .then((reason) => {
        if (!server.isStopped) server.failure = reason;
      });
    async function stop() {
      server.isStopped = true;
      child.kill(stopSignal);
      await ended;
    }
    processes.push(server);
    return stop;
  }

  const lastWords = ({ log }) => readFileSync(log, 'utf8').slice(-3000);

  /** Waits until `isReady` gives true, and rejects with the log of a server that ends first. */
  async function until(isReady) {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await isReady().catch(() => false))) {
      signal?.throwIfAborted();
      const failed = processes.find(({ failure }) => failure);
      if (failed) throw new Error(`${failed.failure}\n${lastWords(failed)}`);
      if (Date.now() > deadline)
        throw new Error(`${name} did not start in time.\n${processes.map(lastWords).join('')}`);
      await sleep(200);
    }
  }

  async function remove() {
    await Promise.all(processes.map(({ stop }) => stop()));
    rmSync(folder, { recursive: true, force: true });
  }

  return { folder, run, launch, until, remove };
}

export function adviceOn({ title, setting, howToGet }) {
  return `${title} is not installed. Name a server in ${setting}, or ${howToGet}`;
}

/** Starts a throwaway server. Gives its `url`, whatever else the engine tells of it, and `stop`. */
export async function startEngine(engine, { signal, ...options } = {}) {
  const program = engine.find();
  if (!program) throw new Error(adviceOn(engine));
  const workspace = createWorkspace(engine.name, signal);
  try {
    return { ...(await engine.start(program, workspace, options)), stop: workspace.remove };
  } catch (error) {
    await workspace.remove();
    throw error;
  }
}
