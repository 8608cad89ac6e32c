// A page with its count from the SQL source on MariaDB, against the statements that a developer would write.
import { needEngines } from './harness.mjs';
import { raceOnServer } from './sql/mysql-server.mjs';

await needEngines('mariadb');
await raceOnServer('mariadb', process.env.TEST_MARIADB_URL);
