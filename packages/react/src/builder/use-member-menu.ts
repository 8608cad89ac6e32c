'use client';
import { chooseMember } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useCondition } from './use-condition';

/** The menu of a union's members. */
export interface MemberMenuState {
  /** Empty unless the field is a union. */
  readonly options: readonly { readonly name: string; readonly label: string }[];
  /** The `_union_type`. Undefined while the predicate tests the union as a whole. */
  readonly selected: string | undefined;
  /** Keeps the inner field, the operator and the value where the new member has them too. */
  readonly choose: (name: string | undefined) => void;
}

/** The members that a condition on a union can switch between. `id` is as for `usePredicate`. */
export function useMemberMenu(filter: Filter, id: string): MemberMenuState {
  const condition = useCondition(filter, id);
  const members = [...(condition?.field.ref?.field.members?.values() ?? [])];
  return {
    options: members.filter((member) => member.public && member.filterable),
    selected: condition?.outline._union_type,
    choose(name) {
      if (condition && !condition.outline.locked) chooseMember(condition, id, name);
    },
  };
}
