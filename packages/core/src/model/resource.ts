// The linked schema that all other code reads: defaults are filled in, and names have become references.

import type { Json } from '../base/json';
import type {
  AggregateDefinition,
  AttributeDefinition,
  CalculationDefinition,
  Constraints,
  CustomType,
  Definitions,
  Format,
  PageLimits,
  RelationshipDefinition,
  RelationshipType,
  ResourceDefinition,
  TypeName,
} from './definition';
import type { Operator } from './operator';

/** The type of a field or a value, with its items, attributes or members. */
export interface ValueType {
  readonly type: TypeName;
  readonly values?: readonly string[];
  /** Whether `values` are in order. Any value that is not among them comes after them all. */
  readonly ordered?: boolean;
  readonly labels?: Readonly<Record<string, string>>;
  readonly items?: ValueType;
  readonly attributes?: ReadonlyMap<string, Field>;
  readonly members?: ReadonlyMap<string, Field>;
  readonly storage?: 'type_and_value' | 'map_with_tag';
  readonly format?: Format;
  readonly constraints?: Constraints;
  readonly custom?: CustomType;
  /**
   * Set on stored JSON that has no single declared type (a free map's key, a union's raw storage),
   * which is read as text. Lists what may be there.
   */
  readonly storedAs?: readonly ValueType[];
}

/** An attribute, calculation or aggregate; also an embedded attribute, a union member or an argument. */
export interface Field extends ValueType {
  readonly kind: 'attribute' | 'calculation' | 'aggregate' | 'member';
  readonly name: string;
  readonly label: string;
  readonly description?: string;
  readonly public: boolean;
  readonly filterable: boolean;
  readonly sortable: boolean;
  readonly allowNil: boolean;
  readonly default?: Json;
  readonly operators?: readonly string[];
  readonly arguments?: ReadonlyMap<string, Field>;
  readonly tag?: string;
  readonly tagValue?: string;
  readonly definition: Partial<AttributeDefinition> &
    Pick<CalculationDefinition, 'arguments' | 'expression'> &
    Partial<Omit<AggregateDefinition, 'calculate'>> & { readonly calculate?: unknown };
}

/** A checked link from one resource to another. */
export interface Relationship {
  readonly name: string;
  readonly label: string;
  readonly description?: string;
  readonly type: RelationshipType;
  readonly many: boolean;
  readonly public: boolean;
  readonly filterable: boolean;
  readonly sortable: boolean;
  readonly source: Resource;
  readonly destination: Resource;
  readonly sourceAttribute: string;
  readonly destinationAttribute: string;
  readonly through?: Resource;
  readonly sourceAttributeOnJoin: string;
  readonly destinationAttributeOnJoin: string;
  readonly definition: RelationshipDefinition;
}

/** One kind of record, as `defineSchema` gives it. Forms, hooks and sources take one. */
export interface Resource<
  Defined extends Definitions = Definitions,
  Name extends string = string,
  Custom extends string = string,
> {
  readonly name: Name;
  readonly label: string;
  readonly pluralLabel: string;
  readonly labelField?: string;
  /** Empty when the resource has no `id` and marks no attribute as its key. */
  readonly primaryKey: readonly string[];
  readonly page: PageLimits;
  /** Private ones included. `fields(resource)` lists what users may filter. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly relationships: ReadonlyMap<string, Relationship>;
  readonly operators: ReadonlyMap<string, Operator>;
  readonly definition: ResourceDefinition;
  /** Carries the literal definitions for type inference. It has no value at run time. */
  readonly '~definitions'?: Defined;
  /** The same for the names of custom operators. */
  readonly '~operators'?: readonly Custom[];
}

/** What `defineSchema` gives: each resource, by its name. */
export type Schema<Defined extends Definitions = Definitions, Custom extends string = string> = {
  readonly [Name in keyof Defined & string]: Resource<Defined, Name, Custom>;
};

/** A record whose fields are not known to the compiler. */
export type Row = Readonly<Record<string, unknown>>;
