// What every back end needs to know of the related rows that a filter reads.
import type { Relationship } from '../model/resource';
import type { Executable } from './executable';
import { operandsOf } from './node';

/** Relationships, each leading on from the one before. */
export type Path = readonly Relationship[];

/** The paths to the rows that a node reads from. The empty path is the row itself. */
export function pathsOf(node: Executable): Path[] {
  const paths: Path[] = [];
  const visit = (part: Executable): void => {
    if (part.kind === 'ref') paths.push(part.path);
    else if ('from' in part) paths.push(part.from);
    else operandsOf(part).forEach(visit);
  };
  visit(node);
  return paths;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((step, index) => path[index] === step);
}

/** Whether two rows can lead to the same row, as two orders lead to one customer. */
export function canConverge({ type, source, sourceAttribute }: Relationship): boolean {
  return type === 'many_to_many' || source.primaryKey.length !== 1 || source.primaryKey[0] !== sourceAttribute;
}

/**
 * Splits conditions into the smallest groups that share no related row, so that each group can be met without the
 * others. `sharedBy` names the related rows that a condition reads.
 */
export function independentGroups<T>(conditions: readonly T[], sharedBy: (condition: T) => Iterable<string>): T[][] {
  const groups = new Set<T[]>();
  const groupOfName = new Map<string, T[]>();
  for (const condition of conditions) {
    const names = [...sharedBy(condition)];
    const touched = new Set(names.map((name) => groupOfName.get(name)).filter((group) => group !== undefined));
    const [group = [], ...others] = touched;
    for (const other of others) {
      for (const member of other) group.push(member);
      groups.delete(other);
      for (const [name, owner] of groupOfName) if (owner === other) groupOfName.set(name, group);
    }
    group.push(condition);
    groups.add(group);
    for (const name of names) groupOfName.set(name, group);
  }
  return [...groups];
}
