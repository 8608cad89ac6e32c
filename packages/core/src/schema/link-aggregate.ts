// Links an aggregate: checks its options against its kind, and works out its type.

import { destinationOf, resolveName, aggregatePath } from '../expression/reference';
import { own, quote } from '../base/json';
import { areComparable, isNumeric, isScalar } from '../values/families';
import type { AggregateDefinition, AggregateKind, FieldOptions } from '../model/definition';
import { linkField, type Linker } from './link-field';
import { checkAt, checkKeys, refuseSchema } from './mistakes';
import type { Field, Resource } from '../model/resource';

interface KindRules {
  /** Works without a `field`. */
  readonly fieldOptional?: true;
  /** Which fields it can be taken of. Without this, any. */
  readonly fits?: (field: Field) => boolean;
  readonly takesUniq?: true;
  readonly takesSort?: true;
}

const KINDS: Readonly<Record<AggregateKind, KindRules>> = {
  count: { fieldOptional: true, takesUniq: true },
  exists: { fieldOptional: true },
  sum: { fits: isNumeric },
  min: { fits: isScalar },
  max: { fits: isScalar },
  avg: { fits: isNumeric },
  first: { takesSort: true },
  list: { takesUniq: true, takesSort: true },
  custom: { fieldOptional: true, takesSort: true },
};

/** The type and default that follow from an aggregate's kind and from the field that it reads. */
function impliedOptions({ kind }: AggregateDefinition, source?: Field): FieldOptions {
  const { type, values, ordered, labels, format, items, attributes, members, storage, tag } = source?.definition ?? {};
  const value = { type, values, ordered, labels, format, items, attributes, members, storage, tag };
  if (kind === 'count') return { type: 'integer', default: 0 };
  if (kind === 'exists') return { type: 'boolean', default: false };
  if (kind === 'avg') return { type: 'float', format };
  if (kind === 'list') return { type: 'array', items: type && { ...value, type }, default: [] };
  return kind === 'custom' ? {} : value;
}

export function linkAggregate(
  linker: Linker,
  resource: Resource,
  name: string,
  definition: AggregateDefinition,
): Field {
  const place = `${resource.name}.aggregates.${name}`;
  checkKeys(place, definition);
  const { kind, field, uniq, sort } = definition;
  const rules = own(KINDS, kind);
  if (!rules)
    refuseSchema(place, `${quote(kind)} is not a kind of aggregate. Use one of: ${Object.keys(KINDS).join(', ')}.`);
  const path = checkAt(place, () => aggregatePath(resource, definition));
  const lookup = { resource: destinationOf(resource, path), trusted: true };
  const ref = path.length && field !== undefined ? checkAt(place, () => resolveName(lookup, field)) : undefined;
  const source = ref?.type as Field | undefined;
  if (path.length && !source && !rules.fieldOptional) refuseSchema(place, `"${kind}" needs a "field".`);
  if (ref?.path.length) refuseSchema(place, 'put relationships in "path", not in "field".');
  if (source && rules.fits && !rules.fits(source)) {
    refuseSchema(place, `"${kind}" cannot be taken of ${source.type}.`);
  }
  if (uniq && !rules.takesUniq) refuseSchema(place, '"uniq" is for count and list.');
  if (sort && !rules.takesSort) refuseSchema(place, '"sort" is for first and list.');
  const implied = impliedOptions(definition, source?.storedAs ? undefined : source);
  const linked = linkField(linker, place, 'aggregate', name, { ...implied, ...definition });
  if (implied.type && path.length && !areComparable(linked, linkField(linker, place, 'aggregate', name, implied))) {
    refuseSchema(place, `this aggregate gives ${implied.type}, not ${linked.type}.`);
  }
  return linked;
}
