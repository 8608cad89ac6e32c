// Lint rules for the walls between the folders of one package. docs/architecture.md explains the layout.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** The package's `src` folder. */
function sourceRootOf(file) {
  const marker = `${sep}src${sep}`;
  return file.slice(0, file.lastIndexOf(marker) + marker.length);
}

/** The folder directly under `src` that holds a path. A file that lies in `src` itself counts as a folder of its own. */
function folderOf(sourceRoot, path) {
  const [first] = relative(sourceRoot, path).split(sep);
  return parse(first).name;
}

/** A rule that calls `check` for each import that leads from one folder of a package to another. */
function crossingRule(check) {
  return {
    meta: { schema: false },
    create(context) {
      const sourceRoot = sourceRootOf(context.filename);
      const from = folderOf(sourceRoot, context.filename);
      const visit = ({ source }) => {
        if (!source?.value?.startsWith('.')) return;
        const to = folderOf(sourceRoot, resolve(dirname(context.filename), source.value));
        const message = to === from ? undefined : check({ sourceRoot, from, to }, ...context.options);
        if (message) context.report({ node: source, message });
      };
      return {
        ImportDeclaration: visit,
        ImportExpression: visit,
        ExportNamedDeclaration: visit,
        ExportAllDeclaration: visit,
      };
    },
  };
}

/** For each folder of a package, the folders that it imports, types included. */
function readGraph(sourceRoot) {
  const graph = new Map();
  const files = readdirSync(sourceRoot, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  for (const file of files.map((name) => join(sourceRoot, name))) {
    const from = folderOf(sourceRoot, file);
    const imported = graph.get(from) ?? new Set();
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) imported.add(folderOf(sourceRoot, resolve(dirname(file), fileName)));
    }
    graph.set(from, imported);
  }
  return graph;
}

/** The shortest chain of imports from one folder to another, both included. */
function findChain(graph, start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [folder, chain] of chains) {
    for (const next of graph.get(folder) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return chains.get(goal);
}

const graphs = new Map();

const noCircles = crossingRule(({ sourceRoot, from, to }) => {
  if (!graphs.has(sourceRoot)) graphs.set(sourceRoot, readGraph(sourceRoot));
  const wayBack = findChain(graphs.get(sourceRoot), to, from);
  return wayBack && `This closes a circle: ${[from, ...wayBack].join(' → ')}. Move what both need to the lower folder.`;
});

/** Its option lists the folders, the lowest first. */
const ladder = crossingRule(({ from, to }, rungs) => {
  const unlisted = [from, to].find((folder) => !rungs.includes(folder));
  if (unlisted) return `"${unlisted}" has no place on the ladder. Give it one in eslint.config.js.`;
  if (rungs.indexOf(to) > rungs.indexOf(from)) return `"${from}" is below "${to}", and imports go down the ladder.`;
});

export const folders = { rules: { ladder, 'no-circles': noCircles } };
