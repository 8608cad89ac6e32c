// The checked tree that every output starts from: its nodes, their constructors, and ways to walk and name them.

import type { Json, JsonObject } from '../base/json';
import { attempt, blame, unwrap } from '../base/result';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';
import { BOOLEAN } from '../values/families';
import type { Quantifier } from '../model/capabilities';

interface Typed {
  readonly type: ValueType;
  /** The form component that this node came from, so that a later error can point at it. */
  readonly id?: string;
}

/** A plain value with its type. */
export interface Literal extends Typed {
  readonly kind: 'literal';
  readonly value: Json;
}

/** One move inside a value: to a union's member, or else to a key or index. */
export interface InnerStep {
  readonly key: string | number;
  readonly member?: Field;
  readonly type: ValueType;
}

/** A field of the row that `path` leads to. All references to one path share one related row. */
export interface Ref extends Typed {
  readonly kind: 'ref';
  readonly path: readonly Relationship[];
  /** The resource that has the field. */
  readonly owner: Resource;
  readonly field: Field;
  /** Cast, with defaults filled in. */
  readonly arguments: JsonObject;
  /** The value is nil when a step finds nothing, or a union holds another member. */
  readonly steps: readonly InnerStep[];
}

/** An operator, whose arguments are always a subject and a value, or a function. */
export interface Call extends Typed {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Node[];
}

export interface Logic extends Typed {
  readonly kind: 'and' | 'or';
  /** Never empty. */
  readonly operands: readonly Node[];
}

export interface Not extends Typed {
  readonly kind: 'not';
  readonly operand: Node;
}

/** Tests the rows that `path` leads to from the shared row at `from`. Never nil. */
export interface Exists extends Typed {
  readonly kind: 'exists';
  readonly quantifier: Quantifier;
  readonly from: readonly Relationship[];
  readonly path: readonly Relationship[];
  /** A filter of its own over the destination: it shares no related rows with the outside. */
  readonly condition?: Node;
}

export type Node = Literal | Ref | Call | Logic | Not | Exists;

/** A checked filter. Treat `root` as opaque: its shape may change in any release. */
export interface Expression<R extends Resource = Resource> {
  readonly resource: R;
  readonly root: Node;
}

export const literal = (value: Json, type: ValueType): Literal => ({ kind: 'literal', value, type });
export const call = (name: string, args: readonly Node[], type = BOOLEAN): Call => ({ kind: 'call', name, args, type });
export const not = (operand: Node): Not => ({ kind: 'not', operand, type: BOOLEAN });

export const TRUE: Literal = { kind: 'literal', value: true, type: BOOLEAN };
export const FALSE: Literal = { kind: 'literal', value: false, type: BOOLEAN };

/** A group as written: one operand stays wrapped. */
export function logic(kind: Logic['kind'], operands: readonly Node[]): Node {
  if (operands.length) return { kind, operands, type: BOOLEAN };
  return kind === 'and' ? TRUE : FALSE;
}

/** Like `logic`, but a lone operand stands for itself. */
export function join(kind: Logic['kind'], operands: readonly Node[]): Node {
  return (operands.length === 1 && operands[0]) || logic(kind, operands);
}

export function exists(
  quantifier: Quantifier,
  path: readonly Relationship[],
  condition?: Node,
  from: readonly Relationship[] = [],
): Exists {
  return { kind: 'exists', quantifier, from, path, condition, type: BOOLEAN };
}

/** The nodes directly below this one that read the same row: an `exists` has none. */
export function operandsOf<N>(node: {
  readonly kind: string;
  readonly operands?: readonly N[];
  readonly args?: readonly N[];
  readonly operand?: N;
}): readonly N[] {
  return node.operands ?? node.args ?? (node.operand ? [node.operand] : []);
}

/** Every node directly below this one, a scope's condition included. */
export function nodesBelow(node: Node): readonly Node[] {
  return node.kind === 'exists' && node.condition ? [node.condition] : operandsOf(node);
}

/** The type of the value that the step at `index` goes into. */
export function typeBefore({ field, steps }: Ref, index: number): ValueType {
  return steps[index - 1]?.type ?? field;
}

/** The references and `exists` nodes that read from this node's row. */
export function readsOf(node: Node, found: (Ref | Exists)[] = []): (Ref | Exists)[] {
  if (node.kind === 'ref' || node.kind === 'exists') found.push(node);
  for (const operand of operandsOf(node)) readsOf(operand, found);
  return found;
}

/** Whether a node reads through a to-many relationship without a scope. */
export function crossesMany(node: Node): boolean {
  return readsOf(node).some((read) => (read.kind === 'ref' ? read.path : read.from).some(({ many }) => many));
}

export function pathName(path: readonly Relationship[]): string {
  return path.map((relationship) => relationship.name).join('.');
}

/** Dotted, such as `payment.card.brand`. */
export function refName({ path, field, steps }: Ref): string {
  return [...path.map(({ name }) => name), field.name, ...steps.map(({ key }) => key)].join('.');
}

/** The dotted name of the first field or relationship that a node reads. */
export function fieldReadBy(node: Node): string | undefined {
  const [first] = readsOf(node);
  return first && (first.kind === 'ref' ? refName(first) : pathName(first.path));
}

/** How an error message refers to a node. */
export function nameInMessage(node: Node): string {
  const name = fieldReadBy(node);
  if (!name) return 'this expression';
  return node.kind === 'ref' ? `"${name}"` : `the expression on "${name}"`;
}

/** Casts a value for `subject`. `cast` gets the subject's name for its messages, and its errors get the `field`. */
export function castFor<T>(subject: Node, cast: (name: string) => T): T {
  const result = attempt(() => cast(nameInMessage(subject)));
  return result.ok ? result.value : blame({ field: fieldReadBy(subject) }, () => unwrap(result));
}
