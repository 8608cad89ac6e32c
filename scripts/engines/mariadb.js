// A throwaway MariaDB.
import { inFolder, serve } from './mysql.js';
import { findPrograms } from './server.js';

const findInstaller = () => findPrograms('mariadb', 'mariadb-install-db')[0];

export const mariadb = {
  name: 'mariadb',
  title: 'MariaDB',
  setting: 'TEST_MARIADB_URL',
  howToGet: 'on Debian run: sudo apt-get install mariadb-server',
  find: () => findInstaller() && findPrograms('mariadb', 'mariadbd', ['/usr/sbin'])[0],
  async start(program, workspace) {
    const options = ['--auth-root-authentication-method=normal', '--skip-test-db', '--skip-name-resolve'];
    await workspace.run(findInstaller(), [...inFolder(workspace.folder), ...options]);
    return serve(program, workspace, []);
  },
};
