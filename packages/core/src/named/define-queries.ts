// Named queries: turns definitions with a filter template and arguments into typed functions over a source.

import type { Context } from '../base/context';
import { compact, isRecord, mapValues, own, quote, type Json } from '../base/json';
import { fail, unwrap } from '../base/result';
import { failUnknown } from '../base/suggest';
import { PENDING } from '../expression/check-call';
import { buildCondition } from '../expression/condition';
import { FALSE, join, literal, not, TRUE, type Node } from '../expression/node';
import { printReference } from '../expression/print-node';
import { resolveName } from '../expression/reference';
import { readSchemaCondition } from '../expression/schema-text';
import type { Field, Resource, Row } from '../model/resource';
import { conditionFor, isSameResource } from '../query/identity';
import { isBestMatch, resolveSort, toQuery, type Query } from '../query/query';
import type { Source } from '../query/source';
import { checkAt, refuseSchema } from '../schema/mistakes';
import { parseSort } from '../syntax/sort-text';
import { castOrFail } from '../values/cast';
import { linkArguments } from './link-arguments';
import type { CalculationCall, CallOptions, NamedQueries, QueriesOf, QueryDefinition } from './types';

type Callable = (...args: unknown[]) => Promise<unknown>;

/** Settles `is_nil(^arg(:name))`, so that a template for an optional argument still fits in a filter map. */
function settleNilTests(node: Node): Node {
  if ('operands' in node) return { ...node, operands: node.operands.map(settleNilTests) };
  if (node.kind === 'not') return not(settleNilTests(node.operand));
  if (node.kind === 'exists') return { ...node, condition: node.condition && settleNilTests(node.condition) };
  const [subject, flag] = node.kind === 'call' && node.name === 'is_nil' ? node.args : [];
  if (subject?.kind !== 'literal' || flag?.kind !== 'literal') return node;
  return (subject.value === null) === flag.value ? TRUE : FALSE;
}

function castArgument(call: string, argument: Field, given: unknown, required: boolean): Json {
  const subject = `the argument "${argument.name}" of ${call}`;
  const value = given ?? argument.default ?? null;
  if (value === null && required) fail('invalid_argument', `Give a value for ${subject}.`, { culprit: argument.name });
  return castOrFail(argument, value, subject, 'invalid_argument');
}

function keyConditions(call: string, resource: Resource, names: readonly string[], values: readonly unknown[]): Node[] {
  const lookup = { resource, trusted: true };
  return names.map((name, index) => {
    const ref = resolveName(lookup, name);
    return buildCondition(
      lookup,
      ref,
      'eq',
      castArgument(call, { ...ref.field, default: undefined }, values[index], true),
    );
  });
}

async function readOne(
  call: string,
  source: Source<unknown>,
  query: Query,
  sought: readonly unknown[],
  context?: Context,
): Promise<unknown> {
  const { rows } = await source.read({ ...query, page: { limit: 2 } }, context);
  const called = `${call}(${sought.map(quote).join(', ')})`;
  if (!rows.length) fail('not_found', `${called} found no record. Check its arguments and any starting query.`);
  if (rows.length > 1) fail('too_many_results', `${called} found more than one record. Narrow it, or ask for a list.`);
  return rows[0];
}

function linkQuery(name: string, resource: Resource, source: Source<unknown>, definition: QueryDefinition): Callable {
  const place = `queries.${name}`;
  const { args: positional = [], filter = '', load, get } = definition;
  const keys = [definition.getBy ?? []].flat();
  const declared = linkArguments(resource, place, definition.arguments);
  const sort = parseSort(definition.sort ?? '');
  checkAt(place, () => {
    for (const key of keys) resolveName({ resource, trusted: true }, key);
    for (const sorter of sort) if (!isBestMatch(resource, sorter)) resolveSort(resource, sorter);
    for (const arg of positional)
      if (!declared.has(arg)) failUnknown('invalid_argument', 'argument', arg, [...declared.keys()]);
    readSchemaCondition(
      resource,
      filter,
      undefined,
      mapValues(Object.fromEntries(declared), () => PENDING),
    );
  });

  // Called as (…keys, …positional arguments, named arguments?, options?).
  return async (...given) => {
    const count = keys.length + positional.length;
    const [input = {}, { query: start = {}, context = {} } = {}] = given.slice(count) as [unknown, CallOptions?];
    if (!isRecord(input))
      fail('invalid_argument', `${name} takes ${count} positional arguments, then an object of named ones.`);
    const named = [...declared.keys()].filter((key) => !positional.includes(key));
    for (const key of Object.keys(input))
      if (!named.includes(key)) failUnknown('invalid_argument', `argument of ${name}`, key, named);
    const values = mapValues(Object.fromEntries(declared), (argument, key) => {
      const position = positional.indexOf(key);
      const isPositional = position >= 0;
      // A positional argument is required unless it allows nil in so many words. A named one follows the usual default.
      const required = isPositional ? argument.definition.allowNil !== true : !argument.allowNil;
      const value = isPositional ? given[keys.length + position] : own(input, key);
      return literal(castArgument(name, argument, value, required), argument);
    });

    const from = 'root' in start ? unwrap(toQuery(start)) : start;
    if (from.base && !isSameResource(from.base.resource, resource))
      fail('invalid_filter', `${name} reads "${resource.name}". Start from a query for that resource.`, {
        culprit: resource.name,
      });
    const conditions = [
      ...(from.base ? [conditionFor(resource, from.base)] : []),
      ...keyConditions(name, resource, keys, given),
      ...(filter ? [settleNilTests(readSchemaCondition(resource, filter, context, values))] : []),
    ];
    const query = compact({
      ...from,
      base: conditions.length ? { resource, root: join('and', conditions) } : undefined,
      sort: [...(from.sort ?? []), ...sort.filter(({ field }) => !from.sort?.some((sorter) => sorter.field === field))],
      load: load ? [...(from.load ?? []), ...load] : from.load,
    });
    return get || keys.length
      ? readOne(name, source, query, given.slice(0, count), context)
      : source.read(query, context);
  };
}

function linkCalculation(
  name: string,
  resource: Resource,
  source: Source<unknown>,
  { calculation }: CalculationCall,
): Callable {
  const { primaryKey, fields } = resource;
  if (fields.get(calculation)?.kind !== 'calculation')
    refuseSchema(`queries.${name}`, `"${resource.name}" has no calculation "${calculation}".`);
  if (!primaryKey.length)
    refuseSchema(`queries.${name}`, `"${resource.name}" needs a primary key to find a record by.`);
  return async (record, input, options) => {
    const key = primaryKey.map((attribute) => (isRecord(record) ? own(record, attribute) : undefined));
    const ref = resolveName({ resource, needs: 'public' }, calculation, input);
    const base = { resource, root: join('and', keyConditions(name, resource, primaryKey, key)) };
    const load = [Object.keys(ref.arguments).length ? printReference([calculation], ref.arguments) : calculation];
    const row = await readOne(name, source, { base, load }, key, (options as CallOptions | undefined)?.context);
    return (row as Row)[calculation];
  };
}

/** Typed functions over a source, by name. A wrong definition throws at once; a call rejects as a source does. */
export function defineQueries<
  R extends Resource,
  T,
  const Given extends Readonly<Record<string, QueryDefinition | CalculationCall>>,
  Text extends string = string,
  Name extends string = string,
>(resource: R, source: Source<T>, queries: Given & QueriesOf<R, Text, Name>): NamedQueries<R, T, Given> {
  const linked = mapValues<QueryDefinition | CalculationCall, Callable>(queries, (definition, name) =>
    'calculation' in definition
      ? linkCalculation(name, resource, source, definition)
      : linkQuery(name, resource, source, definition),
  );
  return linked as unknown as NamedQueries<R, T, Given>;
}
