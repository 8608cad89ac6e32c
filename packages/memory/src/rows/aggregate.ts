// Aggregates of a row's related rows.
import { DECIMAL, FLOAT } from '@filterform/core/internal';
import type { Json, Row, ValueType } from 'filterform';
import type { Aggregate, SortKey } from 'filterform/backend';
import { addition, division } from '../values/arithmetic';
import { conversion } from '../values/functions';
import { comparer, identifier, sorter } from '../values/order';
import { compileTest } from './condition';
import type { Follow } from './dataset';
import { enter, type Environment } from './environment';
import { strictCast } from './misfit';
import { callApp, fieldInMessage, precomputed } from './reference';
import { rowAt, rowsAlong } from './related';
import { compileValue, type Value } from './value';

/** Gives a sorted copy of a few rows. */
export function compileSort(keys: readonly SortKey[], env: Environment): (rows: readonly Row[]) => readonly Row[] {
  const values = keys.map(({ value }) => compileValue(value, env));
  const orders = keys.map((key) => sorter(key, key.value.type));
  const compare = (left: readonly Json[], right: readonly Json[]): number =>
    orders.reduce((order, next, index) => order || next(left[index] ?? null, right[index] ?? null), 0);
  return (rows) =>
    rows.length < 2
      ? rows
      : rows
          .map((row) => ({ row, key: values.map((value) => value(row)) }))
          .sort((left, right) => compare(left.key, right.key))
          .map(({ row }) => row);
}

function withoutRepeats(type: ValueType, values: readonly Json[]): Json[] {
  const identify = identifier(type);
  const firsts = new Map<unknown, Json>();
  for (const value of values) {
    const identity = identify(value);
    if (!firsts.has(identity)) firsts.set(identity, value);
  }
  return [...firsts.values()];
}

/** Summarises values of `type`, of which there is at least one and none is nil. */
function summariser({ aggregate: kind, type: result }: Aggregate, type: ValueType): (values: readonly Json[]) => Json {
  const declared = (from: ValueType, summarise: (values: readonly Json[]) => Json): typeof summarise => {
    const convert = conversion(from, result);
    return convert ? (values) => convert(summarise(values)) : summarise;
  };
  if (kind === 'first') return declared(type, ([first = null]) => first);
  if (kind === 'list') return declared({ type: 'array', items: type }, (values) => values);
  if (kind === 'min' || kind === 'max') {
    const [compare, sign] = [comparer(type), kind === 'min' ? 1 : -1];
    return declared(type, (values) => values.reduce((best, value) => (sign * compare(value, best) < 0 ? value : best)));
  }
  const add = addition(type);
  const sum = (values: readonly Json[]): Json =>
    values.reduce((total, value) => (total === null ? null : add(total, value)));
  if (kind === 'sum') return declared(type, sum);
  const quotient = type.type === 'float' ? FLOAT : DECIMAL;
  const divide = division(quotient);
  return declared(quotient, (values) => {
    const total = sum(values);
    return total === null ? null : divide(total, values.length);
  });
}

function compileCustom({ field, from, path, default: fallback }: Aggregate, rows: Follow, env: Environment): Value {
  const owner = path[0]?.source ?? env.resource;
  const cast = strictCast({ owner, field, id: env.id, lists: env.run.data.lists }, field);
  const calculate = field.definition.calculate as ((rows: readonly Row[]) => unknown) | undefined;
  const at = rowAt(env, from) ?? ((row: Row) => row);
  if (!calculate) {
    const read = precomputed(owner, field, env.id);
    return (row) => cast(read(at(row)), at(row)) ?? fallback;
  }
  const name = fieldInMessage(owner, field);
  return (row) => {
    const related = rows(row);
    return (
      (related.length
        ? cast(
            callApp(name, env.id, () => calculate([...related])),
            at(row),
          )
        : null) ?? fallback
    );
  };
}

export function compileAggregate(node: Aggregate, env: Environment): Value {
  const { aggregate: kind, uniq } = node;
  const inner = enter(env, node.path);
  const related = rowsAlong(env, node.from, node.path);
  const test = node.filter && compileTest(node.filter, inner);
  const sort = kind === 'first' || kind === 'list' || kind === 'custom' ? compileSort(node.sort, inner) : undefined;
  const rows: Follow = (row) => {
    const kept = test ? related(row).filter(test) : related(row);
    return sort ? sort(kept) : kept;
  };
  if (kind === 'custom') return compileCustom(node, rows, env);

  const { type } = node.value ?? node;
  const read = node.value && compileValue(node.value, inner);
  const valuesOf = (row: Row): readonly unknown[] => {
    if (!read) return rows(row);
    const values = rows(row)
      .map(read)
      .filter((value) => value !== null);
    return uniq ? withoutRepeats(type, values) : values;
  };
  if (kind === 'exists') return (row) => valuesOf(row).length > 0;
  if (kind === 'count') {
    const convert = conversion({ type: 'integer' }, node.type) ?? ((count) => count);
    return (row) => convert(valuesOf(row).length);
  }
  const summarise = summariser(node, type);
  return (row) => {
    const values = valuesOf(row) as readonly Json[];
    return (values.length ? summarise(values) : null) ?? node.default;
  };
}
