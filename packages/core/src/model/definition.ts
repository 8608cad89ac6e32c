// What a developer writes to describe their data. `defineSchema` links it into the types of `resource.ts`.

import type { Context } from '../base/context';
import type { Json, JsonObject } from '../base/json';

/** The built-in types that hold one plain value, except `enum`. */
export type ScalarTypeName =
  | 'string'
  | 'ci_string'
  | 'integer'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'uuid'
  | 'date'
  | 'time'
  | 'utc_datetime'
  | 'naive_datetime';

export type BuiltInTypeName = ScalarTypeName | 'enum' | 'array' | 'map' | 'embedded' | 'union';

/** A built-in type, or the name of one in `defineSchema`'s options. */
export type TypeName = ScalarTypeName | 'enum' | 'array' | 'map' | 'embedded' | 'union' | (string & {});

/** How a number is shown: as money, or with a unit. */
export interface Format {
  /** An ISO 4217 code. */
  readonly currency?: string;
  /** Shown after the number, such as `kt`. */
  readonly unit?: string;
}

/** Rules for values entered in forms. They do not restrict what a filter compares with. */
export interface Constraints {
  readonly min?: number | string;
  readonly max?: number | string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  /** Whether an array may hold nil. */
  readonly nilItems?: boolean;
}

export interface Described {
  readonly label?: string;
  readonly description?: string;
  /** Anything else that an app or importer wants to keep with the definition. Sent to browsers. */
  readonly meta?: JsonObject;
}

export interface Access {
  /** A field or relationship that is not public does not exist for user input. */
  readonly public?: boolean;
  readonly filterable?: boolean;
  readonly sortable?: boolean;
}

export interface FieldOptions extends Described, Access {
  readonly type?: TypeName;
  readonly allowNil?: boolean;
  readonly default?: Json;
  readonly constraints?: Constraints;
  readonly format?: Format;
  /** The only operators that may be used on this field. */
  readonly operators?: readonly string[];
  /** Of an `enum`. A number stands for its digits as text. */
  readonly values?: readonly (string | number)[];
  /** Of an `enum`: its values are listed from least to greatest, and it sorts and compares in that order. */
  readonly ordered?: boolean;
  /** Of an `enum`: what to show for a value. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Of an `array`. */
  readonly items?: TypeName | AttributeDefinition;
  /** Of an `embedded` value, or the declared keys of a `map`. */
  readonly attributes?: Readonly<Record<string, TypeName | AttributeDefinition>>;
  /** Of a `union`, in the order in which untagged values try them. */
  readonly members?: Readonly<Record<string, TypeName | AttributeDefinition>>;
  readonly storage?: 'type_and_value' | 'map_with_tag';
  /** The key that tells a union's members apart. Set it on the union or on each member. */
  readonly tag?: string;
  /** What the tag holds for this member. Defaults to the member's name. */
  readonly tagValue?: string;
}

/** A stored value. A type's name alone is short for `{ type }`. */
export interface AttributeDefinition extends FieldOptions {
  readonly type: TypeName;
  readonly primaryKey?: boolean;
  /** The database column, and the key to read in a row that lacks the attribute's name. Defaults to that name. */
  readonly column?: string;
  /**
   * How the column is stored, where SQL needs to know. On PostgreSQL, `jsonb` for an array kept as JSON, or `text` for a
   * `ci_string` that is not citext. On SQLite and MySQL, such as `unix_seconds` for a datetime: see docs/sql.md.
   */
  readonly columnType?: string;
  /**
   * Inside a union member: a calculation of the resource that gives this value. Ash compares
   * anything inside a union as text, so Ash outputs name the calculation instead.
   */
  readonly exposedAs?: string;
}

/** A field that is computed from others, by an `expression` or a `calculate` function. */
export interface CalculationDefinition extends FieldOptions {
  readonly type: TypeName;
  readonly arguments?: Readonly<Record<string, TypeName | AttributeDefinition>>;
  /** Text over the resource's fields, `^arg(:name)`, `^actor(:key)` and `^tenant()`. */
  readonly expression?: string;
  /** For what text cannot say. It runs in memory only. */
  calculate?(row: Readonly<Record<string, unknown>>, args: JsonObject, context: Context): unknown;
}

/** How an aggregate sums up its records. */
export type AggregateKind = 'count' | 'exists' | 'sum' | 'min' | 'max' | 'avg' | 'first' | 'list' | 'custom';

/** A field that sums up related records, such as their count. */
export interface AggregateDefinition extends FieldOptions {
  readonly kind: AggregateKind;
  /** Relationships to follow. Leave it out when only the server can compute the aggregate. */
  readonly path?: string | readonly string[];
  readonly field?: string;
  /** Text over the related resource. */
  readonly filter?: string;
  /** For `count` and `list`: each value once. */
  readonly uniq?: boolean;
  /** For `first` and `list`, written as in a URL: `-score,site`. */
  readonly sort?: string;
  /** For `custom`: computes the aggregate in memory from the related rows. */
  calculate?(rows: readonly Readonly<Record<string, unknown>>[]): unknown;
}

/** The first two lead to one record, and the others to many. */
export type RelationshipType = 'belongs_to' | 'has_one' | 'has_many' | 'many_to_many';

/** A link to another resource of the same schema. */
export interface RelationshipDefinition extends Described, Access {
  readonly type: RelationshipType;
  readonly destination: string;
  /** Defaults to `<name>_id` or `<name>Id` for `belongs_to`, otherwise to the primary key. */
  readonly sourceAttribute?: string;
  /** Defaults to `<resource>_id` or `<resource>Id` for `has_one` and `has_many`, otherwise to the destination's primary key. */
  readonly destinationAttribute?: string;
  /** The join resource of a `many_to_many`. */
  readonly through?: string;
  readonly sourceAttributeOnJoin?: string;
  readonly destinationAttributeOnJoin?: string;
}

/** A resource's usual page size, and the largest that may be asked for. */
export interface PageLimits {
  readonly defaultLimit?: number;
  readonly maxLimit?: number;
}

/** One kind of record, in plain JSON: its attributes, relationships, calculations and aggregates. */
export interface ResourceDefinition extends Described {
  /** The label for several records. */
  readonly pluralLabel?: string;
  /** The field that names a record in pickers. */
  readonly labelField?: string;
  /** The fields, dotted for related ones, that a search looks in. Defaults to the public text attributes. */
  readonly search?: readonly string[];
  /** The database table. Defaults to the resource's name. */
  readonly table?: string;
  /** Text that every row must match, wherever the resource is reached. */
  readonly baseFilter?: string;
  readonly page?: PageLimits;
  readonly attributes: Readonly<Record<string, TypeName | AttributeDefinition>>;
  readonly calculations?: Readonly<Record<string, TypeName | CalculationDefinition>>;
  readonly aggregates?: Readonly<Record<string, AggregateDefinition>>;
  readonly relationships?: Readonly<Record<string, RelationshipDefinition>>;
}

/** What `defineSchema` takes: each resource's definition, by its name. */
export type Definitions = Readonly<Record<string, ResourceDefinition>>;

/** A type of your own, for `defineSchema`'s `types`. */
export interface CustomType {
  /** The value's one JSON spelling, or undefined when it is not of this type. */
  cast(value: unknown): Json | undefined;
  /** Finishes the sentence "Enter …". */
  readonly expected?: string;
  /** Makes the type ordered, so that it can be sorted and used in ranges. */
  compare?(left: Json, right: Json): number;
}

/** An operator of your own, for `defineSchema`'s `operators`. */
export interface CustomOperator {
  readonly label?: string;
  /** The field types that it fits. */
  readonly types: readonly TypeName[];
  /** The type of its value. Defaults to the field's. */
  readonly value?: TypeName | AttributeDefinition;
  /** Text over `^arg(:field)` and `^arg(:value)`. An operator with a rewrite needs nothing else. */
  readonly rewrite?: string;
  /** The test in memory. It is not called when the field or the value is nil. */
  memory?(field: Json, value: Json): boolean;
  /** The test in your database's SQL. Whatever is interpolated, other than `field` and fragments, becomes a parameter. */
  sql?<Sql>(field: Sql, value: Json, sql: (text: TemplateStringsArray, ...parts: unknown[]) => Sql): Sql;
  /** Promises that `sql` raises no error for any field or value, so that it may use an index before base filters apply. */
  readonly leakproof?: boolean;
  /** The operator's name on an Ash server that has it. */
  readonly ash?: string;
}

/** Types and operators of your own. They are code, so they stand apart from the definitions. */
export interface SchemaOptions<Custom extends string = string> {
  readonly types?: Readonly<Record<string, CustomType>>;
  readonly operators?: Readonly<Record<Custom, CustomOperator>>;
}
