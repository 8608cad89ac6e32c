// Merges an app's changes into imported definitions.

import { closest, isRecord, own } from '@filterform/core/internal';
import type {
  AggregateDefinition,
  AttributeDefinition,
  CalculationDefinition,
  Definitions,
  RelationshipDefinition,
  ResourceDefinition,
} from 'filterform';
import { offeredOperators } from './build/operators';
import { asRecord, asTexts, dig, type RawObject } from './input/shape';

type Parts<T> = Readonly<Record<string, T>>;

type Changes<T> = Partial<Omit<T, 'attributes' | 'members' | 'arguments' | 'items'>> & {
  readonly [Key in 'attributes' | 'members' | 'arguments']?: Parts<Changes<AttributeDefinition>>;
} & { readonly items?: Changes<AttributeDefinition> };

/** The shape of definitions, with everything optional. */
export type Overrides = Parts<
  Partial<Omit<ResourceDefinition, 'attributes' | 'calculations' | 'aggregates' | 'relationships'>> & {
    readonly attributes?: Parts<Changes<AttributeDefinition>>;
    readonly calculations?: Parts<Changes<CalculationDefinition>>;
    readonly aggregates?: Parts<Changes<AggregateDefinition>>;
    readonly relationships?: Parts<Partial<RelationshipDefinition>>;
  }
>;

type Merged<Base, Change> = Change extends readonly unknown[] | string | number | boolean | null
  ? Change
  : Base extends object
    ? { readonly [K in keyof Base]: K extends keyof Change ? Merged<Base[K], Change[K]> : Base[K] } & Omit<
        Change,
        keyof Base
      >
    : Base extends string
      ? Merged<{ readonly type: Base }, Change>
      : Change;

const KEYS_OF_PARTS = new Set(['attributes', 'calculations', 'aggregates', 'relationships', 'members', 'arguments']);

function mergeKeys(
  base: RawObject,
  change: RawObject,
  merge: (key: string, old: unknown, next: unknown) => unknown,
): RawObject {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(change).map(([key, next]) => [key, merge(key, own(base, key), next)])),
  };
}

function mergePlain(old: unknown, next: unknown): unknown {
  return isRecord(old) && isRecord(next) ? mergeKeys(old, next, (_, inner, change) => mergePlain(inner, change)) : next;
}

/** An importer closes a union whose storage it cannot know. */
function withStorageSettled(part: RawObject): RawObject {
  const { awaitsStorage, ...meta } = asRecord(part.meta);
  return awaitsStorage ? { ...part, filterable: true, meta } : part;
}

function mergePart(given: unknown, change: unknown, path: string): unknown {
  const base = typeof given === 'string' ? { type: given } : given;
  if (!isRecord(base) || !isRecord(change)) return change;
  const merged = mergeKeys(change.storage ? withStorageSettled(base) : base, change, (key, old, next) => {
    if (KEYS_OF_PARTS.has(key)) return mergeParts(old ?? {}, next, `${path}.${key}.`);
    return key === 'items' ? mergePart(old, next, `${path}.items`) : mergePlain(old, next);
  });
  // A changed type changes which of the server's operators fit the field.
  const server = dig(merged, 'meta', 'serverOperators');
  if (!server || merged.type === base.type || change.operators) return merged;
  return { ...merged, operators: offeredOperators(merged as unknown as AttributeDefinition, asTexts(server)) };
}

function mergeParts(parts: unknown, changes: unknown, prefix: string): unknown {
  if (!isRecord(parts) || !isRecord(changes))
    throw new TypeError(`The overrides ${prefix && `at ${prefix.slice(0, -1)} `}must be an object keyed by name.`);
  return mergeKeys(parts, changes, (name, old, next) => {
    const isWhole = prefix
      ? (dig(next, 'type') ?? dig(next, 'kind'))
      : Object.values(dig(next, 'attributes') ?? {}).some((part) => dig(part, 'type'));
    if (old !== undefined || isWhole) return mergePart(old, next, prefix + name);
    const meant = closest(name, Object.keys(parts));
    throw new TypeError(
      `There is nothing to override at ${prefix}${name}. ${meant ? `Did you mean "${meant}"?` : 'Remove it, or define it in full.'}`,
    );
  });
}

/**
 * Imported definitions with labels, formats, types and the like changed, or with whole parts added.
 * An override of something that is no longer there throws, so that it cannot go stale unseen.
 */
export function withOverrides<const Defined extends Definitions, const Changed extends Overrides>(
  definitions: Defined,
  overrides: Changed,
): string extends keyof Defined ? Definitions : Extract<Merged<Defined, Changed>, Definitions> {
  return mergeParts(definitions, overrides, '') as never;
}
