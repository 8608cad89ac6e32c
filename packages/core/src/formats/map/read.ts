// Reads an Ash filter map into a checked tree.
import { buildCondition } from '../../expression/condition';
import { FALSE, join, logic, not, TRUE, type Expression, type Node, type Ref } from '../../expression/node';
import { destinationOf, resolvePath, resolveReference, type Segment } from '../../expression/reference';
import { indexedItems, isList, isPlainRecord, quote } from '../../base/json';
import { withinLimit } from '../../base/limits';
import { longName } from '../../operators/table';
import { attempt, fail, type Result } from '../../base/result';
import type { Relationship, Resource } from '../../model/resource';
import { isText } from '../../values/families';

interface MapLevel {
  readonly resource: Resource;
  readonly path: readonly Relationship[];
  readonly groups: number;
  readonly negations: number;
  readonly tally: { components: number };
}

function count({ tally }: MapLevel, components: number): void {
  tally.components += components;
  withinLimit('components', tally.components);
}

function deeper(level: MapLevel, key: 'groups' | 'negations'): MapLevel {
  withinLimit('levels of nesting', level[key]);
  return { ...level, [key]: level[key] + 1 };
}

function resolve({ resource, path }: MapLevel, ...rest: Segment[]): Ref {
  return resolveReference({ resource }, [...path.map(({ name }) => ({ key: name })), ...rest]);
}

function readTest({ resource }: MapLevel, ref: Ref, operator: string, value: unknown): Node {
  // Ash reads "" as nil for a type that cannot hold it.
  const blank =
    value === '' &&
    !isText(ref.type.items ?? ref.type) &&
    resource.operators.get(longName(operator))?.shape === 'single';
  return buildCondition({ resource }, ref, operator, blank ? null : value);
}

function readField(level: MapLevel, key: string, given: unknown): Node[] {
  if (!isPlainRecord(given)) {
    const ref = resolve(level, { key });
    return isList(given) && !given.length ? [] : [readTest(level, ref, 'eq', given)];
  }
  const { at_path: atPath = [], input, ...tests } = given;
  if (!isList(atPath) || !atPath.every((step) => typeof step === 'string' || typeof step === 'number')) {
    fail('no_such_operator', `"at_path" of ${quote(key)} must be a list of keys, such as ["material"].`, {
      culprit: key,
    });
  }
  withinLimit('levels of nesting', atPath.length);
  const ref = resolve(
    level,
    { key, arguments: input },
    ...atPath.map((step): Segment => ({ key: step, only: 'stored' })),
  );
  const entries = Object.entries(tests);
  count(level, Math.max(0, entries.length - 1));
  return entries.length
    ? entries.map(([operator, value]) => readTest(level, ref, operator, value))
    : [readTest(level, ref, 'eq', true)];
}

/** Where one key names the related row, Ash takes an operator under the relationship as a test of that key. */
function takesOperators({ type, destination, destinationAttribute }: Relationship): boolean {
  return (
    type !== 'many_to_many' && destination.primaryKey.length === 1 && destination.primaryKey[0] === destinationAttribute
  );
}

function readGroup(level: MapLevel, kind: 'and' | 'or', given: unknown): Node {
  const operands = indexedItems(given) ?? (isPlainRecord(given) ? [given] : []);
  if (!operands.length)
    fail('invalid_filter', `"${kind}" needs a list of one or more filters, not ${quote(given)}.`, { culprit: kind });
  const inner = deeper(level, 'groups');
  count(level, operands.length);
  return logic(
    kind,
    Array.from(operands, (operand) => readFilter(inner, operand)),
  );
}

function readEntry(level: MapLevel, key: string, given: unknown): Node[] {
  if (key === 'and' || key === 'or') return [readGroup(level, key, given)];
  if (key === 'not') return [not(readFilter(deeper(level, 'negations'), given))];
  const { resource, path } = level;
  const { relationships, fields, operators } = destinationOf(resource, path);
  if (relationships.get(key)?.public) {
    const related = { ...level, path: resolvePath({ resource }, [...path.map(({ name }) => name), key]) };
    return [
      typeof given === 'object' && given ? readFilter(related, given) : readTest(level, resolve(related), 'eq', given),
    ];
  }
  const last = path.at(-1);
  if (last && takesOperators(last) && !fields.get(key)?.public && operators.has(longName(key))) {
    return [readTest(level, resolve(level), key, given)];
  }
  return readField(level, key, given);
}

function readFilter(level: MapLevel, filter: unknown): Node {
  if (typeof filter === 'boolean') return filter ? TRUE : FALSE;
  if (isList(filter)) return filter.length ? readGroup(level, 'and', filter) : TRUE;
  if (!isPlainRecord(filter))
    fail('invalid_filter', `${quote(filter)} is not a filter. Give an object, such as {"field": {"eq": 1}}.`, {
      culprit: filter,
    });
  const entries = Object.entries(filter);
  count(level, Math.max(0, entries.length - 1));
  const inner = entries.length > 1 ? deeper(level, 'groups') : level;
  return join(
    'and',
    entries.flatMap(([key, given]) => readEntry(inner, key, given)),
  );
}

/** Reads an Ash filter map as user input: private fields do not exist for it. */
export function parseFilterMap<R extends Resource>(resource: R, map: unknown): Result<Expression<R>> {
  return attempt(() => ({
    resource,
    root: readFilter({ resource, path: [], groups: 0, negations: 0, tally: { components: 0 } }, map),
  }));
}
