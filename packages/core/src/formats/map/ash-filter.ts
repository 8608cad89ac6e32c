// This folder reads and writes Ash's filter maps. This file makes the tree that every Ash transport is spelled from.
import { withNow, type Context } from '../../base/context';
import { lower } from '../../expression/lower';
import {
  nameInMessage,
  pathName,
  type Call,
  type Exists,
  type Expression,
  type Node,
  type Ref,
} from '../../expression/node';
import { destinationOf, resolveName } from '../../expression/reference';
import { isList, type Json } from '../../base/json';
import { blame } from '../../base/result';
import type { Relationship, Resource } from '../../model/resource';
import { factsOf } from '../../operators/table';
import { compareDecimals } from '../../values/decimal';
import { isUncast, refuseAshFilter, respell, type Position } from './respell';
import { exposedRef, hasSeveralTags, memberTests, needsNoCast, readsInnerArray, storedPath } from './stored-path';

/** One entry of a filter map. Its value is never nil, and is an empty list only where an array is compared with one. */
export interface AshCondition {
  readonly kind: 'condition';
  readonly id?: string;
  /** From the root resource. */
  readonly path: readonly Relationship[];
  /** Use its field, arguments and type. `path` and `atPath` say where it is. */
  readonly ref: Ref;
  readonly atPath: readonly (string | number)[];
  readonly operator: string;
  readonly value: Json;
}

export type AshFilter =
  | AshCondition
  | { readonly kind: 'and' | 'or'; readonly operands: readonly AshFilter[] }
  | { readonly kind: 'not'; readonly operand: AshFilter };

interface FilterPosition extends Position {
  readonly resource: Resource;
  readonly positive: boolean;
  readonly prefix: readonly Relationship[];
  readonly id?: string;
  /** The scope, or the root, whose related rows bare paths mean here. */
  readonly owner: Node;
  /** Ash joins each to-many path once, so each can serve one owner only. */
  readonly joins: Map<string, Node>;
  /** Set inside a test that `respell` has written. */
  readonly respelled?: boolean;
}

/** A filter, or the constant that it has turned out to be. */
type Part = AshFilter | boolean;

/** Folds constants away. With `asWritten`, a group of one stays a group, as the user made it. */
function combine(kind: 'and' | 'or', parts: readonly Part[], asWritten = false): Part {
  if (parts.includes(kind === 'or')) return kind === 'or';
  const operands = parts.filter((part) => typeof part !== 'boolean');
  return operands.length > (asWritten ? 0 : 1) ? { kind, operands } : (operands[0] ?? kind === 'and');
}

function negate(part: Part): Part {
  return typeof part === 'boolean' ? !part : { kind: 'not', operand: part };
}

/** Notes that `owner` uses the to-many steps of `path`, and gives that path as seen from the root. */
function claimJoins(position: FilterPosition, path: readonly Relationship[], owner: Node): readonly Relationship[] {
  const full = [...position.prefix, ...path];
  full.forEach(({ many }, index) => {
    if (!many || index < position.prefix.length) return;
    const name = pathName(full.slice(0, index + 1));
    if ((position.joins.get(name) ?? owner) !== owner) {
      refuseAshFilter(
        `two separate conditions on "${name}"`,
        'it would test both on one row. Put them in one group, or define an aggregate',
      );
    }
    position.joins.set(name, owner);
  });
  return full;
}

/** Tests whether there is a row at `path`, by a field that every row has. */
function presence(resource: Resource, path: readonly Relationship[], present: boolean, id?: string): AshCondition {
  const destination = destinationOf(resource, path);
  const required = [...destination.fields.values()].filter((field) => field.kind === 'attribute' && !field.allowNil);
  const key = [...destination.primaryKey, ...required.map(({ name }) => name)].find((name) => {
    const field = destination.fields.get(name);
    return field?.public && field.filterable;
  });
  if (!key)
    refuseAshFilter(`whether a "${destination.name}" exists`, 'it has no public key. Give it one in the schema');
  const ref = resolveName({ resource: destination }, key);
  return { kind: 'condition', id, path, ref, atPath: [], operator: 'is_nil', value: !present };
}

/** Whether a part is sure to need a row at `path`, so that the all-nil row of a childless parent fails it. */
function needsRow(part: Part, path: readonly Relationship[], positive = true): boolean {
  if (typeof part === 'boolean') return part !== positive;
  if (part.kind === 'not') return needsRow(part.operand, path, !positive);
  if (part.kind !== 'condition') {
    const needs = (operand: AshFilter): boolean => needsRow(operand, path, positive);
    return (part.kind === 'and') === positive ? part.operands.some(needs) : part.operands.every(needs);
  }
  const { ref, operator, value } = part;
  if (ref.field.kind !== 'attribute' || part.path.length < path.length || factsOf(operator).family === 'sameness')
    return false;
  return operator !== 'is_nil' || value !== positive;
}

function writeExists(node: Exists, position: FilterPosition): Part {
  const { resource, positive, id } = position;
  const name = `"${pathName(node.path)}"`;
  const advice = 'define an aggregate or a calculation for it on the server';
  if (node.quantifier === 'every') refuseAshFilter(`"every" of ${name}`, advice);
  const start = claimJoins(position, node.from, position.owner);
  // With one to-many step at the end, any joined row shows whether there are rows at all.
  if (!node.condition && node.path.slice(0, -1).every(({ many }) => !many))
    return presence(resource, [...start, ...node.path], true, id);
  if (!positive) refuseAshFilter(`that none of ${name} matches`, advice);
  const prefix = claimJoins({ ...position, prefix: start }, node.path, node);
  const inner = node.condition ? write(node.condition, { ...position, prefix, owner: node }) : true;
  return needsRow(inner, prefix) ? inner : combine('and', [presence(resource, prefix, true, id), inner]);
}

function writeCall(node: Call, position: FilterPosition): Part {
  const [subject, operand] = node.args;
  const { positive, resource, id } = position;
  const known = resource.operators.get(node.name);
  if (subject?.kind !== 'ref' || operand?.kind !== 'literal' || !known) {
    refuseAshFilter(
      nameInMessage(node),
      'it compares only a field with a plain value. Define a calculation for it on the server',
    );
  }
  const ref = exposedRef(subject);
  const path = claimJoins(position, ref.path, position.owner);
  const test = (operator: string, value: Json, atPath: AshCondition['atPath'] = storedPath(ref)): AshCondition => {
    return { kind: 'condition', id, path, ref, atPath, operator, value };
  };
  const { name } = node;
  const { value } = operand;
  if (readsInnerArray(ref, name)) {
    refuseAshFilter(
      `a test of ${nameInMessage(ref)}`,
      'it cannot index an array, or read one inside a value. Define a calculation for it',
    );
  }

  if (name === 'type_in') {
    const tests = memberTests(ref, value as string[]).map(([atPath, tags]) =>
      tags.length > 1 ? test('in', tags, atPath) : test('eq', tags[0] ?? '', atPath),
    );
    return tests.length && !positive && hasSeveralTags(ref.type)
      ? combine('or', [
          test('is_nil', true),
          ...tests.map((one) => combine('and', [one, test('is_nil', false, one.atPath)])),
        ])
      : combine('or', tests);
  }
  if (name !== 'is_nil' && ref.steps.some((step) => step.member) && !needsNoCast(ref.type)) {
    refuseAshFilter(
      `a comparison of ${nameInMessage(ref)}`,
      'inside a union it sees only text. Name a calculation for it with exposedAs',
    );
  }
  if (known.custom)
    return test(
      known.custom.ash ?? refuseAshFilter(`"${name}"`, 'give the operator an "ash" name or a rewrite'),
      value,
    );

  if (isUncast(subject, value)) {
    // Only an ordering is left here. A decimal can travel as a number, which needs no cast.
    if (ref.type.type === 'decimal' && compareDecimals(value as string, Number(value)) === 0)
      return test(name, Number(value));
    refuseAshFilter(
      `a comparison of ${nameInMessage(ref)}`,
      'inside a map it tests only equality. Define a calculation for it',
    );
  }
  if (isList(value) && value.includes(null))
    refuseAshFilter(`a list with nil for ${nameInMessage(ref)}`, 'use has or intersects');
  return test(name, value);
}

function writeTest(node: Call, position: FilterPosition): Part {
  const isPlain = node.args[0]?.kind === 'ref' && position.resource.operators.has(node.name);
  return writeNode(isPlain ? respell(node, position) : node, { ...position, respelled: true });
}

function writeNode(node: Node, position: FilterPosition): Part {
  switch (node.kind) {
    case 'literal':
      return node.value === null ? !position.positive : node.value === true;
    case 'and':
    case 'or':
      return combine(
        node.kind,
        node.operands.map((operand) => write(operand, position)),
        !position.respelled,
      );
    case 'not':
      return negate(write(node.operand, { ...position, positive: !position.positive }));
    case 'exists':
      return writeExists(node, position);
    case 'call':
      return position.respelled ? writeCall(node, position) : writeTest(node, position);
    case 'ref':
      return refuseAshFilter(nameInMessage(node), 'compare it with a value');
  }
}

function write(node: Node, position: FilterPosition): Part {
  const { id } = node;
  return id === undefined ? writeNode(node, position) : blame({ id }, () => writeNode(node, { ...position, id }));
}

/** What every Ash output is written from. Undefined when there is no condition. Throws `unsupported`. */
export function toAshFilter({ resource, root }: Expression, context?: Context): AshFilter | undefined {
  const lowered = lower(resource, root, withNow(context));
  const part = write(lowered, {
    resource,
    positive: true,
    prefix: [],
    owner: root,
    joins: new Map(),
    listed: new Set(),
  });
  if (part === true) return undefined;
  // A map has no `false`, so "the key is nil" stands for it.
  return part || presence(resource, [], false);
}
