import { join } from 'node:path';
import './install.js';
import { root, run } from './run.js';

const APPS = [
  { folder: 'admin', title: 'Admin dashboard', port: 5173 },
  { folder: 'search', title: 'City search    ', port: 5174 },
];

if (process.argv[2] === 'storybook') {
  await run('storybook', ['dev', '--port', '6006', '--host', '127.0.0.1']);
} else {
  const { createServer } = await import('vite');
  console.log('Starting the apps…');
  for (const { folder, title, port } of APPS) {
    const server = await createServer({
      root: join(root, 'apps', folder),
      server: { host: '127.0.0.1', port },
      logLevel: 'warn',
      clearScreen: false,
    });
    await server.listen();
    console.log(`${title}  ${server.resolvedUrls.local[0]}`);
  }
  console.log('Press Ctrl+C to stop.');
}
