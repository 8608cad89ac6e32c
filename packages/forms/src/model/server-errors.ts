// Reads the errors of a failed submit, in the shapes that servers send, and finds the input for each.

import { isList, isRecord } from '@filterform/core/internal';
import type { Shape } from './shape';
import type { FormError } from './submission';
import { childOf, partsAt, recordOf, splitPath } from './values';

const squash = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();

function keysOf(path: unknown): string[] {
  if (isList(path)) return path.map(String);
  return typeof path === 'string' ? splitPath(path) : [];
}

/** Each place that an error names: by `path`, by Ash's `field` or `fields` under it, or by a JSON:API pointer. */
function placesOf({ path, field, fields, source }: Readonly<Record<string, unknown>>): string[][] {
  const { pointer } = recordOf(source);
  if (typeof pointer === 'string')
    return [
      pointer
        .replace(/^\/data(\/(attributes|relationships))?/, '')
        .split('/')
        .filter(Boolean),
    ];
  const names = isList(fields) && fields.length ? fields : [field];
  return names.map((name) => [...keysOf(path), ...keysOf(name)]);
}

/** A server may spell a name in another case, and may name a `belongs_to` by its foreign key. */
function isCalled(key: string, name: string, part: Shape): boolean {
  const isBelongsTo = part.kind === 'related' && part.relationship.type === 'belongs_to';
  const names = isBelongsTo ? [name, part.relationship.sourceAttribute] : [name];
  return names.map(squash).includes(squash(key));
}

/** The form path of the input that shows errors for a place. Undefined when no input does. */
function locate(shape: Shape, value: unknown, keys: readonly string[]): string[] | undefined {
  const [key, ...rest] = keys;
  if (shape.kind === 'value') return [];
  const parts = partsAt(shape, value);
  const named = key === undefined ? undefined : [...parts].find(([name, part]) => isCalled(key, name, part));
  if (named) {
    const [name, part] = named;
    const inner = locate(part, childOf(value, name), rest);
    return inner && [name, ...inner];
  }
  const record = recordOf(value);
  if (shape.kind === 'union') {
    // The stored and GraphQL shapes put a step between a union and its fields.
    const isWrapper = key !== undefined && [squash(String(record._union_type)), 'value'].includes(squash(key));
    if (isWrapper) return locate(shape, value, rest.length || !parts.has('value') ? rest : ['value']);
    return key === undefined || key === '_union_type' || key === 'type' ? ['_union_type'] : undefined;
  }
  if (shape.kind === 'related' && record._form_type === 'read')
    return shape.relationship.destination.primaryKey.slice(0, 1);
  return shape.kind === 'list' && key === undefined ? ['root'] : undefined;
}

/** Messages under their fields' names, as Phoenix, Rails and Laravel send them. */
function keyedErrors(node: unknown, path: readonly string[]): unknown[] {
  if (typeof node === 'string') return node ? [{ path, message: node }] : [];
  if (isList(node))
    return node.flatMap((item, index) => keyedErrors(item, isRecord(item) ? [...path, String(index)] : path));
  return Object.entries(recordOf(node)).flatMap(([key, child]) => keyedErrors(child, [...path, ...splitPath(key)]));
}

/** The `errors` of a reply. A form that missed them would count its changes as saved. */
export function errorsIn(reply: unknown): readonly unknown[] {
  const { errors } = recordOf(reply);
  return isList(errors) ? errors : keyedErrors(errors, []);
}

/** What a failed submit threw or returned, as errors on the form's inputs. The rest get an empty path. */
export function placeServerErrors(shape: Shape, values: unknown, failure: unknown, fallback: string): FormError[] {
  const errors = errorsIn(failure);
  return (errors.length ? errors : [failure]).flatMap((given) => {
    const error = isRecord(given) ? given : { message: given };
    const text = [error.message, error.detail, error.title].find(
      (candidate) => typeof candidate === 'string' && candidate,
    );
    const message = (text as string | undefined) ?? fallback;
    return placesOf(error).map((keys) => {
      const path = locate(shape, values, keys)?.join('.') ?? '';
      return {
        path,
        code: typeof error.code === 'string' ? error.code : 'server',
        message: path || !keys.length ? message : `${keys.join('.')}: ${message}`,
      };
    });
  });
}
