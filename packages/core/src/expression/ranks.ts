// Rewrites comparisons on an ordered enum as lists of the values that pass, which every back end can run.

import type { Json } from '../base/json';
import { fail } from '../base/result';
import { factsOf } from '../operators/table';
import { compareValues } from '../values/compare';
import { arrayOf } from '../values/families';
import { call, literal, logic, nameInMessage, type Node } from './node';

function passes(name: string, order: number): boolean {
  if (order === 0) return name.endsWith('_or_equal');
  return order < 0 === name.startsWith('less');
}

function listPassing(name: string, subject: Node, bound: Json): Node {
  const { type } = subject;
  const passing = (type.values ?? []).filter((value) => passes(name, compareValues(type, value, bound)));
  if (passing.length) return call('in', [subject, literal(passing, arrayOf(type))]);
  // `in []` is false even of nil, where a comparison is unknown.
  return logic(
    'and',
    ['eq', 'not_eq'].map((test) => call(test, [subject, literal(bound, type)])),
  );
}

/** A primitive operator's call, unless it compares the order of an ordered enum. */
export function comparison(name: string, args: readonly Node[]): Node {
  const { family, swapped = name } = factsOf(name);
  const ranked = family === 'order' && args.find(({ kind, type }) => type.ordered && kind !== 'literal');
  if (!ranked) return call(name, args);
  const other = args[args[0] === ranked ? 1 : 0];
  if (other?.kind !== 'literal')
    fail('unsupported', `${nameInMessage(ranked)} has an order of its own. Compare it with one of its values.`);
  return other.value === null
    ? call(name, args)
    : listPassing(args[0] === ranked ? name : swapped, ranked, other.value);
}
