// The last step before a back end: replaces calculations and aggregates in a lowered tree by their definitions.

import type { Context } from '../base/context';
import type { Json } from '../base/json';
import { blame, fail } from '../base/result';
import type { AggregateKind } from '../model/definition';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';
import { parseSort } from '../syntax/sort-text';
import { INTEGER } from '../values/families';
import { lower } from './lower';
import {
  literal,
  refName,
  type Call,
  type Exists,
  type Literal,
  type Logic,
  type Node,
  type Not,
  type Ref,
} from './node';
import { aggregatePath, destinationOf, resolveName } from './reference';
import { readCalculation, readSchemaCondition } from './schema-text';

/** One value to order by, with the place of nils made explicit. */
export interface SortKey {
  readonly value: Executable;
  readonly direction: 'asc' | 'desc';
  readonly nils: 'first' | 'last';
  /** Set on a rank of the sort `_match`: a small integer, never nil, that is of no use for another search. */
  readonly ofSearch?: true;
}

/** Summarises the rows that `path` leads to from the shared row at `from`, each row once. */
export interface Aggregate {
  readonly kind: 'aggregate';
  readonly aggregate: AggregateKind;
  readonly type: ValueType;
  readonly id?: string;
  readonly field: Field;
  readonly from: readonly Relationship[];
  readonly path: readonly Relationship[];
  /** Read from each related row, as are `filter` and `sort`. Rows where it is nil are left out. */
  readonly value?: Executable;
  readonly filter?: Executable;
  /** Ends with the destination's primary key. */
  readonly sort: readonly SortKey[];
  readonly uniq: boolean;
  /** Stands in for a nil result. */
  readonly default: Json;
}

/**
 * What a back end runs: primitive operators and functions only. A `ref` is to an attribute, or to a field
 * that the schema gives no text for. `docs/architecture.md` lists the calls.
 */
export type Executable =
  | Literal
  | Ref
  | Aggregate
  | (Omit<Call, 'args'> & { readonly args: readonly Executable[] })
  | (Omit<Logic, 'operands'> & { readonly operands: readonly Executable[] })
  | (Omit<Not, 'operand'> & { readonly operand: Executable })
  | (Omit<Exists, 'condition' | 'quantifier'> & {
      readonly quantifier: 'some' | 'every';
      readonly condition?: Executable;
    });

/** An operator or a function, with its arguments. */
export type ExecutableCall = Extract<Executable, { kind: 'call' }>;

/** Nils sort as the largest value unless told otherwise. */
export function toSortKey(
  ref: Ref,
  direction: SortKey['direction'],
  nils: SortKey['nils'] | undefined,
  context: Context,
): SortKey {
  return { value: inlineRef(ref, context), direction, nils: nils ?? (direction === 'asc' ? 'last' : 'first') };
}

/** The resource's key, ascending. It ends every sort, so that pages neither skip nor repeat rows. */
export function primaryKeySort(resource: Resource, context: Context): SortKey[] {
  return resource.primaryKey.map((name) =>
    toSortKey(resolveName({ resource, trusted: true }, name), 'asc', 'last', context),
  );
}

function toAggregate(
  { field, path: from }: Ref,
  path: readonly Relationship[],
  resource: Resource,
  context: Context,
): Aggregate {
  const { kind = 'custom', field: source, filter, sort = '', uniq = false } = field.definition;
  const lookup = { resource, trusted: true };
  const keys = parseSort(sort).map((by) =>
    toSortKey(resolveName(lookup, by.field, by.arguments), by.direction, by.nils, context),
  );
  return {
    kind: 'aggregate',
    aggregate: kind,
    type: field,
    field,
    from,
    path,
    value: source === undefined ? undefined : inlineRef(resolveName(lookup, source), context),
    filter:
      filter === undefined
        ? undefined
        : toExecutable(resource, readSchemaCondition(resource, filter, context), context),
    sort: [...keys, ...primaryKeySort(resource, context)],
    uniq,
    default: field.default ?? null,
  };
}

function definitionOf(ref: Ref, given: Context): Executable | undefined {
  const { field, path, owner } = ref;
  if (field.kind === 'attribute') return undefined;
  const context = given.server ? { ...given, now: given.server.now } : given;
  if (field.kind === 'aggregate') {
    const related = aggregatePath(owner, field.definition);
    return related.length ? toAggregate(ref, related, destinationOf(owner, related), context) : undefined;
  }
  if (field.kind !== 'calculation' || field.definition.expression === undefined) return undefined;
  return toExecutable(
    owner,
    readCalculation(owner, field, { arguments: ref.arguments, context, prefix: path }),
    context,
  );
}

/** The value of a reference, with calculations and aggregates replaced by their definitions. */
export function inlineRef(ref: Ref, context: Context): Executable {
  const body = definitionOf(ref, context);
  if (!body) return ref;
  if (body.kind === 'ref' && ref.steps.length) return { ...body, steps: [...body.steps, ...ref.steps], type: ref.type };
  return ref.steps.reduce((value: Executable, { key, type }) => {
    if (typeof key !== 'number')
      fail('unsupported', `"${refName(ref)}" is inside a computed value. Define a field for that part.`, {
        culprit: refName(ref),
      });
    return { kind: 'call', name: 'at', args: [value, literal(key, INTEGER)], type };
  }, body);
}

/** Ash reads `is_distinct_from` a value as `not_eq` when the field is required, even across a relationship. */
export function effectiveName({ name, args: [subject, value] }: Call): string {
  const required = subject?.kind === 'ref' && !subject.field.allowNil && !subject.steps.length;
  if (!required || value?.kind !== 'literal' || value.value === null) return name;
  if (name === 'is_distinct_from') return 'not_eq';
  return name === 'is_not_distinct_from' ? 'eq' : name;
}

function inline(node: Node, context: Context): Executable {
  switch (node.kind) {
    case 'literal':
      return node;
    case 'ref':
      return inlineRef(node, context);
    case 'call':
      return { ...node, name: effectiveName(node), args: node.args.map((arg) => inlineBlamed(arg, context)) };
    case 'and':
    case 'or':
      return { ...node, operands: node.operands.map((operand) => inlineBlamed(operand, context)) };
    case 'not':
      return { ...node, operand: inlineBlamed(node.operand, context) };
    case 'exists': {
      const quantifier = node.quantifier === 'every' ? 'every' : 'some';
      return { ...node, quantifier, condition: node.condition && inlineBlamed(node.condition, context) };
    }
  }
}

function inlineBlamed(node: Node, context: Context): Executable {
  return node.id === undefined ? inline(node, context) : blame({ id: node.id }, () => inline(node, context));
}

/** Pass a context from `withNow`. Base filters are not included: see `baseFilterOf`. */
export function toExecutable(resource: Resource, node: Node, context: Context): Executable {
  return inlineBlamed(lower(resource, node, context), context);
}

/** The filter that hides rows of `resource` wherever it is reached. It shares no related rows with any other. */
export function baseFilterOf(resource: Resource, given: Context): Executable | undefined {
  const context = { ...given, ...given.server };
  const text = resource.definition.baseFilter;
  return text === undefined ? undefined : toExecutable(resource, readSchemaCondition(resource, text, context), context);
}
