import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Rewrites a built index as `export *` from one small file for each module.
 *
 * When esbuild splits code, an index that names its exports brings into the first load every one of them that a lazy
 * chunk uses, and all that they import. Behind `export *`, it follows only the names that are asked for.
 */
export function splitIndex(index) {
  const code = readFileSync(index, 'utf8');
  const listed = /^export \{ (.+) \};$/m.exec(code)?.[1].split(', ') ?? [];
  const publicNames = new Map(listed.map((entry) => [entry.split(' as ')[0], entry.split(' as ').at(-1)]));
  // Two indexes may take different names from one module, so each has files of its own.
  const suffix = `${basename(dirname(dirname(index)))}.public.js`;
  const lines = [...code.matchAll(/^import \{ (.+) \} from "(\..+)\.js";$/gm)].map(([, names, path]) => {
    const exports = names.split(', ').map((entry) => {
      const [own, local = own] = entry.split(' as ');
      const name = publicNames.get(local);
      publicNames.delete(local);
      return own === name ? name : `${own} as ${name}`;
    });
    writeFileSync(
      join(dirname(index), `${path}.${suffix}`),
      `export { ${exports.join(', ')} } from "./${basename(path)}.js";\n`,
    );
    return `export * from "${path}.${suffix}";\n`;
  });
  if (publicNames.size || lines.length !== code.trim().split('\n').length - 1)
    throw new Error(`${index} must do nothing but export names from the package's own modules.`);
  writeFileSync(index, lines.join(''));
}
