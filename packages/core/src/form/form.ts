// A form is a filter as a person edits it: plain JSON that may be unfinished or wrong. This folder edits it (`edits`),
// checks it into an Expression (`check`), and reads and writes it as params and text.
import type { Json, JsonObject } from '../base/json';
import type { FilterError } from '../base/result';
import type { Quantifier } from '../model/capabilities';
import type { Resource } from '../model/resource';
import type { Sort } from '../model/sort';

/** What every group, predicate and formula has. */
export interface Flags {
  readonly negated: boolean;
  /** A disabled component stays in the form and is left out of the filter. */
  readonly enabled: boolean;
  /** The app set this component, and the interface does not let users change it. */
  readonly locked: boolean;
}

/** The relationships that a group goes through, and whether some, none or every record there must pass. */
export interface GroupScope {
  readonly path: readonly string[];
  readonly quantifier: Quantifier;
}

/** Conditions that are joined by `and` or `or`. With a `scope` they test one related record at a time. */
export interface Group extends Flags {
  readonly kind: 'group';
  readonly id: string;
  readonly operator: 'and' | 'or';
  readonly components: readonly Component[];
  /** Makes the components conditions on one related row. */
  readonly scope?: GroupScope;
}

/** What a predicate tests. */
export interface Target {
  /** Relationships. */
  readonly path: readonly string[];
  readonly field?: string;
  /** The member of a union field. */
  readonly _union_type?: string;
  /** Inside an embedded value, a map, an array or the member. A nested union's member is a step too. */
  readonly atPath?: readonly (string | number)[];
  readonly arguments?: JsonObject;
}

/** One condition: a field, an operator and a value. */
export interface Predicate extends Flags, Target {
  readonly kind: 'predicate';
  readonly id: string;
  readonly operator: string;
  /** As given. Without a value, or without a field, the predicate is unfinished. */
  readonly value?: Json;
}

/** A condition that is written as text, such as `weight * 2 > limit`. */
export interface Formula extends Flags {
  readonly kind: 'formula';
  readonly id: string;
  readonly text: string;
  /** Set when saved input could not be read. `text` then holds that input, and editing it clears this. */
  readonly problem?: Pick<FilterError, 'code' | 'message'>;
}

/** One part of a form's tree of conditions. */
export type Component = Group | Predicate | Formula;

/** A sort in a form, where it has an id. */
export interface Sorter extends Sort {
  readonly id: string;
}

/** The page that a form is on: an `offset`, or a cursor in `after`. */
export interface FormPage {
  readonly limit?: number;
  readonly offset?: number;
  /** A cursor from an earlier reply's `next`. */
  readonly after?: string;
}

/** An immutable filter that is being edited. All but `resource` is plain JSON. */
export interface FilterForm<R extends Resource = Resource> {
  readonly resource: R;
  readonly root: Group;
  readonly sort: readonly Sorter[];
  readonly search: string;
  readonly page: FormPage;
  /** Removing a group's last component removes the group too. */
  readonly removeEmptyGroups?: boolean;
  /** The number of the highest generated id, set when its component is removed so that it is not given again. It is not saved. */
  readonly lastId?: number;
}

/** The saved format. */
export interface FilterParams extends Omit<FilterForm, 'resource' | 'lastId'> {
  readonly version: 1;
}

export const PLAIN: Flags = { negated: false, enabled: true, locked: false };
