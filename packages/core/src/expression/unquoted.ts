// Spots a value that was written without its quotes, as in `status == open`, to say so in the error.

import { quote } from '../base/json';
import { fail } from '../base/result';
import type { Resource } from '../model/resource';
import { closest } from '../base/suggest';
import type { Syntax } from '../syntax/syntax';
import { isDated, isText } from '../values/families';
import type { Node } from './node';

/** The digits of `2031-03-05`, which parses as two subtractions. */
function dashed(syntax: Syntax): string | undefined {
  if (syntax.kind === 'literal') return syntax.typed;
  return syntax.kind === 'call' && syntax.name === 'minus' ? syntax.args.map(dashed).join('-') : undefined;
}

/** The value that a lone word was probably meant as. Undefined when it is, or is nearly, a field's name. */
function bareWord(
  { fields, relationships }: Resource,
  syntax: Syntax,
  values: readonly string[] = [],
): string | undefined {
  const word = syntax.kind === 'path' && !syntax.target && syntax.segments.length === 1 && syntax.segments[0]?.key;
  if (typeof word !== 'string') return undefined;
  const names = [...fields.values(), ...relationships.values()].filter((each) => each.public).map(({ name }) => name);
  if (names.includes(word)) return undefined;
  // A misspelt field is better served by "did you mean".
  return closest(word, values) ?? (closest(word, names) ? undefined : word);
}

/** Fails with the quoted spelling when text or a date was written without quotes. */
export function assertQuoted(resource: Resource, { type }: Node, operand: Syntax): void {
  for (const part of operand.kind === 'list' ? operand.items : [operand]) {
    const day = isDated(type) ? /^\d{4}-\d\d-\d\d$/.exec(dashed(part) ?? '')?.[0] : undefined;
    const value = day ?? (isText(type) || type.values ? bareWord(resource, part, type.values) : undefined);
    if (value === undefined) continue;
    const details = { position: part.position, end: part.end, suggestion: JSON.stringify(value), culprit: value };
    if (day) fail('invalid_value', `A date needs quotes. Write ${quote(day)}.`, details);
    fail('no_such_field', `This word names no field. If it is a value, write ${quote(value)}.`, details);
  }
}
