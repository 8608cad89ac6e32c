/** How many related records must pass a scope's conditions. */
export type Quantifier = 'some' | 'none' | 'every';

/** What a source can run. The interface offers nothing else. An absent member means no restriction. */
export interface Capabilities {
  /** Primitive and custom operators. A derived one is offered when all that it is rewritten to are listed. */
  readonly operators?: readonly string[];
  /** Replaces `operators` for fields of these types. */
  readonly operatorsByType?: Readonly<Record<string, readonly string[]>>;
  readonly scopes?: readonly Quantifier[];
  readonly formulas?: boolean;
  /** Conditions inside embedded values, maps and unions. */
  readonly innerFields?: boolean;
  /** Sorting by a related record's field. */
  readonly relatedSort?: boolean;
  /** Choosing whether nils sort first or last. */
  readonly nilSort?: boolean;
}
