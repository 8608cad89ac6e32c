// Checks a sort against what a transport can send.

import { fail, isBestMatch, resolveSort } from '@filterform/core/internal';
import type { Field, JsonObject, Resource, Sort } from 'filterform';

export interface SortKey {
  readonly field: Field;
  readonly arguments: JsonObject;
  readonly descending: boolean;
  /** Nils go where they would not by default: first when ascending, last when descending. */
  readonly flipsNils: boolean;
}

export interface SortRules {
  readonly label: string;
  readonly nils: boolean;
  readonly arguments: boolean;
  /** A query's sort comes after the one that the action sets, and not before it. */
  readonly followsActionSort: boolean;
}

export function flipsNils({ direction, nils }: Sort): boolean {
  return nils === (direction === 'asc' ? 'first' : 'last');
}

export function refuseSort({ label }: SortRules, { field }: Sort, why: string): never {
  return fail('unsupported', `${label} cannot sort by "${field}": ${why}.`, { culprit: field });
}

export function toSortKeys(resource: Resource, sort: readonly Sort[], rules: SortRules): SortKey[] {
  return sort.map((by) => {
    if (isBestMatch(resource, by)) refuseSort(rules, by, 'Ash has no order by best match. Sort by a field');
    const ref = resolveSort(resource, by);
    if (ref.path.length > 0 || ref.steps.length > 0) {
      refuseSort(rules, by, 'it sorts by a resource’s own fields only. Define a calculation for it on the server');
    }
    if (ref.field.kind === 'aggregate' && ref.field.definition.kind === 'avg') {
      refuseSort(rules, by, 'Ash fails on a sort by an average. Define a calculation for it on the server');
    }
    if (ref.type.ordered) {
      refuseSort(rules, by, 'Ash does not know the order of its values. Sort by a calculation that ranks them');
    }
    const usesDefaults = Object.entries(ref.arguments).every(
      ([name, value]) => ref.field.arguments?.get(name)?.default === value,
    );
    if (!rules.arguments && !usesDefaults) refuseSort(rules, by, 'it cannot pass arguments. Choose another field');
    if (!rules.nils && flipsNils(by)) refuseSort(rules, by, 'it cannot place empty values. Leave "nils" out');
    return {
      field: ref.field,
      arguments: ref.arguments,
      descending: by.direction === 'desc',
      flipsNils: flipsNils(by),
    };
  });
}

/** Breaks ties by the key. */
export function endingWithKey({ primaryKey, fields }: Resource, sort: readonly Sort[]): Sort[] {
  const missing = primaryKey.filter((name) => {
    const field = fields.get(name);
    return field?.public && field.sortable && !sort.some((by) => by.field === name);
  });
  return [...sort, ...missing.map((field): Sort => ({ field, direction: 'asc' }))];
}
