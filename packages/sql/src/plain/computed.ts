// Formulas, calculations and aggregates, which are three-valued as SQL is. `valueOf` is the way in.
import { blame, BOOLEAN, FLOAT, isNumeric, isScalar, pathName, STRING, toScaled } from '@filterform/core/internal';
import type { Json, Relationship, ValueType } from 'filterform';
import { compareValues, pathsOf, refuse, type Aggregate, type Executable, type SortKey } from 'filterform/backend';
import { shownName } from '../compile/reference';
import { joined, logic, raw, sql, type Sql } from '../fragment';
import { exactly, placesOf } from './arithmetic';
import { conditionOf } from './conditions';
import type { Engine, Operand } from './engine';
import { functionOf } from './functions';
import { attributeOf, baseConditions, clauses, joinAlong, reach, rowAt, shielded, type Row, type Step } from './rows';
import { readRef } from './stored';
import { comparable, junction, known, sortTerms } from './tests';

export function literalOf(engine: Engine, value: Json, type: ValueType): Operand {
  if (value === null) return { type, sql: raw('null'), places: 0 };
  if (!isScalar(type)) return { type, sql: engine.value(JSON.stringify(value), STRING) };
  if (!isNumeric(type)) return known(engine, value, type);
  if (compareValues(type, engine.nearest(value, type), value))
    refuse(engine.name, 'compute with a number of so many digits');
  return { ...known(engine, value, type), places: Math.max(0, toScaled(value as string | number)[1]) };
}

function isRequired(node: Executable): boolean {
  if (node.kind !== 'ref' || node.path.length || node.steps.length) return false;
  return !node.field.allowNil || node.owner.primaryKey.includes(node.field.name);
}

export function sortTermsOf(sort: readonly SortKey[], row: Row): Sql[] {
  return sort.map(({ value, direction, nils }) =>
    sortTerms(row.writer.engine, valueOf(value, row), direction, isRequired(value) ? undefined : nils),
  );
}

export const orderBy = (terms: readonly Sql[]): Sql => (terms.length ? sql` order by ${joined(terms)}` : raw(''));

function summaryOf(node: Aggregate, start: Row): Operand {
  const { aggregate, type, value, filter, uniq, sort } = node;
  const { writer } = start;
  const { engine } = writer;
  if (aggregate === 'custom' || aggregate === 'list') refuse(engine.name, `compute ${shownName(node.field)}`);
  const step = reach(rowAt(start, node.from), node.path);
  const { row } = step;
  const item = value && valueOf(value, row);
  const passing = filter ? [writer.where(row.resource, filter)(row)] : baseConditions(row);
  const hasValue =
    item && (item.column ? sql`${item.column} is not null` : shielded(row, sql`${item.sql} is not null`));
  const rest = clauses([step], hasValue ? [...passing, hasValue] : passing);
  const select = (result: Sql, order = raw('')): Operand => ({
    type,
    places: item?.places,
    sql: sql`(select ${result} ${rest}${order})`,
  });
  if (aggregate === 'exists') return { type, sql: sql`(exists ${select(sql`1`).sql})` };
  if (!item || aggregate === 'count') {
    if (!item || !uniq) return select(sql`count(*)`);
    if (item.type.type === 'ci_string' && !engine.lowersUnicode)
      refuse(engine.name, `compute ${shownName(node.field)}`);
    return select(sql`count(distinct ${comparable(engine, item)})`);
  }
  if (aggregate === 'sum' || aggregate === 'avg') {
    const total = exactly(engine, sql`sum(${item.sql})`, item.type, placesOf(item)).sql;
    return select(aggregate === 'sum' ? total : sql`${engine.widen(total, FLOAT)} / count(*)`);
  }
  const extreme = aggregate === 'first' ? [] : [sortTerms(engine, item, aggregate === 'min' ? 'asc' : 'desc')];
  return select(item.sql, sql`${orderBy([...extreme, ...sortTermsOf(sort, row)])} limit 1`);
}

function aggregateOf(node: Aggregate, row: Row): Operand {
  const summary = summaryOf(node, row);
  if (node.aggregate === 'count' || node.aggregate === 'exists' || node.default === null) return summary;
  return {
    ...summary,
    sql: sql`coalesce(${summary.sql}, ${literalOf(row.writer.engine, node.default, node.type).sql})`,
  };
}

function existsOf({ quantifier, from, path, condition }: Executable & { kind: 'exists' }, start: Row): Sql {
  if (condition && !path.length) return someCombination(condition, start);
  const step = reach(rowAt(start, from), path);
  const passes = start.writer.where(step.row.resource, condition)(step.row);
  if (quantifier === 'some') return sql`exists (select 1 ${clauses([step], [passes])})`;
  const fails = sql`not coalesce(${passes}, 0)`;
  return sql`(not exists (select 1 ${clauses([step], [...baseConditions(step.row), fails])}))`;
}

function compute(node: Executable, row: Row): Operand {
  const truth = (test: Sql): Operand => ({ type: BOOLEAN, sql: test });
  switch (node.kind) {
    case 'literal':
      return literalOf(row.writer.engine, node.value, node.type);
    case 'ref':
      return readRef(row, node);
    case 'aggregate':
      return aggregateOf(node, row);
    case 'call':
      return row.resource.operators.has(node.name) ? truth(conditionOf(node, row)) : functionOf(node, row);
    case 'and':
    case 'or':
      return truth(
        junction(
          node.kind,
          node.operands.map((operand) => valueOf(operand, row).sql),
        ),
      );
    case 'not':
      return truth(sql`(not ${valueOf(node.operand, row).sql})`);
    case 'exists':
      return truth(sql`(${existsOf(node, row)})`);
  }
}

/** A node's value, in a form that needs no parentheses around it. Its to-many paths must be `shared`. */
export function valueOf(node: Executable, row: Row): Operand {
  return node.id === undefined ? compute(node, row) : blame({ id: node.id }, () => compute(node, row));
}

/** True where some choice of one row for each to-many path makes the node true. A path without any gives a row of nils. */
function someCombination(node: Executable, start: Row): Sql {
  const shared = new Map<string, Row>();
  const joins: Sql[] = [];
  const guards: Sql[] = [];
  // A many-to-many relationship takes two aliases.
  const inside = (): Row => ({ ...start, depth: start.depth + 2 * joins.length, shared });
  const branches = pathsOf(node).flatMap((path) =>
    path.flatMap((step, at) => (step.many ? [path.slice(0, at + 1)] : [])),
  );
  for (const path of branches) {
    if (shared.has(pathName(path))) continue;
    const last = path.at(-1) as Relationship;
    // Not `reach`: with its subquery in the ON clause of a left join, MySQL loses rows.
    const steps = joinAlong(rowAt(inside(), path.slice(0, -1)), [last]);
    const { row } = steps.at(-1) as Step;
    const on = logic(
      'and',
      steps.flatMap((step) => [step.link, ...baseConditions(step.row)]),
    );
    const tables = joined(
      steps.map(({ from }) => from),
      ' cross join ',
    );
    joins.push(sql`left join ${steps.length > 1 ? sql`(${tables})` : tables} on ${on}`);
    guards.push(sql`(${on} or ${attributeOf(row, last.destinationAttribute)} is null)`);
    shared.set(pathName(path), row);
  }
  const row = { ...inside(), guards: () => [...start.guards(), ...guards] };
  const test = shielded(row, valueOf(node, row).sql);
  return joins.length ? sql`exists (select 1 from (select 1) as ff_one ${joined(joins, ' ')} where ${test})` : test;
}
