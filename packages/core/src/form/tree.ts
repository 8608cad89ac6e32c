import type { Component, FilterForm, Group } from './form';

/** Every component in tree order. It uses no recursion, so depth cannot overflow the stack. */
export function flatten(root: Component): Component[] {
  const all: Component[] = [];
  for (const waiting = [root]; waiting.length;) {
    const component = waiting.pop() as Component;
    all.push(component);
    if (component.kind !== 'group') continue;
    for (let index = component.components.length; index--;) waiting.push(component.components[index] as Component);
  }
  return all;
}

/** The groups from the root down to a component, and that component last. */
export function findTrail(root: Group, id: string): Component[] | undefined {
  const trail: Component[] = [root];
  const cursors = [0];
  while (trail.length) {
    const last = trail[trail.length - 1] as Component;
    if (last.id === id) return trail;
    const child = last.kind === 'group' ? last.components[(cursors[trail.length - 1] as number)++] : undefined;
    if (child) cursors[trail.push(child) - 1] = 0;
    else trail.pop();
  }
  return undefined;
}

export function trailTo({ root }: FilterForm, id: string): Component[] {
  const trail = findTrail(root, id);
  if (!trail) throw new Error(`This form has no component with the id "${id}". Use an id from form.root.`);
  return trail;
}

const counters = new WeakMap<Group, number>();

const counterIn = (id: string): number => Number(/^c(\d{1,15})$/.exec(id)?.[1] ?? 0);

/** The highest number that an id has had in this root or in those it was edited from. */
function counterOf(root: Group): number {
  const counter = counters.get(root) ?? flatten(root).reduce((highest, { id }) => Math.max(highest, counterIn(id)), 0);
  counters.set(root, counter);
  return counter;
}

export function idsAfter(root: Group): () => string {
  let counter = counterOf(root);
  return () => `c${++counter}`;
}

/** A form with another filter, which is back on its first page. */
export function withRoot<F extends FilterForm>(form: F, root: Group): F {
  return root === form.root ? form : { ...form, root, page: firstPage(form) };
}

export function firstPage({ page }: FilterForm): FilterForm['page'] {
  return page.offset === undefined && page.after === undefined
    ? page
    : page.limit === undefined
      ? {}
      : { limit: page.limit };
}

/** Replaces the last component of a trail, reusing every other branch. `added` holds any new ids. */
export function replaceAt<F extends FilterForm>(
  form: F,
  trail: readonly Component[],
  next: Component,
  added?: Component,
): F {
  if (next === trail.at(-1)) return form;
  let changed = next;
  for (let index = trail.length - 2; index >= 0; index--) {
    const parent = trail[index] as Group;
    const components = [...parent.components];
    components[components.indexOf(trail[index + 1] as Component)] = changed;
    changed = { ...parent, components };
  }
  const counter = (added ? flatten(added) : []).reduce(
    (highest, { id }) => Math.max(highest, counterIn(id)),
    counterOf(form.root),
  );
  counters.set(changed as Group, counter);
  return withRoot(form, changed as Group);
}

/** Gives a fresh id to each component whose id is empty or already used. Unchanged branches are reused. */
export function withUniqueIds<C extends Component>(root: C, nextId?: () => string): C {
  const fresh = nextId ?? idsAfter(root as Group);
  const seen = new Set<string>(['']);
  const visit = (component: Component): Component => {
    // The counter could not count on from an id this high.
    const id = seen.has(component.id) || /^c\d{15,}$/.test(component.id) ? fresh() : component.id;
    seen.add(id);
    if (component.kind !== 'group') return id === component.id ? component : { ...component, id };
    const components = component.components.map(visit);
    const same = id === component.id && components.every((child, index) => child === component.components[index]);
    return same ? component : { ...component, id, components };
  };
  return visit(root) as C;
}
