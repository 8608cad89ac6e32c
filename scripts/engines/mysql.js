// A throwaway MySQL, and the part of its start that MariaDB shares.
import { randomBytes } from 'node:crypto';
import { realpathSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { answers, findPrograms, freePorts, fromCondaForge, HOST } from './server.js';

/** The first options of every program. No file of settings is read, so nothing outside the folder is touched. */
export const inFolder = (folder) => ['--no-defaults', `--datadir=${join(folder, 'data')}`];

/** Starts an initialised server with an empty database `test`, and one account that has every right. */
export async function serve(program, { folder, launch, until }, options) {
  const password = randomBytes(16).toString('hex');
  const setup = [
    'create database test character set utf8mb4;',
    `create user tester@'%' identified by '${password}';`,
    "grant all on *.* to tester@'%';",
    "drop user if exists root@localhost, root@'127.0.0.1', root@'::1';",
  ];
  writeFileSync(join(folder, 'setup.sql'), setup.join('\n'));
  const [port] = await freePorts(1);
  launch(program, [
    ...inFolder(folder),
    `--bind-address=${HOST}`,
    `--port=${port}`,
    `--socket=${join(folder, 'socket')}`,
    `--init-file=${join(folder, 'setup.sql')}`,
    '--skip-name-resolve',
    '--skip-log-bin',
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-buffer-pool-size=256M',
    ...options,
  ]);
  await until(() => answers(port, 'data'));
  return { url: `mysql://tester:${password}@${HOST}:${port}/test` };
}

export const mysql = {
  name: 'mysql',
  title: 'MySQL',
  setting: 'TEST_MYSQL_URL',
  howToGet: fromCondaForge('mysql', 'mysql-server'),
  // On Debian, `mysqld` is a link to MariaDB.
  find: () => findPrograms('mysql', 'mysqld').find((path) => basename(realpathSync(path)) !== 'mariadbd'),
  async start(program, workspace) {
    await workspace.run(program, [...inFolder(workspace.folder), '--initialize-insecure']);
    const { url } = await serve(program, workspace, ['--mysqlx=OFF', '--performance-schema=OFF']);
    // An account's first sign-in without TLS needs the server's key, which is safe to fetch over loopback.
    return { url: `${url}?allowPublicKeyRetrieval=true` };
  },
};
