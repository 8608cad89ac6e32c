// Turns a three-valued Executable into the two-valued form, by asking of each node "where is it true?" or "where is
// it false?". `not` swaps the two questions, so no negation is left above a leaf.
import type { Context } from '../../base/context';
import { isList, own, type Json } from '../../base/json';
import { blame } from '../../base/result';
import { baseFilterOf, type Executable, type ExecutableCall } from '../../expression/executable';
import { TRUE, type Literal } from '../../expression/node';
import { pathsOf, type Path } from '../../expression/related-rows';
import type { Relationship, Resource } from '../../model/resource';
import { factsOf } from '../../operators/table';
import { compareValues } from '../../values/compare';
import { BOOLEAN, isScalar } from '../../values/families';
import { refuse } from '../stored-field';
import { all, any, complement, leavesOf, mapLeaves, type Condition } from './condition';
import { COMPARISONS, passesComparison, testField } from './leaves';
import { toScopes, type ScopeWriter } from './scopes';
import type { FilterTarget } from './target';

/** An equality or order between two known values, such as `^actor(:role) == "admin"`. Undefined for other tests. */
function answerOf(name: string, subject: Json, { value, type }: Literal): boolean | null | undefined {
  if (name === 'is_nil') return value === null ? null : (subject === null) === value;
  if (name === 'in' && isList(value)) {
    const answers = value.map((item) =>
      answerOf('eq', subject, { kind: 'literal', value: item, type: type.items ?? type }),
    );
    return answers.includes(true) || (answers.includes(null) ? null : false);
  }
  const hasNil = subject === null || value === null;
  if (factsOf(name).family === 'sameness') {
    const isSame = hasNil ? subject === value : compareValues(type, subject, value) === 0;
    return isSame === (name === 'is_not_distinct_from');
  }
  if (hasNil) return null;
  if (name === 'eq' || name === 'not_eq') return (compareValues(type, subject, value) === 0) === (name === 'eq');
  const operator = own(COMPARISONS, name);
  return operator && passesComparison(type, subject, { operator, value });
}

const crossesMany = (node: Executable): boolean => pathsOf(node).some((path) => path.some(({ many }) => many));

export class TwoValued implements ScopeWriter {
  readonly name: string;
  copies = 0;
  private readonly target: FilterTarget<unknown>;
  private readonly context: Context;
  private readonly baseFilters = new Map<Resource, Condition>();

  constructor(target: FilterTarget<unknown>, context: Context) {
    this.name = target.name;
    this.target = target;
    this.context = context;
  }

  /** Where a whole filter is true. It shares its related records with no other. */
  filter(node: Executable | undefined, resource: Resource): Condition {
    if (!node) return true;
    const condition = this.where(node, true, resource);
    const staysWhole = leavesOf(condition).some((leaf) => leaf.kind === 'computed' && crossesMany(leaf.node));
    if (!staysWhole) return toScopes(condition, this);
    // In a scope of its own, so that a negation around it is not tried on each choice of records.
    return this.computed(
      { kind: 'exists', quantifier: 'some', from: [], path: [], condition: node, type: BOOLEAN },
      true,
    );
  }

  visible(resource: Resource): Condition {
    const condition = this.baseFilters.get(resource) ?? this.filter(baseFilterOf(resource, this.context), resource);
    this.baseFilters.set(resource, condition);
    return condition;
  }

  some(relationship: Relationship, given: Condition, id?: string): Condition {
    const where = all([this.visible(relationship.destination), given]);
    const link = !relationship.through || this.visible(relationship.through);
    return where && link && { kind: 'related', path: [], id, relationship, where, link, holds: true };
  }

  private where(node: Executable, holds: boolean, resource: Resource): Condition {
    const { id } = node;
    if (id === undefined) return this.whereNode(node, holds, resource);
    const condition = blame({ id }, () => this.whereNode(node, holds, resource));
    return mapLeaves(condition, (leaf) => ({ ...leaf, id: leaf.id ?? id }));
  }

  private whereNode(node: Executable, holds: boolean, resource: Resource): Condition {
    switch (node.kind) {
      case 'literal':
        return node.value === holds;
      case 'not':
        return this.where(node.operand, !holds, resource);
      case 'and':
      case 'or': {
        const parts = node.operands.map((operand) => this.where(operand, holds, resource));
        return (node.kind === 'and') === holds ? all(parts) : any(parts);
      }
      case 'exists': {
        const isEvery = node.quantifier === 'every';
        return this.scope(node, node.condition, { failing: isEvery, holds: holds !== isEvery });
      }
      case 'aggregate':
        if (node.aggregate !== 'exists' || node.value) return this.computed(node, holds);
        return this.scope(node, node.filter, { failing: false, holds });
      case 'ref':
        if (node.field.kind !== 'attribute') return this.computed(node, holds);
        return testField(this.target, 'eq', [node, TRUE], holds);
      case 'call':
        return this.call(node, holds, resource) ?? this.computed(node, holds);
    }
  }

  /** Whether (`holds`) a record along `path` passes the condition, or with `failing` does not. */
  private scope(
    { from, path }: { readonly from: Path; readonly path: Path },
    condition: Executable | undefined,
    { failing, holds }: { readonly failing: boolean; readonly holds: boolean },
  ): Condition {
    const passes = this.filter(condition, (path.at(-1) as Relationship).destination);
    const found = path.reduceRight((where, step) => this.some(step, where), failing ? complement(passes) : passes);
    return mapLeaves(holds ? found : complement(found), (leaf) => ({ ...leaf, path: from }));
  }

  /** Undefined unless it is an operator with a known value on one side. */
  private call(node: ExecutableCall, holds: boolean, resource: Resource): Condition | undefined {
    const { name } = node;
    const [subject, operand] = node.args;
    const operator = resource.operators.get(name);
    if (!operator || !subject || !operand) return undefined;
    if (operand.kind !== 'literal') {
      const { swapped } = factsOf(name);
      if (subject.kind !== 'literal' || !swapped) return undefined;
      return this.call({ ...node, name: swapped, args: [operand, subject] }, holds, resource);
    }
    if (subject.kind === 'ref' && subject.field.kind === 'attribute')
      return testField(this.target, name, [subject, operand], holds);
    if (operator.custom || !isScalar(subject.type)) return undefined;
    if (subject.kind === 'literal') {
      const type = subject.type.type === 'ci_string' ? subject.type : operand.type;
      const answer = answerOf(name, subject.value, { ...operand, type });
      return answer === undefined ? undefined : answer === holds;
    }
    if (subject.type.type !== 'boolean') return undefined;
    // A condition that is used as a value has three values to try.
    const is = (truth: boolean): Condition => this.where(subject, truth, resource);
    const [ifTrue, ifFalse, ifNil] = [true, false, null].map((truth) => answerOf(name, truth, operand) === holds);
    if (ifNil) return all([ifTrue || complement(is(true)), ifFalse || complement(is(false))]);
    return any([!!ifTrue && is(true), !!ifFalse && is(false)]);
  }

  private computed(node: Executable, holds: boolean): Condition {
    if (crossesMany(node) && !this.target.computesPaths)
      refuse(this.name, 'compute with a to-many path outside a scope');
    return { kind: 'computed', path: [], node: holds ? node : { kind: 'not', operand: node, type: BOOLEAN } };
  }
}
