// A page with its count from the SQL source on MySQL, against the statements that a developer would write.
import { needEngines } from './harness.mjs';
import { raceOnServer } from './sql/mysql-server.mjs';

await needEngines('mysql');
await raceOnServer('mysql', process.env.TEST_MYSQL_URL);
