// A throwaway OpenSearch: one node, or a cluster of `nodes`.
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPrograms, freePorts, fromCondaForge, HOST } from './server.js';

/** conda-forge keeps the server and its Java beside `bin`. The makers' archive brings a Java that it finds itself. */
function locate(program) {
  const prefix = dirname(dirname(program));
  const home = join(prefix, 'libexec/opensearch');
  if (!existsSync(home)) return { home: dirname(dirname(realpathSync(program))), env: {} };
  return { home, env: { OPENSEARCH_JAVA_HOME: join(prefix, 'lib/jvm') } };
}

function configure(home, folder, settings) {
  const config = join(folder, 'config');
  mkdirSync(join(folder, 'tmp'), { recursive: true });
  cpSync(join(home, 'config'), config, { recursive: true });
  // The log of garbage collection would be written inside the installation.
  const options = readFileSync(join(config, 'jvm.options'), 'utf8').split('\n');
  writeFileSync(join(config, 'jvm.options'), options.filter((line) => !line.includes('Xlog:gc')).join('\n'));
  const all = { ...settings, 'path.data': join(folder, 'data'), 'path.logs': join(folder, 'logs') };
  writeFileSync(join(config, 'opensearch.yml'), JSON.stringify(all, null, 2));
  return { OPENSEARCH_PATH_CONF: config, OPENSEARCH_TMPDIR: join(folder, 'tmp') };
}

export const opensearch = {
  name: 'opensearch',
  title: 'OpenSearch',
  setting: 'TEST_OPENSEARCH_URL',
  howToGet: fromCondaForge('opensearch', 'opensearch'),
  find: () => findPrograms('opensearch', 'opensearch')[0],
  /** Also gives `nodes`, each with its `name`, its `url`, and a `stop` that kills it. */
  async start(program, { folder, launch, until }, { nodes: count = 1, heap = '512m' }) {
    const { home, env } = locate(program);
    // conda-forge's package lacks this folder, and the server does not start without it.
    mkdirSync(join(home, 'plugins'), { recursive: true });
    const ports = await freePorts(count * 2);
    const names = Array.from({ length: count }, (_, index) => `node-${index}`);
    const cluster = {
      'discovery.seed_hosts': ports.slice(count).map((port) => `${HOST}:${port}`),
      'cluster.initial_cluster_manager_nodes': names,
    };
    const folders = names.map((name, index) =>
      configure(home, join(folder, name), {
        'node.name': name,
        'network.host': HOST,
        'http.port': ports[index],
        'transport.port': ports[count + index],
        'cluster.routing.allocation.disk.threshold_enabled': false,
        ...(count > 1 ? cluster : { 'discovery.type': 'single-node' }),
      }),
    );
    const OPENSEARCH_JAVA_OPTS = `-Xms${heap} -Xmx${heap} -XX:TieredStopAtLevel=1`;
    const nodes = names.map((name, index) => ({
      name,
      url: `http://${HOST}:${ports[index]}`,
      stop: launch(join(home, 'bin/opensearch'), [], { env: { ...env, ...folders[index], OPENSEARCH_JAVA_OPTS } }),
    }));
    const health = `_cluster/health?wait_for_nodes=${count}&wait_for_status=green&timeout=1s`;
    for (const { url } of nodes) await until(async () => (await fetch(`${url}/${health}`)).ok);
    return { url: nodes[0].url, nodes };
  },
};
