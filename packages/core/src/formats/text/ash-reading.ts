// Reads back the casts and SQL fragments that the Ash dialect writes around computed values.
// Only `parseFilterText` uses it, so that a form's bundle does not carry it.
import { checkWrittenCall } from '../../expression/check-written-call';
import { coerce } from '../../expression/coerce';
import { assertAllowed } from '../../expression/condition';
import { call, literal, nameInMessage, type Node, type Ref } from '../../expression/node';
import { resolveSteps, type Lookup } from '../../expression/reference';
import type { ReadCall } from '../../expression/text-lookup';
import { own } from '../../base/json';
import { storedPath } from '../map/stored-path';
import { widestNumberType } from '../../operators/functions';
import { attempt, fail } from '../../base/result';
import type { ValueType } from '../../model/resource';
import { BUILT_IN_TYPES, isNumeric, isText, STRING } from '../../values/families';
import { FRAGMENTS } from './ash-fragments';

/** Every value inside `ref`, by member and attribute names, that the lookup may read and that is stored on the way to `place`. */
function valuesAt(lookup: Lookup, ref: Ref, place: readonly unknown[]): Ref[] {
  const path = storedPath(ref);
  if (path.some((key, index) => key !== place[index])) return [];
  const parts = ref.type.members ?? ref.type.attributes;
  if (!parts) return path.length === place.length ? [ref] : [];
  return [...parts.keys()].flatMap((key) => {
    const inner = attempt(() => resolveSteps(lookup, ref, [{ key }]));
    return inner.ok ? valuesAt(lookup, inner.value, place) : [];
  });
}

/** Takes the casts that lose nothing. */
function checkCast(lookup: Lookup, value: Node, type: ValueType): Node {
  if (value.kind === 'literal') return coerce(value, type, '"type"');
  assertAllowed(lookup, value, 'type');
  const from = value.type;
  if (from.type === type.type) return value;
  if (isNumeric(from) && widestNumberType(from, type).type === type.type)
    return call('plus', [value, coerce(literal(0, from), type, '"type"')], type);
  if (type.type === 'string' && (isText(from) || from.values))
    return call('concat', [value, literal('', STRING)], type);
  // A union's stored JSON, cast to a type, is the value of whichever member keeps that type there.
  const members: Node[] =
    value.kind === 'ref' && from.storedAs
      ? valuesAt(lookup, { ...value, steps: [], type: value.field }, storedPath(value)).filter(
          (ref) => ref.type.type === type.type,
        )
      : [];
  if (!members.length)
    fail('unsupported', `"type" cannot cast ${nameInMessage(value)} to ${type.type}. Declare the type in the schema.`, {
      culprit: 'type',
    });
  for (const member of members) assertAllowed(lookup, member, 'type');
  return members.reduce((left, right) => call('fallback', [left, right], type));
}

/** Any other SQL is left to the checker, which refuses it. */
export const readAshCall: ReadCall = (lookup, syntax, checkArgument) => {
  const [first, second] = syntax.args;
  if (syntax.name === 'fragment' && first?.kind === 'literal') {
    const key = Object.entries(FRAGMENTS).find(([, sql]) => sql === first.value)?.[0];
    const [name] = key?.split(' ') ?? [];
    return name ? checkWrittenCall(lookup, { ...syntax, name, args: syntax.args.slice(1) }, checkArgument) : undefined;
  }
  if (syntax.name !== 'type' || syntax.from || !first || syntax.args.length !== 2) return undefined;
  const type = second?.kind === 'literal' && typeof second.value === 'string' ? second.value.replace(/_usec$/, '') : '';
  return own(BUILT_IN_TYPES, type) === 'simple' ? checkCast(lookup, checkArgument(first, false), { type }) : undefined;
};
