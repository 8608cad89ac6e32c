// What every importer runs inside: its position in the document, its notes, and the check of its result.

import { attempt, fail } from '@filterform/core/internal';
import { defineSchema, type Definitions, type Row } from 'filterform';
import type { ImportResult, Skipped } from 'filterform/backend';

export type { ImportResult, Skipped };

/** Rows by resource name, as `createMemorySource` takes them. */
export type Tables = Readonly<Record<string, readonly Row[]>>;

/** The result of importing data, which has the rows as well. */
export type RowsResult =
  (Extract<ImportResult, { ok: true }> & { readonly rows: Tables }) | Extract<ImportResult, { ok: false }>;

/** Where an importer is in a document. */
export interface ImportSite {
  readonly path: string;
  readonly skipped: Skipped[];
  /** The types that enclose this one. */
  readonly inside: readonly unknown[];
  /** How many more nested types the outermost field may hold. */
  readonly budget: { types: number };
}

export function at(site: ImportSite, name: string): ImportSite {
  return { ...site, path: site.path ? `${site.path}.${name}` : name };
}

export function skip({ path, skipped }: ImportSite, reason: string): undefined {
  skipped.push({ path, reason });
  return undefined;
}

const MAX_DEPTH = 12;
const MAX_TYPES_IN_A_FIELD = 500;

/** Types are written out in place, so one that holds itself, or thousands of others, has to stop somewhere. */
export function enter(site: ImportSite, type: unknown): ImportSite | undefined {
  const budget = site.inside.length ? site.budget : { types: MAX_TYPES_IN_A_FIELD };
  if (site.inside.includes(type)) return skip(site, 'Its type holds itself.');
  budget.types -= 1;
  if (site.inside.length >= MAX_DEPTH || budget.types < 0) return skip(site, 'It is nested too deeply.');
  return { ...site, inside: [...site.inside, type], budget };
}

/** Whether a schema can have a part of this name. */
export function isName(name: string): boolean {
  return name !== '' && name !== '__proto__' && !name.includes('.');
}

/** Reads named parts into a record, without those that `read` skips and those that a schema cannot name. */
export function readNamed<T, U>(
  site: ImportSite,
  parts: Iterable<readonly [name: string, part: T]>,
  read: (part: T, site: ImportSite, name: string) => U | undefined,
): Record<string, U> {
  return Object.fromEntries(
    [...parts].flatMap(([name, part]) => {
      const inner = at(site, name || '""');
      const value = isName(name) ? read(part, inner, name) : skip(inner, 'Its name is empty, reserved or has a dot.');
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

/** Runs an importer. What it returns is plain JSON that `defineSchema` accepts. */
export function runImport(read: (site: ImportSite) => Definitions): ImportResult {
  const skipped: Skipped[] = [];
  const result = attempt(() => {
    const definitions = JSON.parse(
      JSON.stringify(read({ path: '', skipped, inside: [], budget: { types: 0 } })),
    ) as Definitions;
    if (!Object.keys(definitions).length) {
      const reasons = skipped.slice(0, 3).map(({ path, reason }) => ` ${path}: ${reason}`);
      fail('unsupported', `There is nothing to import.${reasons.join('')}`);
    }
    try {
      defineSchema(definitions);
    } catch (error) {
      fail('invalid_value', (error as Error).message);
    }
    return definitions;
  });
  return result.ok ? { ...result, skipped } : result;
}

/** Runs an importer of data. */
export function runRowsImport(read: (site: ImportSite) => { definitions: Definitions; rows: Tables }): RowsResult {
  let rows: Tables = {};
  const result = runImport((site) => {
    const found = read(site);
    rows = found.rows;
    return found.definitions;
  });
  return result.ok ? { ...result, rows } : result;
}
