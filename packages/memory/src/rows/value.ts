// Compiles a node into a function that gives its value for a row.
import { blame, STRING } from '@filterform/core/internal';
import { readUnion, type Json, type Row, type ValueType } from 'filterform';
import type { Executable, ExecutableCall } from 'filterform/backend';
import { conversion, prepareFunction } from '../values/functions';
import { prepareOperator, type Prepare } from '../values/operators';
import { compileAggregate } from './aggregate';
import { blaming, type Environment } from './environment';
import { compileExists } from './exists';
import { callApp, compileMemberName, compileRef } from './reference';

/** Gives canonical JSON. A condition gives true, false or nil. */
export type Value = (row: Row) => Json;

/** The name of the member that a union holds, as a node. */
export function memberOf(union: Executable): Executable {
  return { kind: 'call', name: 'member_of', args: [union], type: STRING };
}

export interface Comparison {
  readonly subject: Executable;
  readonly operand: Executable;
  readonly prepare: Prepare;
}

/** Undefined when the call is to a function, not an operator. */
export function comparisonOf(call: ExecutableCall, { resource, id, run }: Environment): Comparison | undefined {
  const operator = resource.operators.get(call.name);
  const [first, operand] = call.args;
  if (!operator || !first || !operand) return undefined;
  const [name, subject] = call.name === 'type_in' ? ['in', memberOf(first)] : [call.name, first];
  const prepare = blame({ id }, () =>
    prepareOperator(name, subject.type, operand.type, run.data.text.fold, operator.custom),
  );
  if (!operator.custom) return { subject, operand, prepare };
  const guarded: Prepare = (value) => {
    const test = prepare(value);
    return (field) => callApp(`the operator "${name}"`, id, () => test(field));
  };
  return { subject, operand, prepare: guarded };
}

/** A value spelled as `type` has it, where the node's own type is another kind of number. */
export function compileAs(node: Executable, type: ValueType, env: Environment): Value {
  const [value, convert] = [compileValue(node, env), conversion(node.type, type)];
  return convert ? (row) => convert(value(row)) : value;
}

function compileFunction({ name, args, type }: ExecutableCall, env: Environment): Value {
  const [first, second, third] = args as [Executable, Executable, Executable];
  switch (name) {
    case 'if': {
      const [condition, yes, no] = [
        compileValue(first, env),
        compileAs(second, type, env),
        compileAs(third, type, env),
      ];
      return (row) => (condition(row) === true ? yes(row) : no(row));
    }
    case 'fallback': {
      const [preferred, other] = [compileAs(first, type, env), compileAs(second, type, env)];
      return (row) => {
        const value = preferred(row);
        return value === null || value === false ? other(row) : value;
      };
    }
    case 'list': {
      const items = args.map((item) => compileAs(item, type.items ?? item.type, env));
      return (row) => items.map((item) => item(row));
    }
    case 'member_of': {
      if (first.kind === 'ref') return compileMemberName(first, env);
      const union = compileValue(first, env);
      return (row) => readUnion(first.type, union(row))?.member ?? null;
    }
  }
  const compute = blame({ id: env.id }, () => prepareFunction(name, type)) as (...values: Json[]) => Json;
  const inputs = args.map((arg) => compileValue(arg, env));
  return (row) => {
    const values = inputs.map((input) => input(row));
    return values.includes(null) ? null : compute(...values);
  };
}

function compileCall(call: ExecutableCall, env: Environment): Value {
  const comparison = comparisonOf(call, env);
  if (!comparison) return compileFunction(call, env);
  const { operand, prepare } = comparison;
  const subject = compileValue(comparison.subject, env);
  if (operand.kind === 'literal') {
    const test = prepare(operand.value);
    return (row) => test(subject(row));
  }
  const other = compileValue(operand, env);
  return (row) => prepare(other(row))(subject(row));
}

/** Every to-many path that the node reads must be bound in `outer`. */
export function compileValue(node: Executable, outer: Environment): Value {
  const env = blaming(outer, node);
  switch (node.kind) {
    case 'literal':
      return () => node.value;
    case 'ref':
      return compileRef(node, env);
    case 'call':
      return compileCall(node, env);
    case 'aggregate':
      return compileAggregate(node, env);
    case 'exists':
      return compileExists(node, env);
    case 'not': {
      const operand = compileValue(node.operand, env);
      return (row) => {
        const value = operand(row);
        return value === null ? null : !value;
      };
    }
    case 'and':
    case 'or': {
      const operands = node.operands.map((operand) => compileValue(operand, env));
      const decisive = node.kind === 'or';
      return (row) => {
        let result: boolean | null = !decisive;
        for (const operand of operands) {
          const value = operand(row);
          if (value === decisive) return decisive;
          if (value === null) result = null;
        }
        return result;
      };
    }
  }
}
