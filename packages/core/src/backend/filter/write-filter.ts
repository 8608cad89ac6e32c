// Writes a filter in any filter language. This folder makes the two-valued form (two-valued.ts), and this file hands
// it to a target part by part.
import type { Context } from '../../base/context';
import { own } from '../../base/json';
import { attempt, blame, unwrap, type Result } from '../../base/result';
import type { Executable } from '../../expression/executable';
import type { Resource } from '../../model/resource';
import type { FilterInput } from '../../query/conditions';
import { planFilter } from '../plan';
import { refuse, type StoredField } from '../stored-field';
import { all, isJunction, type Condition, type Leaf } from './condition';
import { canTest, type FilterTarget, type TestName } from './target';
import { TwoValued } from './two-valued';

const OPPOSITES = { lt: 'gte', lte: 'gt', gt: 'lte', gte: 'lt' } as const;

const ACTIONS: Readonly<Record<TestName, string>> = {
  oneOf: 'test the value of',
  compare: 'compare the order of',
  text: 'look for text in',
  pattern: 'match a pattern against',
  hasAny: 'test the items of',
  equals: 'compare the whole of',
};

/** Errors reach users, and a base filter or a calculation may read what is private. */
function shownName(part: { readonly name: string; readonly public: boolean }): string {
  return part.public ? `"${part.name}"` : 'a field that this query needs';
}

function assertReadable(target: FilterTarget<unknown>, { attribute, keys, type }: StoredField): void {
  if (keys.length && !target.innerFields) refuse(target.name, `read inside ${shownName(attribute)}`);
  if (type.storedAs && !target.freeKeys) refuse(target.name, `read an undeclared key of ${shownName(attribute)}`);
}

function writeTest<Out>(target: FilterTarget<Out>, { field, test, holds }: Leaf & { kind: 'test' }): Out {
  const { name, tests } = target;
  assertReadable(target, field);
  if (test.name === 'custom') {
    const write = own(target.operators, test.operator) ?? refuse(name, `run the operator "${test.operator}"`);
    return write(field, test.operand, holds);
  }
  if (!canTest(target, test.name, field.type)) refuse(name, `${ACTIONS[test.name]} ${shownName(field.attribute)}`);
  const ignoresCase = (test.name === 'text' || test.name === 'pattern') && test.operand.ignoreCase;
  if (ignoresCase && !canTest(target, 'ignoreCase', field.type))
    refuse(name, `ignore case in ${shownName(field.attribute)}`);
  if (test.name !== 'compare') return tests[test.name]?.(field, test.operand as never, holds) as Out;
  const { operator, value } = test.operand;
  return tests.compare?.(field, { operator: holds ? operator : OPPOSITES[operator], value }) as Out;
}

function writeRelated<Out>(target: FilterTarget<Out>, leaf: Leaf & { kind: 'related' }): Out {
  const { relationship, link } = leaf;
  const quantifier = leaf.holds ? 'some' : 'none';
  const where = (): Out | undefined =>
    leaf.where === true ? undefined : writeCondition(target, leaf.where, relationship.destination);
  if (link === true && target.related) return target.related(relationship, quantifier, where());
  if (link === true || !target.relatedThrough) return refuse(target.name, `follow ${shownName(relationship)}`);
  const join = writeCondition(target, link, relationship.through as Resource);
  return target.relatedThrough(relationship, quantifier, where(), join);
}

function writeLeaf<Out>(target: FilterTarget<Out>, leaf: Leaf, resource: Resource): Out {
  switch (leaf.kind) {
    case 'missing':
      assertReadable(target, leaf.field);
      return target.missing(leaf.field, leaf.holds);
    case 'test':
      return writeTest(target, leaf);
    case 'related':
      return writeRelated(target, leaf);
    case 'computed':
      if (!target.computed) refuse(target.name, 'run this formula, calculation or aggregate');
      return target.computed(leaf.node, resource);
  }
}

function writeCondition<Out>(target: FilterTarget<Out>, condition: Condition, resource: Resource): Out {
  if (typeof condition === 'boolean') return condition ? target.all([]) : target.any([]);
  if (!isJunction(condition)) return blame({ id: condition.id }, () => writeLeaf(target, condition, resource));
  return target[condition.kind](condition.parts.map((part) => writeCondition(target, part, resource)));
}

/** The visible rows of a resource for which `where` is true. Throws `unsupported`. */
export function writeExecutable<Out>(
  target: FilterTarget<Out>,
  resource: Resource,
  where: Executable | undefined,
  context: Context,
): Out {
  const form = new TwoValued(target, context);
  return writeCondition(target, all([form.visible(resource), form.filter(where, resource)]), resource);
}

/**
 * A filter in the target's language, with every base filter joined in. A query gives its base and search too.
 * What the target cannot say exactly is an `unsupported` error with the condition's id.
 */
export function writeFilter<Out>(target: FilterTarget<Out>, filter: FilterInput, context?: Context): Result<Out> {
  return attempt(() => {
    const plan = unwrap(planFilter(filter, context));
    return writeExecutable(target, plan.resource, plan.where, plan.context);
  });
}
