import { readFileSync } from 'node:fs';
import { defineSchema, parseFilterText, unwrap, type Resource } from 'filterform';
import type { AshSourceOptions } from 'filterform/ash';
import { fromGraphql } from 'filterform/import';
import { expect } from 'vitest';

export type Extra = Partial<AshSourceOptions>;

export const sdl = readFileSync(new URL('../../import/fixtures/parcels.graphql', import.meta.url), 'utf8');
export const importedParcel = defineSchema(unwrap(fromGraphql(sdl))).parcel!;

export const where = (resource: Resource, text: string) => unwrap(parseFilterText(resource, text));

/** The errors of a read that must fail. */
export const failure = (reading: Promise<unknown>) =>
  reading.then(
    () => expect.unreachable(),
    (error) => error.errors,
  );
