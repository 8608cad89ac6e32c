import { afterAll, describe } from 'vitest';
import { checkCases } from './cases/plain-check';
import { openMysql } from './engines';

describe.each([
  ['MySQL', process.env.TEST_MYSQL_URL],
  ['MariaDB', process.env.TEST_MARIADB_URL],
])('%s', async (_, url) => {
  const database = await openMysql(url);
  afterAll(() => database.close());

  checkCases(database);
});
