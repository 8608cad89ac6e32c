import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// `npm pack` and an install from git need `dist`. A workspace install does not, because the apps run the sources.
const inWorkspace =
  process.env.npm_command !== 'pack' &&
  process.env.npm_command !== 'publish' &&
  existsSync('.git') &&
  process.env.INIT_CWD === process.cwd() &&
  process.env.npm_config_user_agent?.startsWith('pnpm');

if (!inWorkspace) process.exit(spawnSync('tsdown', { stdio: 'inherit', shell: true }).status ?? 1);
