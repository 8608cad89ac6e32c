// Makes the values that a form holds from stored data, and finds the nested form at a path.

import { castValue, isList, isRecord, own } from '@filterform/core/internal';
import { readUnion } from 'filterform';
import { isRecordField, ownsRecords, type Parts, type RelatedShape, type Shape, type ShapeOf } from './shape';

export type Values = Record<string, unknown>;

/** A related record is picked (`read`), entered anew (`create`), or loaded and edited in place (`update`). */
export type FormType = 'read' | 'create' | 'update';

export function recordOf(value: unknown): Readonly<Values> {
  return isRecord(value) ? value : {};
}

/** A `belongs_to` that was not loaded starts from its foreign key. */
function dataOf(record: Readonly<Values>, name: string, part: Shape): unknown {
  const given = own(record, name);
  if (given !== undefined || part.kind !== 'related' || part.relationship.type !== 'belongs_to') return given;
  const { sourceAttribute, destinationAttribute } = part.relationship;
  return { _form_type: 'read', [destinationAttribute]: own(record, sourceAttribute) };
}

/** Whether a record's list is nil for as long as it has no items. */
export function isNilList(record: unknown, name: string): boolean {
  const { _nil: names } = recordOf(record);
  return isList(names) && names.includes(name);
}

/** A record's form values. A field array cannot be nil, so `_nil` names the lists that were, and moves with its record. */
export function partValues(parts: Parts, data: unknown): Values {
  const record = recordOf(data);
  const nil = [...parts].flatMap(([name, { kind, required }]) =>
    kind === 'list' && !required && (own(record, name) === null || isNilList(record, name)) ? [name] : [],
  );
  return {
    ...Object.fromEntries([...parts].map(([name, part]) => [name, toFormValue(part, dataOf(record, name, part))])),
    ...(nil.length > 0 && { _nil: nil }),
  };
}

/** The nested form of one member: `_union_type`, then that member's fields and no others. */
export function memberValues({ field, members }: ShapeOf<'union'>, name: string | null, data?: unknown): Values {
  const [member, parts] = [field.members?.get(name ?? ''), members.get(name ?? '')];
  if (!member || !parts) return { _union_type: null };
  return { _union_type: name, ...partValues(parts, isRecordField(member) ? data : { value: data }) };
}

function unionValues(shape: ShapeOf<'union'>, data: unknown): Values {
  const { _union_type: named, ...rest } = recordOf(data);
  const member = shape.field.members?.get(named as string);
  if (member?.public) return memberValues(shape, member.name, isRecordField(member) ? rest : rest.value);
  const found = named === null || named === '' ? undefined : readUnion(shape.field, data);
  if (found && shape.members.has(found.member)) return memberValues(shape, found.member, found.value);
  // Data of no known member is kept, and reported, until a member is chosen in its place.
  if (data !== undefined && data !== null && named !== null && named !== '')
    return { _union_type: null, _unread: data };
  return '_unread' in rest ? { _union_type: null, _unread: rest._unread } : memberValues(shape, null);
}

/** The fields that identify and name a related record. */
function keyAndLabelOf({ relationship: { destination } }: RelatedShape, data: Readonly<Values>): Values {
  const names = [...destination.primaryKey, ...(destination.labelField ? [destination.labelField] : [])];
  return Object.fromEntries(names.map((name) => [name, own(data, name) ?? null]));
}

/** How a related record is edited: as its `_form_type` says, or else as follows from whether it has a key. */
function formTypeOf({ relationship, creates }: RelatedShape, data: unknown): FormType {
  if (!isRecord(data)) return 'read';
  const named = data._form_type;
  if (named === 'read' || named === 'update' || (named === 'create' && creates)) return named;
  const { primaryKey } = relationship.destination;
  const hasKey = primaryKey.length > 0 && primaryKey.every((name) => (own(data, name) ?? null) !== null);
  if (hasKey) return ownsRecords(relationship) ? 'update' : 'read';
  return creates ? 'create' : 'read';
}

/** `data` is the related record, or its key alone. */
function relatedValues(shape: RelatedShape, data: unknown): Values {
  const [keyName = 'id'] = shape.relationship.destination.primaryKey;
  const isKey = !isRecord(data) && data !== undefined && data !== null;
  const given = isKey ? { [keyName]: data } : recordOf(data);
  const formType = formTypeOf(shape, data);
  return {
    _form_type: formType,
    ...(formType !== 'create' && keyAndLabelOf(shape, given)),
    ...(formType !== 'read' && partValues(shape.parts, given)),
    ...(shape.join && { _join: toFormValue(shape.join, given._join) }),
  };
}

/** What the form holds for `data`, which may be a stored value or a form value already. Absent parts take their defaults. */
export function toFormValue(shape: Shape, given: unknown): unknown {
  const data = given === undefined && shape.kind !== 'related' ? shape.field?.default : given;
  switch (shape.kind) {
    case 'value':
      return data === undefined ? null : (castValue(shape.field, data) ?? data);
    case 'record':
      return shape.required || isRecord(data) ? partValues(shape.parts, data) : null;
    case 'union':
      return unionValues(shape, data);
    case 'list':
      return isList(data) ? data.map((item) => toFormValue(shape.item, item)) : [];
    case 'related':
      return relatedValues(shape, data);
  }
}

/** The nested forms that a value has at present. */
export function partsAt(shape: Shape, value: unknown): Parts {
  const record = recordOf(value);
  if (shape.kind === 'list')
    return new Map((isList(value) ? value : []).map((_, index) => [String(index), shape.item]));
  if (shape.kind === 'union') return shape.members.get(record._union_type as string) ?? new Map();
  if (shape.kind !== 'related') return shape.kind === 'record' && isRecord(value) ? shape.parts : new Map();
  return new Map([
    ...(record._form_type === 'read' ? [] : shape.parts),
    ...(shape.join ? [['_join', shape.join] as const] : []),
  ]);
}

export function childOf(value: unknown, key: string): unknown {
  return isList(value) ? value[Number(key)] : own(recordOf(value), key);
}

/** Reads `a.0.b`, and Ash's `a[0][b]`. */
export function splitPath(path: string): string[] {
  return path.split(/[.[\]]+/).filter(Boolean);
}

export function shapeAt(root: Shape, values: unknown, path: string): Shape {
  let [shape, value] = [root, values];
  for (const key of splitPath(path)) {
    const parts = partsAt(shape, value);
    const part = parts.get(key);
    if (!part)
      throw new Error(
        `This form has nothing at "${path}". In place of "${key}" it has: ${[...parts.keys()].join(', ') || 'nothing'}.`,
      );
    [shape, value] = [part, childOf(value, key)];
  }
  return shape;
}
