// When two things count as one: two resources for a source, and two askers for a cache.
import type { Context } from '../base/context';
import type { Expression, Node } from '../expression/node';
import { compact, type Json, type JsonObject } from '../base/json';
import { fail } from '../base/result';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';

/** The resource, and every resource that its relationships lead to or through. */
export function reachableResources(resource: Resource): Resource[] {
  const reached = new Set([resource]);
  for (const { relationships } of reached) {
    for (const { destination, through = destination } of relationships.values()) reached.add(destination).add(through);
  }
  return [...reached];
}

/** JSON text in which a function stands as its source, so that code which ran twice gives equal text. */
export function contentText(value: unknown): string {
  return JSON.stringify([value], (_, part: unknown) =>
    typeof part === 'function' || typeof part === 'bigint' ? String(part) : part,
  );
}

function customTypesIn(type: ValueType): unknown[] {
  const { custom, items, attributes, members, arguments: args } = type as Field;
  const inner = [attributes, members, args].flatMap((fields) => [...(fields?.values() ?? [])]);
  return [custom, ...(items ? [items] : inner).flatMap(customTypesIn)];
}

/** A memo: resources never change. */
const schemaTexts = new WeakMap<Resource, string>();

function schemaText(resource: Resource): string {
  const text =
    schemaTexts.get(resource) ??
    contentText([
      reachableResources(resource).map(({ name, definition, fields }) => [
        name,
        definition,
        [...fields.values()].flatMap(customTypesIn),
      ]),
      [...resource.operators.values()].map(({ name, custom }) => [name, custom]),
    ]);
  schemaTexts.set(resource, text);
  return text;
}

/**
 * Whether two resources were defined alike, with all that they reach and their custom types and operators. A module
 * that runs again, as under Fast Refresh, makes a new object for the same resource.
 */
export function isSameResource(left: Resource, right: Resource): boolean {
  return left === right || (left.name === right.name && schemaText(left) === schemaText(right));
}

/** The same node, made of the fields and relationships of `resource`: back ends tell those apart by identity. */
function rebind(resource: Resource, node: Node): Node {
  const inside = (part: Node): Node => rebind(resource, part);
  const walk = (start: Resource, path: readonly Relationship[]): [steps: Relationship[], end: Resource] => {
    let end = start;
    const steps = path.map(({ name }) => {
      const step = end.relationships.get(name) as Relationship;
      end = step.destination;
      return step;
    });
    return [steps, end];
  };
  switch (node.kind) {
    case 'literal':
      return node;
    case 'call':
      return { ...node, args: node.args.map(inside) };
    case 'and':
    case 'or':
      return { ...node, operands: node.operands.map(inside) };
    case 'not':
      return { ...node, operand: inside(node.operand) };
    case 'ref': {
      const [path, owner] = walk(resource, node.path);
      const field = owner.fields.get(node.field.name) as Field;
      return { ...node, path, owner, field, type: node.type === node.field ? field : node.type };
    }
    case 'exists': {
      const [from, start] = walk(resource, node.from);
      const [path, end] = walk(start, node.path);
      return { ...node, from, path, condition: node.condition && rebind(end, node.condition) };
    }
  }
}

/** An expression's condition, ready to run on `resource`. It fails unless it was made for the same resource. */
export function conditionFor(resource: Resource, { resource: madeFor, root }: Expression): Node {
  if (madeFor === resource) return root;
  if (isSameResource(madeFor, resource)) return rebind(resource, root);
  return fail(
    'invalid_filter',
    `This source reads "${resource.name}", but the filter was made for another resource or schema ("${madeFor.name}"). Make both from one resource.`,
    { culprit: resource.name },
  );
}

const spellBigints = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);

/** Everything that `^actor(:key)` could read, a class's getters included. Functions and cyclic parts are left out. */
function readable(actor: object): JsonObject {
  const entries: [string, Json][] = [];
  for (let level: unknown = actor; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const key of Object.getOwnPropertyNames(level)) {
      try {
        const text = JSON.stringify(Reflect.get(actor, key), spellBigints) as string | undefined;
        if (text !== undefined) entries.push([key, JSON.parse(text) as Json]);
      } catch {
        continue;
      }
    }
  }
  return Object.fromEntries(entries);
}

/** Who is asking, as JSON. Replies may be shared only between equal identities. */
export function callerOf({ actor, tenant }: Context): { readonly actor?: Json; readonly tenant?: Json } {
  return compact({ actor: actor && readable(actor), tenant });
}
