// Follows relationships to the rows that no base filter hides.
import type { Relationship, Resource, Row } from 'filterform';
import { primaryKeySort } from '@filterform/core/expression/executable';
import { pathName } from '@filterform/core/expression/node';
import { identifier } from '../values/order';
import { compileTest } from './condition';
import { NIL_ROW, type Follow } from './dataset';
import { baseFilter, enter, type RowTest, type Scope } from './scope';
import { compileValue } from './value';

/** The resource's base filter as a test, if it has one. */
export function visibility(scope: Scope, resource: Resource): RowTest | undefined {
  const { run } = scope;
  const filter = baseFilter(scope, resource);
  if (!filter) return undefined;
  const test = run.visibility.get(resource) ?? compileTest(filter, { run, resource });
  run.visibility.set(resource, test);
  return test;
}

/** The related rows that no base filter hides. */
export function followVisible(scope: Scope, relationship: Relationship): Follow {
  const { through, destination } = relationship;
  const follow = scope.run.data.follow(relationship, through && visibility(scope, through), scope.id);
  const isVisible = visibility(scope, destination);
  return isVisible ? (row) => follow(row).filter(isVisible) : follow;
}

/** The shared row at the end of `path`. Every to-many step of it must be bound. */
export function rowAt(scope: Scope, path: readonly Relationship[]): ((row: Row) => Row) | undefined {
  const last = path.at(-1);
  if (!last) return undefined;
  const binding = scope.bindings?.get(pathName(path));
  if (binding) return () => binding.row;
  const [parent, follow] = [rowAt(scope, path.slice(0, -1)), followVisible(scope, last)];
  return (row) => follow(parent ? parent(row) : row)[0] ?? NIL_ROW;
}

/** Nested data may hold several copies of one record, so records are told apart by their primary key. */
function recordIdentifier(scope: Scope): (row: Row) => unknown {
  const parts = primaryKeySort(scope.resource, scope.run.context).map(
    ({ value }) => [compileValue(value, scope), identifier(value.type)] as const,
  );
  return (row) => {
    const key = parts.map(([read, identify]) => {
      const value = read(row);
      return value === null ? null : identify(value);
    });
    return !key.length || key.includes(null) ? row : key.length === 1 ? key[0] : JSON.stringify(key);
  };
}

function distinct(scope: Scope, follow: Follow): Follow {
  const identify = recordIdentifier(scope);
  return (row) => {
    const rows = follow(row);
    return rows.length < 2 ? rows : [...new Map(rows.map((related) => [identify(related), related])).values()];
  };
}

/** The visible rows that `path` leads to from the shared row at `from`, each once. */
export function rowsAlong(scope: Scope, from: readonly Relationship[], path: readonly Relationship[]): Follow {
  const start = rowAt(scope, from);
  const walk = path.reduce((before: Follow | undefined, relationship): Follow => {
    const follow = followVisible(scope, relationship);
    const step: Follow = before ? (row) => before(row).flatMap(follow) : follow;
    const repeats = relationship.through ?? (before && relationship.type === 'belongs_to');
    return repeats ? distinct(enter(scope, [relationship]), step) : step;
  }, undefined);
  const rows = walk ?? ((row: Row) => [row]);
  return start ? (row) => rows(start(row)) : rows;
}
