// Roughly the work that a query takes for each row, in the units of the `complexity` limit.
import { fail, isList, searchFields, searchTerms, toJsonText, type Call, type Node } from '@filterform/core/internal';
import type { Query, Resource } from 'filterform';
import { operandsOf } from 'filterform/backend';

const CHARACTERS_PER_UNIT = 100;
/** A search term is tested against every search field, with a test that is cheaper than most. */
const SEARCH_FIELDS_PER_UNIT = 4;
const LONGEST_SEPARATOR = 10;
/** A derived operator is rewritten to primitive ones, which repeat its subject up to this often. */
const DERIVED_REPEATS = 3;

const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);

/** What a value adds by its length alone. */
const lengthUnits = (value: unknown): number => Math.floor(toJsonText(value).length / CHARACTERS_PER_UNIT);

/** One for each item, and more for a long one. */
export function weightOfAll(items: readonly unknown[]): number {
  return sum(items.map((item) => 1 + lengthUnits(item)));
}

function hasStringJoin(node: Node): boolean {
  return (node.kind === 'call' && node.name === 'string_join') || operandsOf(node).some(hasStringJoin);
}

/** `string_join` is the one function whose result can be many times as long as its arguments. */
function assertModestJoin({ args: [list, separator] }: Call): void {
  const text = separator?.kind === 'literal' ? separator.value : undefined;
  const isShort = !separator || (typeof text === 'string' && text.length <= LONGEST_SEPARATOR);
  if (isShort && !(list && hasStringJoin(list))) return;
  const rule = `only with a plain separator of up to ${LONGEST_SEPARATOR} characters, and not inside itself`;
  fail('limit_exceeded', `This server runs "string_join" ${rule}. Simplify the formula.`);
}

function complexityOfCall(resource: Resource, call: Call): number {
  if (call.name === 'string_join') assertModestJoin(call);
  const ofArguments = call.args.map((argument) => complexityOfNode(resource, argument));
  const operator = resource.operators.get(call.name);
  if (!operator) return 1 + ofArguments.length + sum(ofArguments);

  const [ofSubject = 0, ofValue = 0] = ofArguments;
  const [, value] = call.args;
  const list = value?.kind === 'literal' && isList(value.value) ? value.value : undefined;
  if (list && call.name === 'has_all') return Math.max(1, list.length) * (1 + ofSubject);
  // A list of options is looked up, not walked, so its length is free.
  const isLookup = list && operator.shape === 'list';
  return 1 + ofSubject * (operator.derived ? DERIVED_REPEATS : 1) + (isLookup ? 0 : ofValue);
}

function complexityOfNode(resource: Resource, node: Node): number {
  switch (node.kind) {
    case 'literal':
      return lengthUnits(node.value);
    case 'ref':
      return lengthUnits(node.arguments);
    case 'exists':
      return 1 + (node.condition ? complexityOfNode(resource, node.condition) : 0);
    case 'call':
      return complexityOfCall(resource, node);
    default: {
      const ofOperands = operandsOf(node).map((operand) => complexityOfNode(resource, operand));
      // Bare fields and constants cost nothing alone, so the joints between them count.
      return Math.max(ofOperands.length - 1, sum(ofOperands));
    }
  }
}

export function complexityOf(resource: Resource, { base, filter, search, sort = [] }: Query): number {
  const ofConditions = [base, filter].map((part) => (part ? complexityOfNode(resource, part.root) : 0));
  const ofSearch = weightOfAll(searchTerms(search)) * Math.ceil(searchFields(resource).length / SEARCH_FIELDS_PER_UNIT);
  return sum(ofConditions) + ofSearch + weightOfAll(sort.map((sorter) => sorter.arguments));
}
