// Turns the TypeScript blocks of the README and the docs into modules, so that they can be compiled and run.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from './run.js';

/** A first line such as `// src/schema.ts` names a block, so that other blocks of its page can import it. */
const FILE_NAME = /^\/\/ ([\w/.-]+)\.(tsx?)\n/;

/** A comment such as `// => { total: 3 }`, after an expression or under it, is the value that it must have. */
const RESULT = /^\s*\/\/ => (.*(?:\n *\/\/ {4}.*)*)/;

const pagesIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);

/** The TypeScript blocks of a Markdown file. */
function examplesIn(file) {
  return [...readFileSync(join(root, file), 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code]) => code);
}

/** Any page may import the tutorial's `./schema` and `./orders`. */
function tutorialFiles() {
  const blocks = examplesIn('docs/tutorial.md');
  return ['schema.ts', 'orders.ts'].map((name) => [name, blocks.find((code) => code.startsWith(`// src/${name}`))]);
}

/** The code with an assertion for each result that it shows, or undefined when it shows none. */
function withAssertions(code) {
  const file = ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest, true);
  let checked = 0;
  const statements = file.statements.map((statement) => {
    const [, result] = RESULT.exec(code.slice(statement.end)) ?? [];
    if (!result || !ts.isExpressionStatement(statement)) return statement.getText();
    checked += 1;
    return `assertShown(${statement.expression.getText()}, (${result.replaceAll(/\n *\/\//g, '')}));`;
  });
  if (checked < code.split('// =>').length - 1)
    throw new Error(`A result can be checked only after an expression at the top level:\n${code}`);
  return checked
    ? ["import { deepStrictEqual as assertShown } from 'node:assert';", ...statements].join('\n')
    : undefined;
}

/** Writes a file, and makes its folder first. */
export function write(file, code) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
}

/**
 * Writes each page's blocks into a folder of its own under `examples`. One that shows results is written again with
 * assertions, as `*.run.tsx`, and the paths of those are returned.
 */
export function writeExamples(examples) {
  const given = tutorialFiles();
  const runnable = [];
  for (const page of ['README.md', 'scripts/package-check/released-examples.md', ...pagesIn('docs')]) {
    const folder = join(examples, page === 'README.md' ? 'readme' : `docs-${basename(page, '.md')}`);
    for (const [name, code] of given) write(join(folder, name), code);
    const taken = new Set();
    examplesIn(page).forEach((code, index) => {
      const [, name = String(index + 1), extension = 'tsx'] = FILE_NAME.exec(code) ?? [];
      // A later version of a file is compiled beside the first.
      const path = join(folder, taken.has(name) ? `${name}-${index + 1}` : name);
      taken.add(name);
      write(`${path}.${extension}`, code);
      const checked = withAssertions(code);
      if (!checked) return;
      write(`${path}.run.${extension}`, checked);
      runnable.push(`${path}.run.${extension}`);
    });
  }
  return runnable;
}
