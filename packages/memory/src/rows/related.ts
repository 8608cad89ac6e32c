// Follows relationships to the rows that no base filter hides.
import { pathName } from '@filterform/core/internal';
import type { Relationship, Resource, Row } from 'filterform';
import { primaryKeySort } from 'filterform/backend';
import { identifier } from '../values/order';
import { compileTest } from './condition';
import { NIL_ROW, type Follow } from './dataset';
import { baseFilter, enter, type Environment, type RowTest } from './environment';
import { compileValue } from './value';

/** The resource's base filter as a test, if it has one. */
export function visibility(env: Environment, resource: Resource): RowTest | undefined {
  const { run } = env;
  const filter = baseFilter(env, resource);
  if (!filter) return undefined;
  const test = run.visibility.get(resource) ?? compileTest(filter, { run, resource });
  run.visibility.set(resource, test);
  return test;
}

/** The related rows that no base filter hides. */
export function followVisible(env: Environment, relationship: Relationship): Follow {
  const { through, destination } = relationship;
  const follow = env.run.data.follow(relationship, through && visibility(env, through), env.id);
  const isVisible = visibility(env, destination);
  return isVisible ? (row) => follow(row).filter(isVisible) : follow;
}

/** The shared row at the end of `path`. Every to-many step of it must be bound. */
export function rowAt(env: Environment, path: readonly Relationship[]): ((row: Row) => Row) | undefined {
  const last = path.at(-1);
  if (!last) return undefined;
  const binding = env.bindings?.get(pathName(path));
  if (binding) return () => binding.row;
  const [parent, follow] = [rowAt(env, path.slice(0, -1)), followVisible(env, last)];
  return (row) => follow(parent ? parent(row) : row)[0] ?? NIL_ROW;
}

/** Nested data may hold several copies of one record, so records are told apart by their primary key. */
function recordIdentifier(env: Environment): (row: Row) => unknown {
  const parts = primaryKeySort(env.resource, env.run.context).map(
    ({ value }) => [compileValue(value, env), identifier(value.type)] as const,
  );
  return (row) => {
    const key = parts.map(([read, identify]) => {
      const value = read(row);
      return value === null ? null : identify(value);
    });
    return !key.length || key.includes(null) ? row : key.length === 1 ? key[0] : JSON.stringify(key);
  };
}

function distinct(env: Environment, follow: Follow): Follow {
  const identify = recordIdentifier(env);
  return (row) => {
    const rows = follow(row);
    return rows.length < 2 ? rows : [...new Map(rows.map((related) => [identify(related), related])).values()];
  };
}

/** The visible rows that `path` leads to from the shared row at `from`, each once. */
export function rowsAlong(env: Environment, from: readonly Relationship[], path: readonly Relationship[]): Follow {
  const start = rowAt(env, from);
  const walk = path.reduce((before: Follow | undefined, relationship): Follow => {
    const follow = followVisible(env, relationship);
    const step: Follow = before ? (row) => before(row).flatMap(follow) : follow;
    const repeats = relationship.through ?? (before && relationship.type === 'belongs_to');
    return repeats ? distinct(enter(env, [relationship]), step) : step;
  }, undefined);
  const rows = walk ?? ((row: Row) => [row]);
  return start ? (row) => rows(start(row)) : rows;
}
