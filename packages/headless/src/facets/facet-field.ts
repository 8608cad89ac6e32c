/**
 * This folder turns a facet's ticks and ranges into a filter's top-level conditions, and reads them back. A facet
 * keeps no state: it shows those conditions that it could have written, and leaves all others alone.
 * This file holds what a facet needs to know of its field.
 */
import {
  fail,
  optionType,
  printKeywords,
  refName,
  resolveFacet,
  targetOfRef,
  toJsonText,
  trimDecimal,
  type Ref,
} from '@filterform/core/internal';
import {
  predicates,
  type Capabilities,
  type Json,
  type Relationship,
  type Resource,
  type Target,
  type ValueType,
} from 'filterform';

/** A field as a facet sees it. */
export interface FacetField {
  /** As a source is asked for it. */
  readonly name: string;
  readonly label: string;
  readonly ref: Ref;
  /** The type of each listed value. */
  readonly type: ValueType;
  /** The path up to its last to-many step. Conditions on the field go into a scope on it. */
  readonly scope: readonly string[];
  /** The field as seen from the root. */
  readonly target: Target;
  /** Whether one row can have several values. */
  readonly many: boolean;
  /** The operators that both the schema and the source allow. */
  readonly operators: ReadonlySet<string>;
  /** The quantifiers that the source can run. Absent means all. */
  readonly scopes: Capabilities['scopes'];
  /** Whether "(Empty)" may be among the values. */
  readonly takesEmpty: boolean;
  /** Whether the field may have several conditions. */
  readonly repeats: boolean;
}

/** Dotted, with a calculation's arguments after it. Two references to one value have the same name. */
export function facetName(ref: Ref, prefix: readonly Relationship[] = []): string {
  const keywords = printKeywords(ref.arguments);
  return refName({ ...ref, path: [...prefix, ...ref.path] }) + (keywords && `(${keywords})`);
}

/** A related record's key stands for the record. */
export function isRecordKey({ path, owner, field, steps }: Ref): boolean {
  return path.length > 0 && !steps.length && owner.primaryKey.length === 1 && owner.primaryKey[0] === field.name;
}

function labelFor(ref: Ref): string {
  const inner = ref.steps.map(({ type, key }) => ('label' in type ? String(type.label) : String(key)));
  return [...ref.path.map(({ label }) => label), ...(isRecordKey(ref) ? [] : [ref.field.label]), ...inner].join(' › ');
}

export function fieldOfRef(resource: Resource, ref: Ref, capabilities: Capabilities = {}): FacetField {
  const name = facetName(ref);
  const scope = ref.path.slice(0, ref.path.findLastIndex(({ many }) => many) + 1).map((step) => step.name);
  const reachable = !scope.length || (capabilities.scopes?.includes('some') ?? true);
  return {
    name,
    label: labelFor(ref),
    ref,
    type: optionType(ref.type),
    scope,
    target:
      targetOfRef(ref) ??
      fail('not_filterable', `"${name}" cannot be a facet. Name a declared field.`, { culprit: name }),
    many: scope.length > 0 || !!ref.type.items,
    operators: new Set(reachable ? predicates(resource, ref.type, capabilities).map((operator) => operator.name) : []),
    scopes: capabilities.scopes,
    takesEmpty: capabilities.empty ?? true,
    repeats: capabilities.repeatedFields ?? true,
  };
}

/** Throws for a name that the resource does not have: a facet's field is the programmer's choice. */
export function facetField(resource: Resource, name: string, capabilities?: Capabilities): FacetField {
  return fieldOfRef(resource, resolveFacet(resource, name), capabilities);
}

/** The leading quote keeps the text `null` apart from nil, and `1` from the number. */
function textKey(text: string): string {
  return `"${text}`;
}

/** Equal for values that a filter takes for the same. */
export function valueKey(type: ValueType, value: Json): string {
  if (typeof value !== 'string') return toJsonText(value);
  if (type.type === 'ci_string') return textKey(value.toLowerCase());
  return textKey(type.type === 'decimal' ? trimDecimal(value) : value);
}

export function uniqueValues(type: ValueType, values: readonly Json[]): Json[] {
  return [...new Map(values.map((value) => [valueKey(type, value), value])).values()];
}

/** Every value of an enum, a boolean or a union. Undefined when only the data can tell. */
export function declaredValues({ type, values }: ValueType): readonly Json[] | undefined {
  return type === 'boolean' ? [true, false] : values;
}
