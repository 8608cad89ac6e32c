// Short for `node scripts/engines.js --only postgres <command…>`.
import { runBeside } from './engines/index.js';

process.exitCode = await runBeside(['postgres'], process.argv.slice(2));
