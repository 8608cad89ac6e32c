// Measures what a browser downloads before the kit's first paint. The package check and the size benchmark share it.
import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';

const HOOK = `export { defineSchema, toFilterMap } from 'filterform'; export { useFilterForm } from 'filterform/react';`;

/** What an app imports, and the most that its first load may weigh, in gzipped kB. 69.3 is react-querybuilder's. */
export const BUDGETS = {
  core: {
    source: `export { defineSchema, createFilterForm, addPredicate, addGroup, updatePredicate, removeComponent, toFilterMap } from 'filterform';`,
    most: 31,
  },
  'FilterBuilder + toFilterMap': { source: `${HOOK} export { FilterBuilder } from 'filterform/ui';`, most: 69.3 },
  'FilterBar + toFilterMap': { source: `${HOOK} export { FilterBar } from 'filterform/ui';`, most: 69.3 },
};

export const gzipKb = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

/** Bundles a module as an app in `folder` would, without React. Gives the code of its first load, and all of it. */
export async function bundle(source, folder, external = []) {
  const { metafile, outputFiles } = await build({
    stdin: { contents: source, resolveDir: folder },
    // Otherwise, inside this repository, its `paths` would lead to the sources.
    tsconfigRaw: {},
    splitting: true,
    outdir: 'dist',
    metafile: true,
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'error',
    external: ['react', 'react-dom', ...external],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const { outputs } = metafile;
  const eager = new Set(Object.keys(outputs).filter((name) => outputs[name].entryPoint === '<stdin>'));
  for (const name of eager) {
    for (const { kind, external, path } of outputs[name].imports) {
      if (kind === 'import-statement' && !external) eager.add(path);
    }
  }
  const isEager = ({ path }) => [...eager].some((name) => path.replaceAll('\\', '/').endsWith(name));
  const join = (files) => Buffer.concat(files.map(({ contents }) => contents));
  return { first: join(outputFiles.filter(isEager)), all: join(outputFiles) };
}

/** Throws when a first load of the kit that is installed in `folder` is over its budget. */
export async function checkBudgets(folder) {
  const over = [];
  for (const [name, { source, most }] of Object.entries(BUDGETS)) {
    const size = gzipKb((await bundle(source, folder)).first);
    if (size > most) over.push(`${name} weighs ${size.toFixed(2)} kB, and may weigh ${most}.`);
  }
  if (over.length) throw new Error(`${over.join('\n')}\nSee "First load" in docs/architecture.md.`);
}
