import { afterAll, describe } from 'vitest';
import { conformanceCases } from './cases/conformance';
import { fromDatabaseCases } from './cases/from-database';
import { hostingCases } from './cases/hosting';
import { recipeCases } from './cases/recipes';
import { sourceCases } from './cases/source';
import { storedDataCases } from './cases/stored-data';
import { openDatabase } from './database';

// PGlite takes seconds to start, so these share one.
const database = await openDatabase();
afterAll(() => database.close());

describe('the Ash conformance cases', () => conformanceCases(database));
describe('recipes and indexes', () => recipeCases(database));
describe('the source', () => sourceCases(database));
describe('hosting', () => hostingCases(database));
describe('fromDatabase', () => fromDatabaseCases(database));
describe('stored data', () => storedDataCases(database));
