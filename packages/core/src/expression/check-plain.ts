// Checks the parts of text that read no row: literals, pins such as `^arg(:name)`, and collections of them.

import { isJson, isRecord, own, type Json } from '../base/json';
import { fail } from '../base/result';
import { failUnknown } from '../base/suggest';
import { spelledValue, type Syntax, type SyntaxOf } from '../syntax/syntax';
import { castOrFail } from '../values/cast';
import { DECIMAL, INTEGER, STRING } from '../values/families';
import { PENDING } from './check-call';
import { loose, spelledFor } from './coerce';
import type { Node } from './node';
import type { CheckValue, TextLookup } from './text-lookup';

export function checkLiteral({ typed, value, type }: SyntaxOf<'literal'>): Node {
  if (type) return loose(castOrFail({ type }, value, 'its sigil'), undefined, { type });
  // A number too precise for a float arrives as its digits.
  if (typed !== undefined && typeof value === 'string')
    return loose(value, typed, /^-?\d+$/.test(typed) ? INTEGER : DECIMAL);
  return loose(value, typed);
}

const actorValue = (actor: unknown, key: string): unknown => (isRecord(actor) ? actor[key] : undefined);

/** A key may be a bigint, or an object that JSON writes as text, such as an ObjectId. */
function keyAsText(given: unknown): unknown {
  if (typeof given === 'bigint') return String(given);
  const object = given as Partial<Date> | null | undefined;
  const written: unknown = typeof object?.toJSON === 'function' && object.toJSON();
  return typeof written === 'string' ? written : given;
}

export function checkPin({ arguments: args, context }: TextLookup, { name, key = '' }: SyntaxOf<'pin'>): Node {
  if (!args)
    fail('syntax_error', `"^${name}" is for schema definitions. Write the value itself.`, { culprit: `^${name}` });
  if (name === 'arg') return own(args, key) ?? failUnknown('invalid_argument', 'argument', key, Object.keys(args));
  if (name !== 'actor' && name !== 'tenant') failUnknown('syntax_error', 'pin', name, ['arg', 'actor', 'tenant']);
  if (!context) return PENDING;
  const given = name === 'tenant' ? context.tenant : actorValue(context.actor, key);
  const value = Array.isArray(given) ? Array.from(given, keyAsText) : keyAsText(given);
  // Read as nil, a missing actor would match nothing, or under a negation the wrong rows.
  if (value === null || !isJson(value)) {
    if (name === 'tenant') fail('invalid_argument', 'This filter needs a tenant. Pass one in the context.');
    fail('invalid_argument', `This filter needs an actor with "${key}". Pass one in the context.`, { culprit: key });
  }
  return loose(value, typeof value === 'number' ? String(value) : value);
}

/** A list or object whose parts are plain values or pins. Undefined when a part is computed. */
export function checkCollection(lookup: TextLookup, syntax: Syntax, check: CheckValue): Node | undefined {
  const pins: Node[] = [];
  const read = (typed: boolean): Json | undefined =>
    spelledValue(syntax, typed, (part) => {
      // Any other part is left unchecked: checking it here too would double the work at each level of nesting.
      if ((part.kind === 'path' ? part.target : part)?.kind !== 'pin') return undefined;
      const node = check(lookup, part);
      pins.push(node);
      if (node.kind !== 'literal') return undefined;
      return typed ? spelledFor(STRING, node) : node.value;
    });
  const value = read(false);
  if (value === undefined) return undefined;
  return pins.includes(PENDING) ? PENDING : loose(value, read(true));
}
