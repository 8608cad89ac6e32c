// Measures what a browser downloads before the kit's first paint. The package check and the size benchmark share it.
import { build } from 'esbuild';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';

const HOOK = `export { defineSchema, toFilterMap } from 'filterform'; export { useFilterForm } from 'filterform/react';`;

/**
 * What an app imports, and what its first load weighs today, in gzipped kB, rounded up. This guards against growth.
 * The targets are lower, and bench/size.mjs holds the kit to those.
 */
export const FIRST_LOADS = {
  core: {
    source: `export { defineSchema, createFilterForm, addPredicate, addGroup, updatePredicate, removeComponent, toFilterMap } from 'filterform';`,
    recorded: 33.5,
  },
  'FilterBuilder + toFilterMap': { source: `${HOOK} export { FilterBuilder } from 'filterform/ui';`, recorded: 82.3 },
  'FilterBar + toFilterMap': { source: `${HOOK} export { FilterBar } from 'filterform/ui';`, recorded: 78.5 },
};

export const gzipKb = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

/** Bundles a module as an app in `folder` would, without React. Gives its first load, all its code, and each file. */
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
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), Buffer.from(contents)]));
  return { first: join(outputFiles.filter(isEager)), all: join(outputFiles), files };
}

/** Throws when a first load of the kit that is installed in `folder` has grown. */
export async function checkFirstLoads(folder) {
  const over = [];
  for (const [name, { source, recorded }] of Object.entries(FIRST_LOADS)) {
    const size = gzipKb((await bundle(source, folder)).first);
    if (size > recorded) over.push(`${name} weighs ${size.toFixed(2)} kB, up from ${recorded}.`);
  }
  if (over.length) throw new Error(`${over.join('\n')}\nSee "First load" in docs/architecture.md.`);
}
