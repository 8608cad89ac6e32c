// Walks a form's values to cast them for submission, and notes what is wrong on the way.

import { castValue, isList, isRecord, toStoredUnion } from '@filterform/core/internal';
import type { Json, JsonObject, ValueType } from 'filterform';
import { checkConstraints, checkSize, type Problem, type Wording } from './constraints';
import { isRecordField, type RelatedShape, type Shape, type ShapeOf } from './shape';
import { childOf, isNilList, partsAt, recordOf } from './values';

/** `params` is `{ _union_type, ...fields }`, `stored` follows the union's storage, and `graphql` is `{ member: value }`. */
export type UnionFormat = 'params' | 'stored' | 'graphql';

/** A problem with one input, and the dotted name of that input. */
export interface FormError extends Problem {
  /** Dotted, such as `lines.0.quantity`. Empty for the form as a whole. */
  readonly path: string;
}

export interface Reader extends Wording {
  readonly unions: UnionFormat;
  /** Filled with what is wrong. */
  readonly errors: FormError[];
}

const join = (path: string, key: string): string => (path ? `${path}.${key}` : key);

/** Text of nothing but spaces is nil, as it is when Ash writes it. */
function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && !value.trim());
}

/** Notes the problem, if there is one. Gives null, which is what a faulty value is read as. */
function report({ errors }: Reader, path: string, problem: Problem | undefined): null {
  if (problem) errors.push({ path, ...problem });
  return null;
}

function readValue(reader: Reader, type: ValueType, required: boolean, value: unknown, path: string): Json {
  const { messages } = reader;
  if (isBlank(value))
    return report(reader, path, required ? { code: 'required', message: messages.required } : undefined);
  const cast = castValue(type, value);
  if (cast === undefined)
    return report(reader, path, { code: 'invalid_value', message: messages.invalid((type.items ?? type).type) });
  report(reader, path, checkConstraints(type, cast, reader));
  return cast;
}

/** Emptying an optional list is the only way to say nil, which `minItems` allows where it refuses no items. */
function emptyIsNil(shape: Shape): boolean {
  return !shape.required && shape.kind !== 'related' && !!shape.field?.constraints?.minItems;
}

function readParts(reader: Reader, shape: Shape, value: unknown, path: string): Record<string, Json> {
  return Object.fromEntries(
    [...partsAt(shape, value)].map(([key, part]) => {
      const child = childOf(value, key);
      const isNil = isList(child) && !child.length && (isNilList(value, key) || emptyIsNil(part));
      return [key, isNil ? null : readShape(reader, part, child, join(path, key))];
    }),
  );
}

function readUnionForm(reader: Reader, shape: ShapeOf<'union'>, value: unknown, path: string): Json {
  const record = recordOf(value);
  const member = shape.field.members?.get(record._union_type as string);
  if (!member) {
    const missing = shape.required || '_unread' in record;
    return report(
      reader,
      join(path, '_union_type'),
      missing ? { code: 'required', message: reader.messages.chooseType } : undefined,
    );
  }
  const fields = readParts(reader, shape, value, path);
  if (reader.unions === 'params') return { _union_type: member.name, ...fields };
  const inner = isRecordField(member) ? fields : (fields.value ?? null);
  if (reader.unions === 'graphql') return { [member.name]: inner };
  const tagged =
    member.tag !== undefined && isRecord(inner) ? { ...inner, [member.tag]: member.tagValue ?? member.name } : inner;
  return toStoredUnion(shape.field, member, tagged);
}

function readRelated(reader: Reader, shape: RelatedShape, value: unknown, path: string): Json {
  const record = recordOf(value);
  const { primaryKey, fields } = shape.relationship.destination;
  if (record._form_type === 'create') return readParts(reader, shape, value, path);
  if (!shape.required && primaryKey.every((name) => isBlank(record[name]))) return null;
  const key = primaryKey.map((name) => [
    name,
    readValue(reader, fields.get(name) as ValueType, true, record[name], join(path, name)),
  ]);
  return { ...(Object.fromEntries(key) as JsonObject), ...readParts(reader, shape, value, path) };
}

/** Casts a form value to what is submitted. Only the parts that are on show are read. */
export function readShape(reader: Reader, shape: Shape, value: unknown, path = ''): Json {
  switch (shape.kind) {
    case 'value':
      return readValue(reader, shape.field, shape.required, value, path);
    case 'record':
      return isRecord(value) ? readParts(reader, shape, value, path) : null;
    case 'union':
      return readUnionForm(reader, shape, value, path);
    case 'related':
      return readRelated(reader, shape, value, path);
    case 'list':
      report(
        reader,
        join(path, 'root'),
        shape.field && checkSize(shape.field, isList(value) ? value.length : 0, reader),
      );
      return Object.values(readParts(reader, shape, value, path));
  }
}
