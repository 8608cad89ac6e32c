// What a component inherits from the groups around it.
import { resourceAt } from '@filterform/core/internal';
import type { FilterForm, Group, Resource } from 'filterform';

/** What a component inherits from the groups around it. */
export interface Surroundings {
  /** Whose fields the component tests. Absent inside a scope whose path is broken. */
  readonly resource: Resource | undefined;
  /** The dotted path from the filter's resource to that one. Empty outside any scope. */
  readonly scopePath: string;
  /** The root is at 0, and its members at 1. */
  readonly depth: number;
  /** A group around it is locked. */
  readonly locked: boolean;
  /** No group around it is disabled. */
  readonly enabled: boolean;
}

/** The surroundings of a group's members, given those of the group. */
export function surroundingsInside(
  outer: Surroundings,
  { scope, locked, enabled }: Pick<Group, 'scope' | 'locked' | 'enabled'>,
): Surroundings {
  return {
    resource: resourceAt(outer.resource, scope?.path),
    scopePath: [outer.scopePath, ...(scope?.path ?? [])].filter(Boolean).join('.'),
    depth: outer.depth + 1,
    locked: outer.locked || locked,
    enabled: outer.enabled && enabled,
  };
}

interface Survey {
  readonly resource: Resource;
  readonly ofRoot: Surroundings;
  readonly byId: ReadonlyMap<string, Surroundings>;
}

function survey({ resource, root }: FilterForm): Survey {
  const ofRoot = { resource, scopePath: '', depth: 0, locked: false, enabled: true };
  const byId = new Map<string, Surroundings>();
  // A queue, since a saved form may be nested too deeply for recursion.
  const waiting: [Group, Surroundings][] = [[root, ofRoot]];
  for (const [group, outer] of waiting) {
    const inner = surroundingsInside(outer, group);
    for (const member of group.components) {
      byId.set(member.id, inner);
      if (member.kind === 'group') waiting.push([member, inner]);
    }
  }
  return { resource, ofRoot, byId };
}

const surveys = new WeakMap<Group, Survey>();

/** A form is walked once, however many rows ask. An unknown id has the root's surroundings. */
export function surroundingsOf(form: FilterForm, id: string): Surroundings {
  let found = surveys.get(form.root);
  if (found?.resource !== form.resource) {
    found = survey(form);
    surveys.set(form.root, found);
  }
  return found.byId.get(id) ?? found.ofRoot;
}
