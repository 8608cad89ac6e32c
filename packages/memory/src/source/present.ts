// Makes rows fit to return: canonical, with what was to be loaded, and without anything private or hidden.
import { isList, jsonEquals } from '@filterform/core/internal';
import type { Relationship, Resource, Row } from 'filterform';
import { primaryKeySort, type LoadPlan } from 'filterform/backend';
import { addBit, bitAt } from '../columns/bits';
import type { Table } from '../columns/table';
import { compileSort } from '../rows/aggregate';
import type { Follow } from '../rows/dataset';
import { enter, type Environment } from '../rows/environment';
import { followVisible, rowsAlong } from '../rows/related';
import { compileAs } from '../rows/value';
import { cellOf, member } from '../values/cell';
import { hasPrivateParts, publicValue } from './public-value';

/** What to set on a copy of a row. Undefined removes a member. */
type Changes = [name: string, value: unknown][];

/** Defines and does not assign, so that a field named `__proto__` is a field. */
function change(row: object, changes: Changes): Row {
  for (const [name, value] of changes) {
    if (value === undefined) Reflect.deleteProperty(row, name);
    else Object.defineProperty(row, name, { value, enumerable: true, writable: true, configurable: true });
  }
  return row as Row;
}

function holds(nested: unknown, rows: readonly Row[]): boolean {
  const list = isList(nested) ? nested : nested === null ? [] : [nested];
  return list.length === rows.length && rows.every((row, index) => row === list[index]);
}

const asNested = ({ many }: Relationship, rows: readonly Row[]): unknown => (many ? rows : (rows[0] ?? null));

/** How the rows of one resource are made fit to return. */
interface Shape {
  /** Every member of the copy that the schema declares, or nothing when the row's own fields can stay as they are. */
  readonly fields: (row: Row, always?: boolean) => Changes | undefined;
  readonly relationships: readonly { relationship: Relationship; read: (row: Row) => unknown; follow?: Follow }[];
}

function shapeOf({ fields, relationships }: Resource): Shape {
  const all = [...relationships.values()].map((relationship) => ({ relationship, read: member(relationship.name) }));
  const parts = [...fields.values(), ...[...relationships.values()].filter((part) => !part.public)].map((part) => {
    const read = 'kind' in part ? cellOf(part) : member(part.name);
    const show = part.public && 'kind' in part ? publicValue(part) : () => undefined;
    const optional = !('kind' in part) || part.kind !== 'attribute';
    return {
      name: part.name,
      read,
      stored: member(part.name),
      show: (raw: unknown) => (optional && raw === undefined ? raw : show(raw)),
    };
  });
  // A field's column holds the same value, so it must go wherever the field is not shown whole.
  const hiddenKeys = [...fields.values()]
    .filter((field) => !field.public || hasPrivateParts(field))
    .flatMap(({ definition: { column } }) => (column === undefined ? [] : [column, column.split('.')[0] ?? column]))
    .filter((key) => !fields.has(key) && !relationships.has(key));
  const isFit = (row: Row): boolean =>
    parts.every(({ read, stored, show }) => Object.is(show(read(row)), stored(row))) &&
    !hiddenKeys.some((key) => key in row);
  const changes = (row: Row): Changes => [
    ...parts.map(({ name, read, show }): Changes[number] => [name, show(read(row))]),
    ...hiddenKeys.map((key): Changes[number] => [key, undefined]),
  ];
  return {
    fields: (row, always) => (!always && isFit(row) ? undefined : changes(row)),
    relationships: all.filter(({ relationship }) => relationship.public),
  };
}

/** A row that was reached, and the visible rows nested in it. */
interface Visit {
  readonly row: Row;
  readonly shape: Shape;
  readonly nested: [Relationship, Visit[]][];
  readonly parents: Visit[];
  /** Set when the row, or any that it holds, has to change. */
  copy?: object;
}

/** Makes rows, and all that is nested in them, fit to return. Nested data may have cycles. */
class Cleaner {
  private readonly resources = new Map<Resource, { shape: Shape; visits: Map<Row, Visit> }>();
  private readonly env: Environment;

  constructor(env: Environment) {
    this.env = env;
  }

  private visit(resource: Resource, row: Row, fresh: Visit[]): Visit {
    const known = this.resources.get(resource) ?? { shape: shapeOf(resource), visits: new Map<Row, Visit>() };
    this.resources.set(resource, known);
    let visit = known.visits.get(row);
    if (!visit) {
      visit = { row, shape: known.shape, nested: [], parents: [] };
      known.visits.set(row, visit);
      fresh.push(visit);
    }
    return visit;
  }

  clean(resource: Resource, row: Row): { readonly row: Row; readonly alone: boolean } {
    const fresh: Visit[] = [];
    const root = this.visit(resource, row, fresh);
    const changed: Visit[] = [];
    for (const visit of fresh) {
      let fit = !visit.shape.fields(visit.row);
      for (const link of visit.shape.relationships) {
        const { relationship } = link;
        const given = link.read(visit.row);
        if (given === undefined) continue;
        link.follow ??= followVisible(this.env, relationship);
        const rows = link.follow(visit.row);
        const children = rows.map((child) => this.visit(relationship.destination, child, fresh));
        for (const child of children) child.parents.push(visit);
        visit.nested.push([relationship, children]);
        fit &&= holds(given, rows) && !children.some(({ copy }) => copy);
      }
      if (!fit) changed.push(visit);
    }
    const copied: Visit[] = [];
    for (const visit of changed) {
      if (visit.copy) continue;
      visit.copy = { ...visit.row };
      copied.push(visit);
      for (const parent of visit.parents) changed.push(parent);
    }
    const shown = ({ row, copy }: Visit): Row => (copy ?? row) as Row;
    for (const visit of copied) {
      const nested: Changes = visit.nested.map(([relationship, children]) => [
        relationship.name,
        asNested(relationship, children.map(shown)),
      ]);
      change(shown(visit), [...(visit.shape.fields(visit.row, true) ?? []), ...nested]);
    }
    return { row: shown(root), alone: !root.nested.length };
  }
}

function compileLoad({ values, related }: LoadPlan, cleaner: Cleaner, env: Environment): (row: Row) => Row {
  const { resource, run } = env;
  const loaders = [...values].map(([name, node]) => {
    const type = resource.fields.get(name) ?? node.type;
    const [value, show] = [compileAs(node, type, env), publicValue(type)];
    return { name, load: (row: Row) => show(value(row)), same: jsonEquals };
  });
  for (const [relationship, plan] of related) {
    const inner = enter(env, [relationship]);
    const follow = rowsAlong(env, [], [relationship]);
    const sort = compileSort(primaryKeySort(inner.resource, run.context), inner);
    const present = compileLoad(plan, cleaner, inner);
    loaders.push({
      name: relationship.name,
      load: (row) => asNested(relationship, sort(follow(row)).map(present)),
      same: (given, loaded) => given === loaded || (isList(given) && isList(loaded) && holds(given, loaded as Row[])),
    });
  }
  return (row) => {
    const clean = cleaner.clean(resource, row).row;
    const changes = loaders.flatMap(({ name, load, same }): Changes => {
      const loaded = load(row);
      return same(member(name)(clean), loaded) ? [] : [[name, loaded]];
    });
    return changes.length ? change({ ...clean }, changes) : clean;
  };
}

export function rowsAt({ rows }: Table, page: Int32Array): Row[] {
  const picked = new Array<Row>(page.length);
  for (let at = 0; at < page.length; at++) picked[at] = rows[page[at] as number] as Row;
  return picked;
}

/** Rows as a source returns them: canonical, with what was asked for, and without anything private or hidden. */
export function presentRows(table: Table, page: Int32Array, load: LoadPlan, env: Environment): Row[] {
  const cleaner = new Cleaner(env);
  const rows = rowsAt(table, page);
  if (load.values.size || load.related.size) return rows.map(compileLoad(load, cleaner, env));
  // A row with nothing nested in it is the same for everyone, so one that was fit once is not checked again.
  const fit = table.remember(env.run, ['fit'], () => new Int32Array(table.all.length));
  for (let at = 0; at < page.length; at++) {
    const index = page[at] as number;
    if (bitAt(fit, index)) continue;
    const { row, alone } = cleaner.clean(env.resource, rows[at] as Row);
    if (alone && row === rows[at]) addBit(fit, index);
    rows[at] = row;
  }
  return rows;
}
