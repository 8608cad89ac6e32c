// The lines of one condition's operator menu, but for their wording.
import { own } from '@filterform/core/internal';
import type { Capabilities, OperatorName, Resource } from 'filterform';
import { isTicked, type FieldInfo } from '../fields/field-info';
import { isSameChoice, positiveOf, type OperatorChoice } from './operator-choices';
import { offeredOperators, type OfferedOperator } from './operator-menus';

interface OperatorLine extends OfferedOperator {
  readonly key: string;
  readonly symbol: string | undefined;
  readonly selected: boolean;
}

const SYMBOLS: Readonly<Record<string, string>> = {
  eq: '=',
  is_not: '≠',
  greater_than: '>',
  greater_than_or_equal: '≥',
  less_than: '<',
  less_than_or_equal: '≤',
} satisfies Partial<Record<OperatorName, string>>;

/** Seen `throughScope`, a negative operator needs the quantifier `none`. */
export function operatorLines(
  resource: Resource,
  field: FieldInfo,
  capabilities: Capabilities,
  { operator, variant }: OperatorChoice,
  throughScope: boolean,
): OperatorLine[] {
  const current = { operator, variant };
  const canDeny = !throughScope || capabilities.scopes?.includes('none') !== false;
  return offeredOperators(resource, field, capabilities, current)
    .map((choice) => ({
      ...choice,
      key: choice.variant === undefined ? choice.operator : `${choice.operator} ${choice.variant}`,
      symbol: isTicked(field) ? undefined : own(SYMBOLS, choice.operator),
      selected: isSameChoice(choice, current),
    }))
    .filter((line) => canDeny || line.selected || !positiveOf(line.operator));
}
