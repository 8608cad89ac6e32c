import { chromium, expect as quickExpect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { provideChromium } from './browser.js';
import { createConsumer, pack, pinned } from './consumer.js';
import { root, run } from './run.js';

// Installs the tarball into each app of consumers/, outside the checkout, then builds it and uses it in a browser.

const expect = quickExpect.configure({ timeout: 60_000 });
const env = { NEXT_TELEMETRY_DISABLED: '1' };
const VITE = { program: 'node_modules/vite/bin/vite.js', serve: ['preview', '--host', '127.0.0.1'] };
const TRIALS = {
  vite: { ...VITE, packages: ['react@18.3.1', 'react-dom@18.3.1', ...pinned('vite')] },
  tailwind: { ...VITE, packages: ['tailwindcss@4', '@tailwindcss/vite@4', ...pinned('vite', 'react', 'react-dom')] },
  next: {
    program: 'node_modules/next/dist/bin/next',
    serve: ['start', '--hostname', '127.0.0.1'],
    packages: ['next@16.5.2', ...pinned('react', 'react-dom', 'kysely', '@electric-sql/pglite')],
    rendersOnServer: true,
  },
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function drive(page, address, { rendersOnServer }) {
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  const link = `${address}/?${new URLSearchParams({ filter: 'status == "open"' })}`;
  const html = () =>
    fetch(link).then(
      (reply) => reply.text(),
      () => '',
    );
  await expect.poll(html).toContain(rendersOnServer ? '>Anvil, Glass beads</output>' : '<main');

  const notes = page.locator('#notes');
  const chips = page.locator('[data-part=chip]');
  await page.goto(link, { waitUntil: 'networkidle' });
  await expect(notes).toHaveText('Anvil, Glass beads');
  // A host's reset must not strip the components' own styles.
  await expect(page.locator('[data-part=add-filter]')).not.toHaveCSS('padding-left', '0px');

  await page.locator('[data-part=add-filter]').press('Enter');
  await page.getByRole('combobox').fill('note');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('textbox').fill('glass');
  await page.keyboard.press('Enter');
  await expect(notes).toHaveText('Glass beads');
  await expect(page).toHaveURL(/glass/);
  await page.reload({ waitUntil: 'networkidle' });
  await expect(chips).toHaveCount(2);

  await page.getByRole('button', { name: 'Builder', exact: true }).click();
  await page
    .getByRole('button', { name: /^Operator/ })
    .first()
    .click();
  await expect(page.getByRole('menu')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Text', exact: true }).click();
  await page.locator('textarea').fill('between(placed_on, "2031-03-01", "2031-03-31")');
  await expect(notes).toHaveText('Glass vase, Anvil');
  await expect(page).toHaveURL(/between/);
  await page.getByRole('button', { name: 'Chips', exact: true }).click();
  await chips.locator('[data-part=value]').click();
  await expect(page.getByRole('grid').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await page.goBack();
  await expect(notes).toHaveText('Glass beads');
  expect(complaints).toEqual([]);
}

const folder = mkdtempSync(join(tmpdir(), 'filterform-'));
const browser = await chromium.launch(await provideChromium());
try {
  const tarball = await pack(folder);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TRIALS)) {
    const trial = TRIALS[name];
    const cwd = join(folder, name);
    await createConsumer(`consumers/${name}`, cwd, [tarball, ...pinned('@tanstack/react-query'), ...trial.packages]);
    copyFileSync(join(root, 'consumers/orders.js'), join(cwd, 'orders.js'));
    await run('node', [trial.program, 'build'], { cwd, env, quiet: true });
    const port = await freePort();
    const server = spawn('node', [trial.program, ...trial.serve, '--port', port], {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    try {
      await drive(
        await browser.newPage({ timezoneId: 'America/Chicago', locale: 'en-US' }),
        `http://127.0.0.1:${port}`,
        trial,
      );
    } finally {
      server.kill();
    }
    console.log(`The ${name} app builds and works.`);
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
