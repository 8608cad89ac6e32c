// This folder turns an Executable into SQL, and `valueOf` is its way in. It hands each kind of node to one file:
// reference.ts, conditions.ts, functions.ts, aggregate.ts or filter.ts. They add the joins that they need through rows.ts.
import { blame } from '@filterform/core/internal';
import type { Executable } from 'filterform/backend';
import { logic, sql, type Sql } from '../fragment';
import { aggregateOf } from './aggregate';
import { conditionOf } from './conditions';
import { existsOf } from './filter';
import { functionOf } from './functions';
import { referenceOf } from './reference';
import type { TableRow } from './rows';
import { literal } from './types';

function compile(node: Executable, row: TableRow): Sql {
  switch (node.kind) {
    case 'literal':
      return literal(node.value, node.type);
    case 'ref':
      return referenceOf(node, row);
    case 'aggregate':
      return aggregateOf(node, row);
    case 'call':
      return row.resource.operators.has(node.name) ? sql`(${conditionOf(node, row)})` : functionOf(node, row);
    case 'and':
    case 'or':
      return logic(
        node.kind,
        node.operands.map((operand) => valueOf(operand, row)),
      );
    case 'not':
      return sql`(not ${valueOf(node.operand, row)})`;
    case 'exists':
      return existsOf(node, row);
  }
}

/** A node's value, in a form that needs no parentheses around it. Conditions are true, false or nil. */
export function valueOf(node: Executable, row: TableRow): Sql {
  return node.id === undefined ? compile(node, row) : blame({ id: node.id }, () => compile(node, row));
}
