// Walks and replaces parts of a form's tree, and gives its components their ids: `c1`, `c2` and so on.
import { compact } from '../base/json';
import type { Component, FilterForm, Group } from './form';

/** Every component in tree order. It uses no recursion, so depth cannot overflow the stack. */
export function allComponents(root: Component): Component[] {
  const all: Component[] = [];
  const waiting = [root];
  while (waiting.length) {
    const component = waiting.pop() as Component;
    all.push(component);
    if (component.kind === 'group') for (const child of component.components.toReversed()) waiting.push(child);
  }
  return all;
}

/** The groups from the root down to a component, and that component last. */
export function findTrail(root: Group, id: string): Component[] | undefined {
  if (root.id === id) return [root];
  const open = [{ group: root, visited: 0 }];
  for (let last = open.at(-1); last; last = open.at(-1)) {
    const child = last.group.components[last.visited];
    last.visited += 1;
    if (!child) open.pop();
    else if (child.id === id) return [...open.map(({ group }) => group), child];
    else if (child.kind === 'group') open.push({ group: child, visited: 0 });
  }
  return undefined;
}

export function trailTo({ root }: FilterForm, id: string): Component[] {
  const trail = findTrail(root, id);
  if (!trail) throw new Error(`This form has no component with the id "${id}". Use an id from form.root.`);
  return trail;
}

/** A form with another filter, which is back on its first page. */
export function withRoot<F extends FilterForm>(form: F, root: Group): F {
  return root === form.root ? form : { ...form, root, page: firstPage(form) };
}

export function firstPage({ page }: FilterForm): FilterForm['page'] {
  const isFirst = page.offset === undefined && page.after === undefined;
  return isFirst ? page : compact({ limit: page.limit });
}

/** Replaces the last component of a trail, reusing every other branch. */
export function replaceAt<F extends FilterForm>(form: F, trail: readonly Component[], next: Component): F {
  if (next === trail.at(-1)) return form;
  let changed = next;
  for (let index = trail.length - 2; index >= 0; index--) {
    const parent = trail[index] as Group;
    const components = [...parent.components];
    components[components.indexOf(trail[index + 1] as Component)] = changed;
    changed = { ...parent, components };
  }
  return withRoot(form, changed as Group);
}

/** The number in a generated id, or 0 for any other id. */
export function numberIn(id: string, letter = 'c'): number {
  const digits = id.slice(1);
  return id.startsWith(letter) && /^\d{1,15}$/.test(digits) ? Number(digits) : 0;
}

function highestIn(root: Component): number {
  return allComponents(root).reduce((highest, { id }) => Math.max(highest, numberIn(id)), 0);
}

/** Gives ids that the form does not have, and that no component removed from it had. */
export function idsAfter({ root, lastId = 0 }: { readonly root: Component; readonly lastId?: number }): () => string {
  let last = Math.max(lastId, highestIn(root));
  return () => {
    last += 1;
    return `c${last}`;
  };
}

/** For an edit that may have removed components: an id that the app still holds must never name a new one. */
export function retireIds<F extends FilterForm>(before: F, after: F): F {
  const lastId = Math.max(before.lastId ?? 0, highestIn(before.root));
  return lastId > highestIn(after.root) ? { ...after, lastId } : after;
}

/** Gives a fresh id to each component whose id is empty or already used. Unchanged branches are reused. */
export function withUniqueIds<C extends Component>(root: C, nextId: () => string = idsAfter({ root })): C {
  const seen = new Set<string>(['']);
  const visit = (component: Component): Component => {
    // Counting on from a number this high would pass the safe integers.
    const isTooHigh = /^c\d{15,}$/.test(component.id);
    const id = seen.has(component.id) || isTooHigh ? nextId() : component.id;
    seen.add(id);
    if (component.kind !== 'group') return id === component.id ? component : { ...component, id };
    const components = component.components.map(visit);
    const same = id === component.id && components.every((child, index) => child === component.components[index]);
    return same ? component : { ...component, id, components };
  };
  return visit(root) as C;
}
