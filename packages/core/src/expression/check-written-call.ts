// Checks a call as it is written in text: finds what its name means, and checks its arguments in order.

import { own, quote } from '../base/json';
import { reservedRole } from '../operators/reserved';
import { longName } from '../operators/table';
import { blame, fail, FilterFailure, toCulprit } from '../base/result';
import { failUnknown } from '../base/suggest';
import type { Syntax, SyntaxOf } from '../syntax/syntax';
import { BUILT_IN_TYPES } from '../values/families';
import { assertArity, checkChoice, checkFunction, checkOperator, FUNCTIONS } from './check-call';
import { checkAccess } from './check-path';
import { coerce } from './coerce';
import { TRUE, type Node } from './node';
import type { TextLookup } from './text-lookup';
import { assertQuoted } from './unquoted';

/** Calls that Ash has and text does not. Names that start with `range_` are of this kind too. */
const SERVER_ONLY = [
  'parent',
  'fragment',
  'lazy',
  'error',
  'composite_type',
  'cond',
  'count',
  'sum',
  'min',
  'max',
  'avg',
  'first',
  'list',
];

/** `type(value, :decimal)` gives a plain value its type. */
function checkCast([value, name]: readonly Node[]): Node {
  const type = name?.kind === 'literal' && typeof name.value === 'string' ? name.value : '';
  if (own(BUILT_IN_TYPES, type) !== 'simple')
    fail('invalid_argument', '"type" needs a value and a type, such as :decimal.', { culprit: 'type' });
  if (value?.kind !== 'literal')
    fail('unsupported', '"type" casts only plain values here. Declare the type in the schema.', { culprit: 'type' });
  return coerce(value, { type }, '"type"');
}

/** `get_path(field, ["a", 0])` reads stored JSON. */
function checkGetPath(lookup: TextLookup, [subject = TRUE, keys]: readonly Node[]): Node {
  const path = keys?.kind === 'literal' ? [keys.value].flat() : [null];
  if (!path.every((key) => typeof key === 'string' || typeof key === 'number'))
    fail('invalid_path', '"get_path" needs a list of keys.', { culprit: 'get_path' });
  const segments = path.map((key) => ({ key, only: 'stored' as const }));
  return checkAccess(lookup, subject, segments);
}

/** The keywords that a call may end in, as in `if(a, do: b, else: c)`. */
function keywordsOf({ name, args }: SyntaxOf<'call'>): readonly string[] {
  if (name === 'if') return ['do', 'else'];
  return name === 'string_split' && args.length === 3 ? ['trim?'] : [];
}

/** A call's arguments, with its trailing keywords turned into positional ones. */
function spreadKeywords(syntax: SyntaxOf<'call'>): readonly Syntax[] {
  const { args } = syntax;
  const keys = keywordsOf(syntax);
  const last = args.at(-1);
  const spreads = last?.kind === 'object' && last.entries.every(([key], index) => key === keys[index]);
  return spreads && keys.length ? [...args.slice(0, -1), ...last.entries.map(([, value]) => value)] : args;
}

/** Points a bad value at the value, or at the list item that is at fault. Leaves other errors to the whole condition. */
function blameValue([first, ...rest]: readonly Syntax[], work: () => Node): Node {
  const values = first?.kind === 'literal' ? [first] : rest;
  try {
    return work();
  } catch (failure) {
    const error = failure instanceof FilterFailure ? failure.errors[0] : undefined;
    if (error?.code !== 'invalid_value' || !values.length) throw failure;
    const { suggestion, culprit } = error;
    const item = values
      .flatMap((value) => (value.kind === 'list' ? value.items : []))
      .find((each) => each.kind === 'literal' && toCulprit(each.typed ?? each.value) === culprit);
    const place = { position: (item ?? values[0])?.position, end: (item ?? values.at(-1))?.end };
    // In text, a suggested value needs its quotes.
    throw new FilterFailure([{ ...error, ...place, ...(suggestion && { suggestion: JSON.stringify(suggestion) }) }]);
  }
}

function failUnknownCall(lookup: TextLookup, name: string, { from }: SyntaxOf<'call'>): never {
  if (from)
    fail('invalid_argument', `Give the arguments of ${quote(name)} by name, as in name: value.`, { culprit: name });
  if (SERVER_ONLY.includes(name) || name.startsWith('range_'))
    fail('unsupported', `"${name}" runs only on a server. Define a calculation or an aggregate.`, { culprit: name });
  return failUnknown('no_such_operator', 'function', name, [
    ...lookup.resource.operators.keys(),
    ...Object.keys(FUNCTIONS),
    'exists',
  ]);
}

/** Finds the operator or function that a call names, and checks the call. */
export function checkWrittenCall(
  lookup: TextLookup,
  syntax: SyntaxOf<'call'>,
  checkArgument: (part: Syntax, isCondition: boolean) => Node,
): Node {
  const foreign = lookup.readCall?.(lookup, syntax, checkArgument);
  if (foreign) return foreign;
  const name = longName(syntax.name);
  const signature = own(FUNCTIONS, name);
  const isOperator = lookup.resource.operators.has(name);
  if (name === 'invalid') fail('invalid_filter', 'This condition could not be read. Correct it, or remove it.');
  const isKnown = signature !== undefined || isOperator || reservedRole(name) === 'value';
  if (syntax.from || !isKnown) {
    blame({ position: syntax.at.position, end: syntax.at.end }, () => failUnknownCall(lookup, name, syntax));
  }
  const parts = spreadKeywords(syntax);
  const args: Node[] = [];
  for (const part of parts) {
    if (isOperator && args[0] && !lookup.trusted) assertQuoted(lookup.resource, args[0], part);
    args.push(checkArgument(part, name === 'if' && !args.length));
  }
  if (signature) return checkFunction(lookup, name, signature, args);
  if (isOperator) return blameValue(parts, () => checkOperator(lookup, name, args));
  assertArity(name, args.length, 2, name === 'if' ? 3 : 2);
  if (name === 'if') return checkChoice(lookup, name, args);
  return name === 'type' ? checkCast(args) : checkGetPath(lookup, args);
}
