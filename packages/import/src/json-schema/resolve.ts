// Flattens a JSON Schema's references and combinations into one schema.

import { isRecord } from '@filterform/core/internal';
import { asList, asRecord, asTexts, dig, type RawObject } from '../input/shape';

/** A schema with its references followed, its `allOf` merged and "or null" taken out. */
export interface Resolved {
  readonly schema: RawObject;
  readonly nullable: boolean;
  /** The object in the document that defines it. Two uses of one `$ref` share it. */
  readonly origin: unknown;
  /** What is left of `oneOf` or `anyOf`, when that is more than one. */
  readonly choices: readonly unknown[];
  /** A reference that leads nowhere in this document. */
  readonly broken?: string;
}

function followReference(root: unknown, reference: string): unknown {
  if (reference !== '#' && !reference.startsWith('#/')) return undefined;
  const unescape = (key: string): string => key.replaceAll('~1', '/').replaceAll('~0', '~');
  try {
    return dig(root, ...decodeURIComponent(reference).split('/').slice(1).map(unescape));
  } catch {
    return undefined;
  }
}

const isNull = (choice: unknown): boolean => dig(choice, 'type') === 'null' || dig(choice, 'const') === null;

function merge(inner: RawObject, outer: RawObject): RawObject {
  const hasProperties = inner.properties ?? outer.properties;
  return {
    ...inner,
    ...outer,
    properties: hasProperties && { ...asRecord(inner.properties), ...asRecord(outer.properties) },
    required: [...asTexts(inner.required), ...asTexts(outer.required)],
  };
}

export function resolve(root: unknown, given: unknown, seen = new Set<unknown>()): Resolved {
  const { $ref, allOf, oneOf, anyOf, ...rest } = asRecord(given);
  const listed = asList(oneOf ?? anyOf);
  const choices = listed.filter((choice) => !isNull(choice));
  const types = [rest.type].flat().filter((type) => type !== undefined);
  const kinds = types.filter((type) => type !== 'null');
  let resolved: Resolved = {
    schema: { ...rest, ...(types.length > 0 && { type: kinds.length > 1 ? undefined : (kinds[0] ?? 'null') }) },
    nullable:
      rest.nullable === true ||
      kinds.length < types.length ||
      choices.length < listed.length ||
      asList(rest.enum).includes(null),
    origin: given,
    choices: choices.length > 1 ? choices : kinds.length > 1 ? kinds.map((type) => ({ ...rest, type })) : [],
  };
  const target = typeof $ref === 'string' ? followReference(root, $ref) : undefined;
  if (typeof $ref === 'string' && target === undefined) return { ...resolved, broken: $ref };
  const bases = [target, ...asList(allOf), ...(choices.length === 1 ? choices : [])].filter(isRecord);
  seen.add(given);
  // Later parts win, and properties keep the order in which they were written.
  for (const base of bases.reverse()) {
    if (seen.has(base) || seen.size > 256) continue;
    const inner = resolve(root, base, seen);
    resolved = {
      schema: merge(inner.schema, resolved.schema),
      nullable: resolved.nullable || inner.nullable,
      origin: bases.length === 1 && !rest.properties ? inner.origin : given,
      choices: resolved.choices.length ? resolved.choices : inner.choices,
      broken: resolved.broken ?? inner.broken,
    };
  }
  return resolved;
}

/** The one text that a schema allows. */
export function constantOf({ const: constant, enum: values }: RawObject): string | undefined {
  const only = constant ?? (asList(values).length === 1 ? asList(values)[0] : undefined);
  return typeof only === 'string' ? only : undefined;
}
