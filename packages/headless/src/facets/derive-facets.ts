// The facets that suit a schema, for a panel that is given no list of its own.
import { attempt, isDated, isNumeric, isScalarList } from '@filterform/core/internal';
import { fields, type Capabilities, type Field, type Resource } from 'filterform';
import { facetField, isRecordKey, type FacetField } from './facet-field';
import { abilitiesOf } from './selection';

/** A field, and the kind of facet that suits it. */
export interface DerivedFacet {
  readonly field: string;
  readonly kind: 'list' | 'range' | 'switch';
}

/** Which facets `deriveFacets` may suggest. */
export interface DeriveOptions {
  readonly capabilities?: Capabilities;
  /** Takes these fields, in this order. One that the schema suggests nothing for is a list. */
  readonly fields?: readonly string[];
}

const KINDS = ['list', 'range', 'switch'] as const;

function kindOf(field: FacetField): DerivedFacet['kind'] | undefined {
  const { type } = field.ref;
  const isListed = isRecordKey(field.ref) || !!type.values || !!type.members || isScalarList(type);
  const canTick = abilitiesOf(field).one;
  if (isListed) return canTick ? 'list' : undefined;
  if (type.type === 'boolean') return canTick ? 'switch' : undefined;
  return (isNumeric(type) || isDated(type)) && field.operators.has('between') ? 'range' : undefined;
}

/** A field's name, or the dotted names of the fields inside it. */
function namesIn(name: string, { attributes }: Field): string[] {
  return attributes ? [...attributes.values()].flatMap((inner) => namesIn(`${name}.${inner.name}`, inner)) : [name];
}

/**
 * The facets that a schema suggests: lists for enums, unions, arrays and named related records, then ranges for
 * numbers and dates, then switches for booleans. Keys, free text and what the source cannot run are left out.
 */
export function deriveFacets(
  resource: Resource,
  { capabilities = {}, fields: names }: DeriveOptions = {},
): DerivedFacet[] {
  if (names)
    return names.map((field) => ({ field, kind: kindOf(facetField(resource, field, capabilities)) ?? 'list' }));
  const relationships = [...resource.relationships.values()];
  const keys = new Set([
    ...resource.primaryKey,
    ...relationships.filter(({ type }) => type === 'belongs_to').map((each) => each.sourceAttribute),
  ]);
  const own = fields(resource).filter(
    ({ name, attributes }) => !keys.has(name) && (!attributes || capabilities.innerFields !== false),
  );
  // A child belongs to one row, so a list of children would count 1 for each.
  const shared = relationships.filter(
    ({ type, destination }) =>
      (type === 'belongs_to' || type === 'many_to_many') && destination.labelField !== undefined,
  );
  const candidates = [...own.flatMap((field) => namesIn(field.name, field)), ...shared.map(({ name }) => name)];
  const found = candidates.flatMap((name) => {
    const field = attempt(() => facetField(resource, name, capabilities));
    const kind = field.ok ? kindOf(field.value) : undefined;
    return kind ? [{ field: name, kind }] : [];
  });
  return KINDS.flatMap((kind) => found.filter((facet) => facet.kind === kind));
}
