// What the command uses besides the public names. It is not published.

export { listTables, readDatabase, type DatabaseRequest } from './schema/read-database';
