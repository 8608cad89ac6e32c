import { describe } from 'vitest';
import { fromPlainDatabaseCases } from './cases/from-plain-database';
import { openMysql } from './engines';

describe('MySQL', () => fromPlainDatabaseCases(() => openMysql(process.env.TEST_MYSQL_URL)));
describe('MariaDB', () => fromPlainDatabaseCases(() => openMysql(process.env.TEST_MARIADB_URL)));
