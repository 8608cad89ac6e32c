// Fails when a link in the README or the manual names a file or a heading that does not exist.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './run.js';

const markdownIn = (folder, options) =>
  readdirSync(folder, options)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const proseOf = (file) => readFileSync(file, 'utf8').replaceAll(/^```.*?^```/gms, '');

/** As GitHub makes them. */
function anchorsIn(file) {
  return [...proseOf(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const file = path ? join(dirname(page), path) : page;
  return existsSync(file) && (!anchor || anchorsIn(file).includes(anchor));
}

const pages = [...markdownIn(root), ...markdownIn(join(root, 'docs'), { recursive: true })];
const broken = pages.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)]
    .filter(([, link]) => !leadsSomewhere(page, link))
    .map(([, link]) => `${relative(root, page)}: ${link}`),
);
if (broken.length) {
  console.error(`These links lead nowhere:\n${broken.join('\n')}`);
  process.exitCode = 1;
}
