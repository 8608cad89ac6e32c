import { afterAll } from 'vitest';
import { checkCases } from './cases/plain-check';
import { openSqlite } from './engines';

const database = await openSqlite();
afterAll(() => database.close());

checkCases(database);
