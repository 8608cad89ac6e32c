// Reads a JSON Schema as a field's definition.

import { castValue, compact, isJson, isRecord } from '@filterform/core/internal';
import type { AttributeDefinition } from 'filterform';
import { enter, readNamed, skip, type ImportSite } from '../build/import';
import { falseUnless } from '../build/resource';
import { asList, asNumber, asRecord, asText, asTexts, type RawObject } from '../input/shape';
import { readChoices } from './read-union';
import { resolve, type Resolved } from './resolve';

const FORMATS = new Map([
  ['date', 'date'],
  ['date-time', 'utc_datetime'],
  ['time', 'time'],
  ['uuid', 'uuid'],
  ['decimal', 'decimal'],
  ['int64', 'integer'],
]);

/** An inclusive bound. An integer's exclusive one becomes the next whole number inside it. */
function readBound(schema: RawObject, type: string, side: 'min' | 'max'): number | undefined {
  const inclusive = asNumber(side === 'min' ? schema.minimum : schema.maximum);
  const exclusive = asNumber(side === 'min' ? schema.exclusiveMinimum : schema.exclusiveMaximum);
  let bound = inclusive;
  if (bound === undefined && exclusive !== undefined && type === 'integer') {
    bound = side === 'min' ? Math.floor(exclusive) + 1 : Math.ceil(exclusive) - 1;
  }
  // Zod bounds every integer by the largest safe one, which says nothing about the field.
  return Math.abs(bound ?? 0) === Number.MAX_SAFE_INTEGER ? undefined : bound;
}

function readConstraints(schema: RawObject, type: string): AttributeDefinition['constraints'] {
  const constraints = compact({
    min: readBound(schema, type, 'min'),
    max: readBound(schema, type, 'max'),
    minLength: asNumber(schema.minLength),
    maxLength: asNumber(schema.maxLength),
    pattern: type === 'string' && typeof schema.pattern === 'string' ? schema.pattern : undefined,
    minItems: asNumber(schema.minItems),
    maxItems: asNumber(schema.maxItems),
  });
  return Object.keys(constraints).length ? constraints : undefined;
}

/** A schema may leave out `type` and let its other keywords imply it. */
function kindOf(schema: RawObject, values: readonly unknown[]): unknown {
  if (schema.type !== undefined) return schema.type;
  const [kind, ...others] = new Set(values.map((value) => typeof value));
  if (kind && !others.length) return values.every(Number.isInteger) ? 'integer' : kind;
  return schema.properties ? 'object' : schema.items ? 'array' : undefined;
}

function readShape(root: unknown, resolved: Resolved, site: ImportSite): AttributeDefinition | undefined {
  const { schema, origin, choices, broken } = resolved;
  if (broken) return skip(site, `Its reference "${broken}" is not in this document. Bundle the files into one.`);
  const values = ('const' in schema ? [schema.const] : asList(schema.enum)).filter((value) => value !== null);
  const kind = choices.length ? 'union' : kindOf(schema, values);
  if (kind === 'string' && asTexts(values).length) return { type: 'enum', values: [...new Set(asTexts(values))] };
  if (kind === 'string') return { type: FORMATS.get(asText(schema.format) ?? '') ?? 'string' };
  if (kind === 'integer' || kind === 'boolean') return { type: kind };
  if (kind === 'number') return { type: schema.format === 'decimal' ? 'decimal' : 'float' };
  if (kind !== 'array' && kind !== 'object' && kind !== 'union') return skip(site, 'The document gives it no type.');

  const inner = enter(site, origin);
  if (!inner) return undefined;
  if (kind === 'union') return readChoices(root, resolved, inner);
  if (kind === 'array') {
    if (schema.prefixItems || !isRecord(schema.items)) return skip(site, 'Its items have no single type.');
    const items = readType(root, schema.items, inner);
    return (
      items && {
        type: 'array',
        items,
        constraints: resolve(root, schema.items).nullable ? { nilItems: true } : undefined,
      }
    );
  }
  const attributes = readProperties(root, schema, inner);
  return Object.keys(attributes).length ? { type: 'embedded', attributes } : { type: 'map' };
}

/** Only a scalar's default is kept, and only where it is a value of the type. */
function readDefault(definition: AttributeDefinition, { default: given }: RawObject): AttributeDefinition['default'] {
  const isScalar = !definition.items && !definition.attributes && !definition.members;
  const type = { type: definition.type, values: definition.values?.map(String) };
  return isScalar && given !== null && isJson(given) && castValue(type, given) !== undefined ? given : undefined;
}

/** A JSON Schema as a field's definition. `root` is the document that its references point into. */
export function readType(
  root: unknown,
  given: unknown,
  site: ImportSite,
  required = false,
): AttributeDefinition | undefined {
  const resolved = resolve(root, given);
  const { schema, nullable } = resolved;
  const shape = readShape(root, resolved, site);
  if (!shape) return undefined;
  const constraints = readConstraints(schema, shape.type);
  return {
    ...shape,
    // The title of a shared definition names the type, not this use of it.
    label: asText(asRecord(given).title),
    description: asText(schema.description),
    allowNil: falseUnless(nullable || !required),
    default: readDefault(shape, schema),
    constraints: (constraints ?? shape.constraints) && { ...constraints, ...shape.constraints },
  };
}

export function readProperties(
  root: unknown,
  schema: RawObject,
  site: ImportSite,
): Record<string, AttributeDefinition> {
  const required = new Set(asTexts(schema.required));
  return readNamed(site, Object.entries(asRecord(schema.properties)), (property, inner, name) =>
    readType(root, property, inner, required.has(name)),
  );
}
