/** How many related records must pass a scope's conditions. */
export type Quantifier = 'some' | 'none' | 'every';

/** What a source can run. The interface offers nothing else. An absent member means no restriction. */
export interface Capabilities {
  /** A derived operator is offered when it is listed, or when all that it is rewritten to are. */
  readonly operators?: readonly string[];
  /** Replaces `operators` for fields of these types. */
  readonly operatorsByType?: Readonly<Record<string, readonly string[]>>;
  readonly scopes?: readonly Quantifier[];
  readonly formulas?: boolean;
  /** Conditions and sorts on calculations and aggregates. */
  readonly computedFields?: boolean;
  /** Single calculations and aggregates that it cannot compute, each as `resource.field`. */
  readonly withoutFields?: readonly string[];
  /** Conditions inside embedded values, maps and unions. */
  readonly innerFields?: boolean;
  /** Sorting by a related record's field. */
  readonly relatedSort?: boolean;
  /** Choosing whether nils sort first or last. */
  readonly nilSort?: boolean;
  /** The sort `_match`. Unlike the others it is opt-in: the sort editor offers it only where this is true. */
  readonly bestMatch?: boolean;
  /** Groups inside the root. */
  readonly groups?: boolean;
  /** Groups that match any of their conditions, the root included. */
  readonly or?: boolean;
  /** `not`, and negative operators such as "is not" unless `operators` lists them. */
  readonly negation?: boolean;
  /** More than one condition on a field. */
  readonly repeatedFields?: boolean;
  /** "(Empty)" among the values, and "is empty" unless `operators` lists it. */
  readonly empty?: boolean;
  /** The toolbar's search box. */
  readonly search?: boolean;
}
