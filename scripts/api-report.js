import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entries } from './entries.js';
import { root } from './run.js';

const printer = ts.createPrinter({ removeComments: true });
const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

function filesUnder(folder, pattern) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
}

function namesIn(texts, pattern) {
  return [...new Set(texts.flatMap((text) => [...text.matchAll(pattern)].map((match) => match[1])))].sort();
}

/** The declarations of an installed package: each entry's symbols, by the names under which it exports them. */
export function readApi(packageFolder) {
  const typesOf = ({ built }) => join(packageFolder, built.replace(/\.js$/, '.d.ts'));
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext, types: [] };
  const program = ts.createProgram(entries.map(typesOf), options);
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const modules = entries.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)));
    const exported = checker.getExportsOfModule(module).sort(byName);
    return {
      name: `filterform${entry.subpath.slice(1)}`,
      symbols: new Map(exported.map((symbol) => [symbol.name, resolve(symbol)])),
    };
  });
  return { checker, resolve, modules };
}

/** The declarations that each entry exports, the unexported types that they mention, and the styling hooks. */
export function apiReport({ checker, resolve, modules }) {
  const print = (symbol) =>
    symbol.declarations
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join('\n');
  const reached = new Set(modules.flatMap(({ symbols }) => [...symbols.values()]));
  const sections = modules.map(({ name, symbols }) => [name, [...symbols.values()].map(print)]);
  const exported = reached.size;
  const visit = (node) => {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const declaration = found && resolve(found).declarations?.[0];
    const isOurs =
      declaration &&
      ts.isSourceFile(declaration.parent ?? node) &&
      declaration.getSourceFile().fileName.includes('/filterform/dist/');
    if (isOurs) reached.add(resolve(found));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) symbol.declarations.forEach(visit);

  const components = ['ui', 'forms'].flatMap((name) => filesUnder(join(root, 'packages', name, 'src'), /\.(tsx|css)$/));
  return [
    ...sections,
    ['Types that the above mention, which cannot be imported', [...reached].slice(exported).sort(byName).map(print)],
    ['Tokens', namesIn(components, /(--ff-[a-z-]+)[:,]/g)],
    ['data-part names', namesIn(components, /\bpart(?:=|': | = )["']([a-z-]+)/g)],
  ]
    .map(([title, lines]) => `## ${title}\n\n${lines.join('\n')}\n`)
    .join('\n');
}
