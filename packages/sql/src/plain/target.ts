// SQLite or MySQL as a filter target. Negation has been pushed to the tests, so above them nil is as good as false.
import { isScalar } from '@filterform/core/internal';
import type { Context, Relationship, Resource } from 'filterform';
import { baseFilterOf, writeExecutable, type FilterTarget, type StoredField } from 'filterform/backend';
import { raw, sql, type Sql } from '../fragment';
import { valueOf } from './computed';
import { customTest } from './conditions';
import type { Engine, Operand } from './engine';
import { isDatetime } from './moments';
import { baseConditions, clauses, joinAlong, ownRow, shielded, type Row, type Where, type Writer } from './rows';
import { readStored } from './stored';
import { compare, hasAny, junction, listEquals, oneOf } from './tests';

const negatedUnless = (holds: boolean, test: Sql): Sql => (holds ? test : sql`(not ${test})`);

/** Levels of groups that any parser takes in any order. */
const SHALLOW = 8;

/** SQLite before 3.46 has room for 100 open symbols. A group takes one where it comes first, and three elsewhere. */
function group(operator: 'and' | 'or', parts: readonly Where[]): Where {
  const levels = parts.reduce((most, part) => Math.max(most, part.levels ?? 0), 0);
  const inOrder = levels > SHALLOW ? [...parts].sort((left, right) => (right.levels ?? 0) - (left.levels ?? 0)) : parts;
  const write = (row: Row): Sql =>
    junction(
      operator,
      inOrder.map((part) => part(row)),
    );
  return Object.assign(write, { levels: levels + 1 });
}

function related(relationship: Relationship, quantifier: 'some' | 'none', where: Where | undefined): Where {
  return (row) => {
    const steps = joinAlong(row, [relationship]);
    const [destination, join] = steps.map((step) => step.row).reverse() as [Row, Row?];
    const conditions = [...(join ? baseConditions(join) : []), ...(where ? [where(destination)] : [])];
    return negatedUnless(quantifier === 'some', sql`exists (select 1 ${clauses(steps, conditions)})`);
  };
}

/** The custom operators are those of `root`'s schema. */
export function createTarget(writer: Writer, root: Resource): FilterTarget<Where> {
  const { engine } = writer;

  /** Writes the condition once now, so that a refusal is thrown while the condition's id is known. */
  function tried(resource: Resource, where: Where): Where {
    where({ ...ownRow(writer, resource, raw('ff_0')), guards: () => [] });
    return where;
  }
  const testing = (field: StoredField, holds: boolean, test: (operand: Operand, row: Row) => Sql): Where =>
    tried(field.resource, (row) => negatedUnless(holds, test(readStored(row, field), row)));

  const operators: Record<string, NonNullable<FilterTarget<Where>['operators']>[string]> = {};
  for (const { name, custom } of root.operators.values()) {
    if (!custom?.sql) continue;
    operators[name] = (field, value, holds) =>
      testing(field, true, (operand, row) => {
        const test = negatedUnless(holds, customTest(engine, name, custom, operand, value));
        return custom.leakproof ? test : shielded(row, test);
      });
  }

  return {
    name: engine.name,
    innerFields: true,
    freeKeys: true,
    foldsCase: true,
    all: (parts) => group('and', parts),
    any: (parts) => group('or', parts),
    missing: (field, isMissing) =>
      testing(
        field,
        true,
        ({ sql: value, column = value }) => sql`(${column} is ${raw(isMissing ? 'null' : 'not null')})`,
      ),
    supports(test, type) {
      if (test === 'compare') return type.type !== 'ci_string' || engine.lowersUnicode;
      return test !== 'equals' || isScalar(type) || type.type === 'array';
    },
    tests: {
      oneOf: (field, values, holds) =>
        testing(field, holds, (operand) => {
          // A stored value that is no moment lies outside the range for the index, and must not pass a negation.
          const hasRange = !holds && isDatetime(field.type);
          return oneOf(engine, hasRange ? { ...operand, column: undefined } : operand, values);
        }),
      compare: (field, comparison) => testing(field, true, (operand) => compare(engine, operand, comparison)),
      text: (field, test, holds) => testing(field, holds, (operand) => engine.matches(operand, test)),
      pattern: (field, test, holds) => testing(field, holds, (operand) => engine.matches(operand, test)),
      hasAny: (field, values, holds) => testing(field, holds, (list) => hasAny(engine, list, values)),
      equals: (field, value, holds) => testing(field, holds, (list) => listEquals(engine, list, value as [])),
    },
    operators,
    related,
    relatedThrough: related,
    computed: (node, resource) => tried(resource, (row) => shielded(row, valueOf(node, row).sql)),
    computesPaths: true,
  };
}

export function createWriter(engine: Engine, context: Context, namespace?: string): Writer {
  const baseFilters = new Map<Resource, Where | undefined>();
  const writer: Writer = {
    engine,
    context,
    namespace,
    where: (resource, condition) => writeExecutable(createTarget(writer, resource), resource, condition, context),
    visible(resource) {
      if (!baseFilters.has(resource))
        baseFilters.set(resource, baseFilterOf(resource, context) && writer.where(resource, undefined));
      return baseFilters.get(resource);
    },
  };
  return writer;
}
