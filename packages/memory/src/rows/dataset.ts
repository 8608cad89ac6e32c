// The app's rows as they were given, and how related ones are found in them.
import { compact, describeType, isList, isRecord, own } from '@filterform/core/internal';
import {
  FilterFailure,
  type ErrorCode,
  type Field,
  type Json,
  type Relationship,
  type Resource,
  type Row,
  type ValueType,
} from 'filterform';
import { cellCast } from '../values/cell';
import { identifier, meet } from '../values/order';
import type { TextRules } from '../values/text-rules';

/** Stands in for a missing related row: every field is nil, and every relationship empty. */
export const NIL_ROW: Row = {};
const NO_ROWS: readonly Row[] = [];

export type Tables = Readonly<Record<string, readonly object[]>>;

export function failAt(id: string | undefined, code: ErrorCode, message: string, cause?: unknown): never {
  throw new FilterFailure([compact({ code, message, id })], cause === undefined ? undefined : { cause });
}

/** Reads a member. Getters of a class count, but nothing that every object inherits does. */
export function member(name: string): (row: Row) => unknown {
  return name in Object.prototype ? (row) => own(row, name) : (row) => row[name];
}

/** Casts what a row holds for `field`, or a part of it, and fails when that is not of the `type`. */
export function strictCast(owner: Resource, field: Field, type: ValueType, id?: string): (raw: unknown) => Json {
  const cast = cellCast(type);
  return (raw) => {
    const value = cast(raw);
    return value === undefined ? failMisfit(owner, field, type, raw, id) : value;
  };
}

export function failMisfit(owner: Resource, field: Field, type: ValueType, raw: unknown, id?: string): never {
  // The message reaches users, and the row may be hidden from them, so the value goes only into the cause.
  const place = field.public ? `"${field.name}"` : 'a field';
  return failAt(
    id,
    'source_failed',
    `A row of "${owner.name}" has a value in ${place} that is not ${describeType(type)}. Correct the data or the schema.`,
    raw,
  );
}

/** The rows that a relationship leads to, before any base filter. */
export type Follow = (row: Row) => readonly Row[];

/** An attribute's value as something to look up in a Map. Null when it is nil. */
function joinKey(resource: Resource, name: string, other: Resource, otherName: string): (row: Row) => unknown {
  const [field, otherField] = [resource.fields.get(name), other.fields.get(otherName)];
  if (!field || !otherField) {
    const [{ name: owner }, missing] = field ? [other, otherName] : [resource, name];
    failAt(
      undefined,
      'source_failed',
      `Joining tables needs the attribute "${missing}" of "${owner}". Add it to the schema.`,
    );
  }
  const [read, cast, identify] = [
    member(name),
    strictCast(resource, field, field),
    identifier(meet(field, otherField)),
  ];
  return (row) => {
    const value = cast(read(row));
    return value === null ? null : identify(value);
  };
}

function nested({ name, many, source, public: named }: Relationship, id?: string): Follow {
  const read = member(name);
  const subject = `${named ? `The relationship "${name}"` : 'A relationship'} of "${source.name}"`;
  return (row) => {
    const related = read(row);
    if (related === null || row === NIL_ROW) return NO_ROWS;
    if (many ? isList(related) && related.every(isRecord) : isRecord(related))
      return (many ? related : [related]) as Row[];
    if (related === undefined)
      failAt(
        id,
        'source_failed',
        `${subject} is not loaded. Nest it in every row, with ${many ? '[]' : 'null'} for none, or pass its table.`,
      );
    return failAt(
      id,
      'source_failed',
      `${subject} must hold ${many ? 'a list of rows' : 'one row or null'}. Correct the data.`,
    );
  };
}

/** The app's rows. A relationship is joined when its tables are here, and otherwise read from the row itself. */
export class Dataset {
  private readonly joins = new Map<string, Follow>();
  private readonly tables: Tables;

  readonly text: TextRules;

  constructor(tables: Tables = {}, text: TextRules = {}) {
    this.text = text;
    this.tables = tables;
  }

  private table(resource: Resource): readonly Row[] | undefined {
    return own(this.tables, resource.name) as readonly Row[] | undefined;
  }

  /** Undefined when the destination has no table. */
  private join(from: Resource, fromName: string, to: Resource, toName: string): Follow | undefined {
    const table = this.table(to);
    const name = JSON.stringify([from.name, fromName, to.name, toName]);
    if (!table || this.joins.has(name)) return this.joins.get(name);
    const [keyOf, ownKey] = [joinKey(from, fromName, to, toName), joinKey(to, toName, from, fromName)];
    const groups = new Map<unknown, Row[]>();
    for (const row of table) {
      const key = ownKey(row);
      if (key === null) continue;
      const group = groups.get(key);
      if (group) group.push(row);
      else groups.set(key, [row]);
    }
    const follow: Follow = (row) => groups.get(keyOf(row)) ?? NO_ROWS;
    this.joins.set(name, follow);
    return follow;
  }

  /** `isLinked` is the base filter of a many-to-many's join resource. */
  follow(relationship: Relationship, isLinked: ((link: Row) => boolean) | undefined, id?: string): Follow {
    const { source, sourceAttribute, through, destination, destinationAttribute } = relationship;
    if (!through)
      return this.join(source, sourceAttribute, destination, destinationAttribute) ?? nested(relationship, id);
    const links = this.join(source, sourceAttribute, through, relationship.sourceAttributeOnJoin);
    const targets =
      links && this.join(through, relationship.destinationAttributeOnJoin, destination, destinationAttribute);
    if (targets) return (row) => [...new Set((isLinked ? links(row).filter(isLinked) : links(row)).flatMap(targets))];
    return isLinked ? nestedThrough(relationship, through, links, isLinked, id) : nested(relationship, id);
  }
}

/** Nested rows of a many-to-many whose join rows can be hidden: only the join rows tell which of them count. */
function nestedThrough(
  relationship: Relationship,
  through: Resource,
  joined: Follow | undefined,
  isLinked: (link: Row) => boolean,
  id?: string,
): Follow {
  const { name, source, destination, destinationAttribute, destinationAttributeOnJoin } = relationship;
  const toLinks = [...source.relationships.values()].find(
    (other) =>
      other.type === 'has_many' &&
      other.destination === through &&
      other.destinationAttribute === relationship.sourceAttributeOnJoin,
  );
  const links = joined ?? (toLinks && nested(toLinks, id));
  const targets = nested(relationship, id);
  const linkKey = joinKey(through, destinationAttributeOnJoin, destination, destinationAttribute);
  const targetKey = joinKey(destination, destinationAttribute, through, destinationAttributeOnJoin);
  return (row) => {
    const rows = targets(row);
    if (!rows.length) return rows;
    if (!links)
      failAt(
        id,
        'source_failed',
        `"${name}" needs the rows of "${through.name}", which has a base filter. Pass its table.`,
      );
    const linked = new Set(links(row).filter(isLinked).map(linkKey));
    return rows.filter((target) => linked.has(targetKey(target)));
  };
}
