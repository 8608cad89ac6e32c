// The fields last chosen for a resource, kept in `localStorage`. If that is missing, full or corrupt, there are none.
import { isList, toTarget } from '@filterform/core/internal';
import type { Resource, Target } from 'filterform';
import { namesOf } from './field-info';

const KEPT = 3;

const storageKey = ({ name }: Resource): string => `filterform:recent-fields:${name}`;

/** The latest first. They may name fields that the schema no longer has. */
export function recentFields(resource: Resource): Target[] {
  try {
    const saved: unknown = JSON.parse(localStorage.getItem(storageKey(resource)) ?? '[]');
    const names = isList(saved) ? saved.filter((name) => typeof name === 'string') : [];
    return [...new Set(names)].slice(0, KEPT).map((field) => toTarget(resource, { field }));
  } catch {
    return [];
  }
}

export function rememberField(resource: Resource, target: Target): void {
  const names = [target, ...recentFields(resource)].map((each) => namesOf(each).join('.'));
  try {
    localStorage.setItem(storageKey(resource), JSON.stringify([...new Set(names)].slice(0, KEPT)));
  } catch {
    return;
  }
}
