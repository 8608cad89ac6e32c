// A throwaway MongoDB.
import { answers, findPrograms, freePorts, fromCondaForge, HOST } from './server.js';

export const mongodb = {
  name: 'mongodb',
  title: 'MongoDB',
  setting: 'TEST_MONGODB_URL',
  howToGet: fromCondaForge('mongodb', 'mongodb'),
  find: () => findPrograms('mongodb', 'mongod')[0],
  async start(program, { folder, launch, until }) {
    const [port] = await freePorts(1);
    launch(program, [
      `--dbpath=${folder}`,
      `--bind_ip=${HOST}`,
      `--port=${port}`,
      '--nounixsocket',
      '--wiredTigerCacheSizeGB=0.5',
      '--setParameter=diagnosticDataCollectionEnabled=false',
    ]);
    await until(() => answers(port, 'connect'));
    return { url: `mongodb://${HOST}:${port}/test` };
  },
};
