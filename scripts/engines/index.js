// The engines that tests and benchmarks run on, and the way to run a command beside them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mariadb } from './mariadb.js';
import { mongodb } from './mongodb.js';
import { mysql } from './mysql.js';
import { opensearch } from './opensearch.js';
import { postgres } from './postgres.js';
import { adviceOn, startEngine } from './server.js';

export const ENGINES = { mongodb, mysql, mariadb, opensearch, postgres };

/** Those of the named engines for which no setting names a server. */
export function enginesToStart(names) {
  const unknown = names.find((name) => !Object.hasOwn(ENGINES, name));
  if (unknown !== undefined) {
    throw new Error(`There is no engine named "${unknown}". Use any of: ${Object.keys(ENGINES).join(', ')}.`);
  }
  return [...new Set(names)].map((name) => ENGINES[name]).filter(({ setting }) => !process.env[setting]);
}

/** Tells of every missing program at once, before anything starts. */
function requirePrograms(engines) {
  const advice = engines.filter((engine) => !engine.find()).map(adviceOn);
  if (advice.length) throw new Error(advice.join('\n'));
}

async function runCommand(engines, [command, ...args]) {
  requirePrograms(engines);
  // A signal goes to the command, and the servers are removed when that has ended.
  const interruption = new AbortController();
  let child;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      interruption.abort(new Error('Interrupted.'));
      child?.kill(signal);
    });
  }
  const { signal } = interruption;
  const starts = engines.map((engine) => startEngine(engine, { signal }));
  try {
    const servers = await Promise.all(starts);
    signal.throwIfAborted();
    const env = { ...process.env };
    for (const [index, { title, setting }] of engines.entries()) {
      env[setting] = servers[index].url;
      console.error(`${title} is on ${new URL(env[setting]).host}`);
    }
    child = spawn(command, args, { env, stdio: 'inherit' });
    const [code] = await once(child, 'exit');
    return code ?? 1;
  } finally {
    interruption.abort();
    await Promise.allSettled(starts.map(async (start) => (await start).stop()));
  }
}

/** Runs a command with a setting for each named engine, and gives its exit code. A failure to start is printed. */
export async function runBeside(names, command) {
  try {
    if (!command.length) throw new Error('Give a command to run, such as: npx vitest run --mode engines');
    return await runCommand(enginesToStart(names), command);
  } catch (error) {
    console.error(error.message);
    return 1;
  }
}
