// Which conditions a list of ticks can show. One is shown only if the ticks would select exactly the same rows.
import { factsOf, isText, type Node } from '@filterform/core/internal';
import type { Json, OperatorName, Relationship } from 'filterform';
import type { FacetField } from './facet-field';
import { comparisonOn, type Comparison } from './top-level';

/** A condition that is true exactly when a row has any, all or none of some values. Nil stands for "(Empty)". */
export interface ValueTest {
  readonly kind: 'any' | 'all' | 'none';
  readonly values: readonly Json[];
}

/** The relationships of the scopes around a node. */
type Prefix = readonly Relationship[];

/** Whether the field can be nil where a condition reads it. */
function mayBeNil({ ref }: FacetField): boolean {
  return ref.field.allowNil || ref.field.kind !== 'attribute' || ref.path.length + ref.steps.length > 0;
}

/** For operators that ignore nil: among their values it matches no row, so it is not "(Empty)". */
function anyButEmpty(values: readonly Json[]): ValueTest | undefined {
  return values.includes(null) ? undefined : { kind: 'any', values };
}

function readComparison(field: FacetField, { operator, value }: Comparison): ValueTest | undefined {
  const { type } = field.ref;
  const values = factsOf(operator).shape === 'list' ? (value as readonly Json[]) : [value];
  // These look at an array as a whole, while ticks are about its items.
  const seesWholeArray = operator === 'eq' || operator === 'not_eq' || operator === 'is_not' || operator === 'is_nil';
  if (type.items && (seesWholeArray || factsOf(operator).family === 'sameness')) return undefined;

  switch (operator as OperatorName) {
    case 'any_of':
    case 'type_in':
    case 'is_not_distinct_from':
      return { kind: 'any', values };
    case 'eq':
    case 'in':
    case 'has':
    case 'intersects':
      return anyButEmpty(values);
    case 'has_all':
      return { kind: 'all', values };
    case 'not_in':
    case 'is_not':
    case 'is_distinct_from':
      return { kind: 'none', values };
    case 'not_eq':
      // It leaves out the rows without a value as well.
      return value === null ? undefined : { kind: 'none', values: mayBeNil(field) ? [value, null] : values };
    case 'is_nil':
      return { kind: value ? 'any' : 'none', values: [null] };
    case 'is_empty':
      return { kind: value ? 'any' : 'none', values: isText(type) ? [null, ''] : [null] };
    default:
      return undefined;
  }
}

function readNegation(field: FacetField, operand: Node, prefix: Prefix): ValueTest | undefined {
  const denied = valueTestOf(field, operand, prefix);
  if (denied?.kind !== 'any') return undefined;
  const isNeverNil =
    operand.kind === 'exists' || comparisonOn(field, operand, prefix)?.operator === 'is_not_distinct_from';
  if (isNeverNil || !mayBeNil(field) || denied.values.includes(null)) return { kind: 'none', values: denied.values };
  // For a row without a value the operand is nil, and so is its negation. That excludes "(Empty)" too.
  return field.many ? undefined : { kind: 'none', values: [...denied.values, null] };
}

/** Alternatives that each include some values include them all. */
function readAlternatives(tests: readonly (ValueTest | undefined)[]): ValueTest | undefined {
  if (!tests.every((test) => test?.kind === 'any')) return undefined;
  return { kind: 'any', values: tests.flatMap((test) => test?.values ?? []) };
}

function readNode(field: FacetField, node: Node, prefix: Prefix): ValueTest | undefined {
  if (node.kind === 'not') return readNegation(field, node.operand, prefix);
  if (node.kind === 'exists') {
    const inner = node.condition && valueTestOf(field, node.condition, [...prefix, ...node.from, ...node.path]);
    if (inner?.kind !== 'any' || node.quantifier === 'every' || !field.scope.length) return undefined;
    return { kind: node.quantifier === 'some' ? 'any' : 'none', values: inner.values };
  }
  if ('operands' in node) {
    const tests = node.operands.map((operand) => valueTestOf(field, operand, prefix));
    if (tests.length === 1) return tests[0];
    return node.kind === 'or' ? readAlternatives(tests) : undefined;
  }
  const comparison = comparisonOn(field, node, prefix);
  return comparison && readComparison(field, comparison);
}

/** What a condition says of a field's values. Undefined if ticks cannot say the same. */
export function valueTestOf(field: FacetField, node: Node, prefix: Prefix = []): ValueTest | undefined {
  const test = readNode(field, node, prefix);
  if (!test?.values.length) return undefined;
  // "Some scan is not at the dock" is about one related row, while a ticked "none" or "all" is about them all.
  const isBare = node.kind === 'call' || (node.kind === 'not' && node.operand.kind !== 'exists');
  const isAboutOneRow = isBare && field.scope.length > 0;
  return isAboutOneRow && test.kind !== 'any' ? undefined : test;
}
