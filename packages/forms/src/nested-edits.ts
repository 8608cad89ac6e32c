// Adds, removes and moves nested forms, and switches a union's member.

import { isList, isPlainRecord, mapValues } from '@filterform/core/internal';
import { get, type FieldValues, type UseFormReturn } from 'react-hook-form';
import type { FormSetup, NestedEdits } from './form-setup';
import type { Shape } from './model/shape';
import { switchedValues } from './model/shared-parts';
import { memberValues, partsAt, recordOf, shapeAt, splitPath, toFormValue } from './model/values';

type Methods = Pick<
  UseFormReturn<FieldValues, unknown, unknown>,
  'getValues' | 'setValue' | 'unregister' | 'clearErrors'
>;

/** react-hook-form changes its values in place. Jest's jsdom has no `structuredClone`. */
function copyOf(value: unknown): unknown {
  if (isList(value)) return value.map(copyOf);
  return isPlainRecord(value) ? mapValues(value, copyOf) : value;
}

export function createNestedEdits(
  root: Shape,
  methods: Methods,
  lists: FormSetup['lists'],
  setAside: Map<string, unknown>,
): NestedEdits {
  const { getValues, setValue, unregister, clearErrors } = methods;
  const find = (path: string): { name: string; shape: Shape; value: unknown } => {
    const name = splitPath(path).join('.');
    return { name, shape: shapeAt(root, getValues(), name), value: get(getValues(), name) };
  };

  /** The old inputs go with their errors and touched state, so that new ones of the same name start clean. */
  function replace(path: string, next: unknown): void {
    const { name, shape, value } = find(path);
    const old = [...partsAt(shape, value).keys()].map((key) => `${name}.${key}`);
    if (old.length) unregister(old, { keepDefaultValue: true, keepValue: true });
    setValue(name, next, { shouldDirty: true });
    clearErrors(name);
  }

  function changeList(
    name: string,
    mounted: (list: NonNullable<ReturnType<FormSetup['lists']['get']>>) => void,
    change: (items: unknown[]) => void,
  ): void {
    // Positions change, so what was set aside under them would come back in the wrong item.
    for (const key of setAside.keys()) if (key.startsWith(`${name}.`)) setAside.delete(key);
    const list = lists.get(name);
    if (list) return mounted(list);
    const current: unknown = get(getValues(), name);
    const items = isList(current) ? [...current] : [];
    change(items);
    setValue(name, items, { shouldDirty: true });
  }

  function positionOf(path: string): { list: string; index: number } | undefined {
    const keys = splitPath(find(path).name);
    const list = keys.slice(0, -1).join('.');
    return shapeAt(root, getValues(), list).kind === 'list' ? { list, index: Number(keys.at(-1)) } : undefined;
  }

  return {
    addForm(path, { data = {}, index } = {}) {
      const { name, shape, value } = find(path);
      if (shape.kind === 'value') throw new Error(`"${path}" holds a plain value. Use setValue.`);
      const fresh = (part: Shape): unknown =>
        part.kind === 'union' && !Object.keys(recordOf(data)).length && typeof data === 'object'
          ? memberValues(part, [...part.members.keys()][0] ?? null)
          : toFormValue(part, data);
      if (shape.kind !== 'list') return replace(name, fresh(shape));
      const item = fresh(shape.item);
      const at = index ?? (isList(value) ? value.length : 0);
      changeList(
        name,
        (list) => list.insert(at, item, { shouldFocus: false }),
        (items) => items.splice(at, 0, item),
      );
    },
    removeForm(path) {
      const position = positionOf(path);
      if (!position) return replace(path, toFormValue(find(path).shape, null));
      const { list: name, index } = position;
      changeList(
        name,
        (list) => list.remove(index),
        (items) => items.splice(index, 1),
      );
    },
    moveForm(path, to) {
      const position = positionOf(path);
      if (!position) throw new Error(`"${path}" is not an item of a list.`);
      const { list: name, index } = position;
      const target = Math.max(0, Math.min(to, (find(name).value as unknown[]).length - 1));
      changeList(
        name,
        (list) => list.move(index, target),
        (items) => items.splice(target, 0, ...items.splice(index, 1)),
      );
    },
    setUnionType(path, member) {
      const { name, shape, value } = find(path);
      if (shape.kind !== 'union') throw new Error(`"${path}" is not a union.`);
      if (member !== null && !shape.members.has(member))
        throw new Error(`"${path}" has no member "${member}". Use one of: ${[...shape.members.keys()].join(', ')}.`);
      const current = recordOf(value)._union_type;
      if (current === member && member !== null) return;
      if (typeof current === 'string') setAside.set(`${name}.${current}`, copyOf(value));
      replace(name, switchedValues(shape, recordOf(copyOf(value)), member, setAside.get(`${name}.${member ?? ''}`)));
    },
  };
}
