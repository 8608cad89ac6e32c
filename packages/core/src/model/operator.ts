// What an operator is. The built-in ones are listed in operators/table.ts.

import type { CustomOperator } from './definition';
import type { ValueType } from './resource';

/** One value, a list, an inclusive pair, a boolean, or a date window. */
export type ValueShape = 'single' | 'list' | 'pair' | 'flag' | 'window';

/** A test of a field against a value. Its result is true, false or nil. */
export interface Operator {
  readonly name: string;
  readonly label: string;
  readonly shape: ValueShape;
  /** A derived operator is rewritten into primitive ones before any back end sees it. */
  readonly derived: boolean;
  readonly fits: (field: ValueType) => boolean;
  /** The type of its value, or of each one in a list or pair. */
  readonly operand: (field: ValueType) => ValueType;
  readonly custom?: CustomOperator;
}
