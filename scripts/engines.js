// Runs a command beside throwaway servers on loopback, and gives it their addresses in TEST_MONGODB_URL,
// TEST_MYSQL_URL, TEST_MARIADB_URL, TEST_OPENSEARCH_URL and TEST_DATABASE_URL. A setting that is present is kept.
// Programs are looked for in $TEST_ENGINES_DIR/<engine>/bin, and on the PATH.
// Usage: node scripts/engines.js [--only mongodb,mysql,mariadb,opensearch,postgres] <command…>
import { ENGINES, runBeside } from './engines/index.js';

const args = process.argv.slice(2);
const [, only] = args[0] === '--only' ? args.splice(0, 2) : [];
process.exitCode = await runBeside(only?.split(',') ?? Object.keys(ENGINES), args);
