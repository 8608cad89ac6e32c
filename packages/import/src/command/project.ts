// Loads packages from the project that the command is run in, so that filterform need not depend on them.

import { createRequire } from 'node:module';
import { join } from 'node:path';

function locate(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

/** Undefined when it is not installed. `broughtBy` are packages that depend on it, where pnpm keeps it out of sight. */
export function loadFromProject<Module>(
  name: string,
  folder: string,
  broughtBy: readonly string[] = [],
): Module | undefined {
  const project = join(folder, 'package.json');
  const places = [project, ...broughtBy.flatMap((other) => locate(other, project) ?? [])];
  const [file] = places.flatMap((place) => locate(name, place) ?? []);
  if (file === undefined) return undefined;
  const loaded = createRequire(project)(file) as Module & { readonly default?: Module };
  return loaded.default ?? loaded;
}
