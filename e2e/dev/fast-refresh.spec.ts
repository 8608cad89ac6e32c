// Saves files of a small app under Vite's development server, as its developer would.
import { expect, test } from '@playwright/test';
import react from '@vitejs/plugin-react';
import { mkdtemp, readFile, realpath, rename, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, type ViteDevServer } from 'vite';
import { sourceAliases } from '../../scripts/aliases.js';

const repository = fileURLToPath(new URL('../..', import.meta.url));

const FILES = {
  'index.html': '<div id="root"></div><script type="module" src="/main.jsx"></script>',
  'main.jsx': `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { App } from './App';
    createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
  'App.jsx': `
    import { defineSchema } from 'filterform';
    import { createMemorySource } from 'filterform/memory';
    import { useFilterForm, useFilterResults } from 'filterform/react';
    import { FilterBar, FilterInput } from 'filterform/ui';

    const { order } = defineSchema({
      order: { attributes: { id: 'integer', status: { type: 'enum', values: ['open', 'paid'] } } },
    });
    const source = createMemorySource(order, [
      { id: 1, status: 'open', note: 'glass' },
      { id: 2, status: 'paid', note: 'glass' },
      { id: 3, status: 'open', note: 'wood' },
    ]);

    export function App() {
      const filter = useFilterForm(order, { source });
      const { data, errors } = useFilterResults(filter);
      return (
        <>
          <h1>Version 1</h1>
          <FilterInput filter={filter} />
          <FilterBar filter={filter} />
          <p id="rows">{errors[0]?.code ?? data?.rows.map(({ id }) => id).join()}</p>
        </>
      );
    }`,
};

let root: string;
let server: ViteDevServer;

test.beforeEach(async () => {
  // The builds that run before these tests leave it at "production", where Vite has no Fast Refresh.
  process.env.NODE_ENV = 'development';
  root = await realpath(await mkdtemp(join(tmpdir(), 'filterform-app-')));
  for (const [name, text] of Object.entries(FILES)) await writeFile(join(root, name), text);
  await symlink(join(repository, 'node_modules'), join(root, 'node_modules'), 'junction');
  server = await createServer({
    root,
    configFile: false,
    cacheDir: join(root, '.vite'),
    logLevel: 'error',
    plugins: [react({ include: /App\.jsx$|main\.jsx$/ })],
    resolve: { alias: sourceAliases },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, repository] } },
  });
  await server.listen();
});

test.afterEach(async () => {
  await server.close();
  await rm(root, { recursive: true });
});

test('saving the file that holds the schema keeps the filter', async ({ page }) => {
  const [rows, text] = [page.locator('#rows'), page.getByRole('textbox')];
  let version = 1;
  async function save(from = '', to = '') {
    const file = join(root, 'App.jsx');
    const edited = (await readFile(file, 'utf8')).replace(from, to);
    version += 1;
    // Written in place, the file is empty for a moment. If Vite reads it then, it reloads the whole page.
    await writeFile(`${file}.saving`, edited.replace(/Version \d/, `Version ${version}`));
    await rename(`${file}.saving`, file);
    await expect(page.getByRole('heading')).toHaveText(`Version ${version}`);
  }

  await page.goto(server.resolvedUrls!.local[0]!);
  await expect(rows).toHaveText('1,2,3', { timeout: 60_000 });
  await text.fill('status == "paid"');
  await expect(rows).toHaveText('2');

  await save();
  await expect(text).toHaveValue('status == "paid"');
  await text.fill('status == "open"');
  await expect(rows).toHaveText('1,3');

  await save("'paid'] }", "'paid', 'void'] }, note: 'string'");
  await expect(text).toHaveValue('status == "open"');
  await expect(rows).toHaveText('1,3');
  await text.fill('status == "open" and note == "wood"');
  await expect(rows).toHaveText('3');

  await save(", note: 'string'");
  await expect(text).toHaveValue('status == "open" and note == "wood"');
  await expect(text).toHaveAttribute('aria-invalid', 'true');
  await expect(rows).toHaveText('no_such_field');
});
