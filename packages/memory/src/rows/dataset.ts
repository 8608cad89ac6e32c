// The app's rows as they were given, and how related ones are found in them.
import { isList, isRecord, own } from '@filterform/core/internal';
import type { Field, Relationship, Resource, Row } from 'filterform';
import { cellOf, member } from '../values/cell';
import { identifier, meet } from '../values/order';
import { textRules, type TextRules } from '../values/text-rules';
import { failAt, strictCast, type Reading } from './misfit';

/** Stands in for a missing related row: every field is nil, and every relationship empty. */
export const NIL_ROW: Row = {};
const NO_ROWS: readonly Row[] = [];

/** Lists of rows, by the names of their resources. */
export type Tables = Readonly<Record<string, readonly object[]>>;

/** The rows that a relationship leads to, before any base filter. */
export type Follow = (row: Row) => readonly Row[];

/** One side of a join. `option` is what names its attribute in a relationship's definition. */
interface JoinSide {
  readonly resource: Resource;
  readonly name: string;
  readonly option: string;
}

type JoinOption = `${'source' | 'destination'}Attribute${'' | 'OnJoin'}`;

function sideOf(relationship: Relationship, resource: Resource, option: JoinOption): JoinSide {
  return { resource, name: relationship[option], option: `"${option}" of "${relationship.name}"` };
}

function joinField({ resource, name, option }: JoinSide): Field {
  const advice = `Set ${option} to the attribute that holds the key, or add this one to the schema.`;
  return (
    resource.fields.get(name) ??
    failAt(undefined, 'source_failed', `Joining tables needs the attribute "${name}" of "${resource.name}". ${advice}`)
  );
}

/** An attribute's value as something to look up in a Map. Null when it is nil. */
function joinKey(side: JoinSide, other: JoinSide, lists: Reading['lists']): (row: Row) => unknown {
  const field = joinField(side);
  const identify = identifier(meet(field, joinField(other)));
  const [read, cast] = [cellOf(field), strictCast({ owner: side.resource, field, lists }, field)];
  return (row) => {
    const value = cast(read(row), row);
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
    if (many && isList(related) && related.every((item) => item === null || item === undefined || isRecord(item)))
      return related.filter(isRecord);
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
  /** Where a row is looked for, to name it in a message. */
  readonly lists: Reading['lists'];

  constructor(tables: Tables = {}, text: TextRules = textRules(), lists: Reading['lists'] = []) {
    this.lists = lists;
    this.text = text;
    this.tables = tables;
  }

  private table(resource: Resource): readonly Row[] | undefined {
    return own(this.tables, resource.name) as readonly Row[] | undefined;
  }

  /** Undefined when the destination has no table. */
  private join(from: JoinSide, to: JoinSide): Follow | undefined {
    const table = this.table(to.resource);
    const name = JSON.stringify([from.resource.name, from.name, to.resource.name, to.name]);
    if (!table || this.joins.has(name)) return this.joins.get(name);
    const [keyOf, ownKey] = [joinKey(from, to, this.lists), joinKey(to, from, this.lists)];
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
    const { source, through, destination } = relationship;
    const from = sideOf(relationship, source, 'sourceAttribute');
    const to = sideOf(relationship, destination, 'destinationAttribute');
    if (!through) return this.join(from, to) ?? nested(relationship, id);
    const links = this.join(from, sideOf(relationship, through, 'sourceAttributeOnJoin'));
    const targets = links && this.join(sideOf(relationship, through, 'destinationAttributeOnJoin'), to);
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
  const { name, source, destination } = relationship;
  const toLinks = [...source.relationships.values()].find(
    (other) =>
      other.type === 'has_many' &&
      other.destination === through &&
      other.destinationAttribute === relationship.sourceAttributeOnJoin,
  );
  const links = joined ?? (toLinks && nested(toLinks, id));
  const targets = nested(relationship, id);
  const link = sideOf(relationship, through, 'destinationAttributeOnJoin');
  const target = sideOf(relationship, destination, 'destinationAttribute');
  const [linkKey, targetKey] = [joinKey(link, target, []), joinKey(target, link, [])];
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
