// Tests that Ash would answer differently from the kit, respelled so that it selects the same rows.
// Every Ash output passes each test through here.
import { effectiveName } from '../../expression/executable';
import {
  call,
  FALSE,
  join,
  literal,
  nameInMessage,
  not,
  readsOf,
  TRUE,
  typeBefore,
  type Call,
  type Literal,
  type Node,
  type Ref,
} from '../../expression/node';
import { isList, own, type Json, type JsonObject } from '../../base/json';
import { escapeLike } from '../../expression/derived';
import { fail } from '../../base/result';
import type { Field, ValueType } from '../../model/resource';
import { factsOf } from '../../operators/table';
import { arrayOf, BOOLEAN, isText, STRING } from '../../values/families';

export interface Position {
  /**
   * Below an even number of negations only "is it true?" matters, and below an odd number only "is it false?".
   * So a part may be replaced by any other that answers that one question alike. Undefined where a value is read.
   */
  readonly positive?: boolean;
  /** The fields of this filter that `in` or `not_eq` has tested so far. */
  readonly listed: Set<Field | undefined>;
}

export const UNKNOWN = /* @__PURE__ */ literal(null, BOOLEAN);

/** The LIKE pattern of each text test, with `*` where its text goes. */
const PATTERNS: Readonly<Record<string, string>> = {
  contains: '%*%',
  string_starts_with: '*%',
  string_ends_with: '%*',
};

export const isNil = (subject: Node): Call => call('is_nil', [subject, TRUE]);

/** Whether a value travels as text though it is not, so that PostgreSQL cannot take it unless Ash casts it. */
function needsCast(type: ValueType, value: Json): boolean {
  return typeof value === 'string' && !isText(type) && !type.values;
}

/** Among a map's declared keys, Ash casts no operand but that of `in`. */
export function isUncast(subject: Node, value: Json): boolean {
  if (subject.kind !== 'ref' || !needsCast(subject.type, value)) return false;
  return subject.steps.some((_, index) => typeBefore(subject, index).type === 'map');
}

/** Whether casting would change a value. By default Ash drops a fraction of a second, and trims an argument's text. */
function isAltered(field: Partial<Field> & ValueType, value: Json, trims = false): boolean {
  if ((field.definition?.meta?.ash as JsonObject | undefined)?.exact) return false;
  const type = field.items ?? field;
  return (isList(value) ? value : [value]).some((item) => {
    if (typeof item !== 'string') return false;
    return isText(type) ? trims && (!item || item !== item.trim()) : type.type.endsWith('time') && item.includes('.');
  });
}

/** The argument that Ash would change. A default that the server declares is one that it keeps. */
export function alteredArgument({ field, arguments: given }: Ref): Field | undefined {
  return [...(field.arguments?.values() ?? [])].find((argument) => {
    const value = own(given, argument.name) ?? null;
    return value !== argument.default && isAltered(argument, value, true);
  });
}

export function refuseAshFilter(what: string, why: string): never {
  return fail('unsupported', `An Ash filter cannot say ${what}: ${why}.`);
}

function refuseAltered(name: string): never {
  return refuseAshFilter(
    `a test of ${name}`,
    'it would trim or round the value. Change it, or set meta.ash.exact in the schema',
  );
}

/** One of the four tests of equality, given another way to say `eq`. Undefined for any other operator. */
function byEquality(name: string, subject: Node, equal: Node): Node | undefined {
  const spellings = {
    eq: equal,
    not_eq: not(equal),
    is_distinct_from: join('or', [not(equal), isNil(subject)]),
    is_not_distinct_from: join('and', [equal, not(isNil(subject))]),
  };
  return own(spellings, name);
}

/**
 * Most of Ash's time types cut an operand to whole seconds, and a schema does not say which. `>` and `<=`
 * give the same rows either way, so each comparison is made of those.
 */
function compareFraction(name: string, subject: Node, operand: Literal): Node {
  const microsecondBefore = (operand.value as string).replace(/\.\d+/, (fraction) =>
    (Number(fraction) - 1e-6)
      .toFixed(6)
      .slice(1)
      .replace(/\.?0*$/, ''),
  );
  const from = call('greater_than', [subject, literal(microsecondBefore, operand.type)]);
  const upTo = call('less_than_or_equal', [subject, operand]);
  if (name === 'greater_than_or_equal') return from;
  if (name === 'less_than') return call('less_than_or_equal', from.args);
  return byEquality(name, subject, join('and', [from, upTo])) ?? call(name, upTo.args);
}

/** A condition that is always false, and that Ash does not see through. */
function never(subject: Node): Node {
  return join('and', [isNil(subject), call('is_nil', [subject, FALSE])]);
}

/**
 * Ash merges an `in` with another `in` or `not_eq` on its field. It then takes "no value in common" for
 * false even where the field is nil, and tells `12.5` from `12.50` and `a` from `A`. It leaves an `or` alone.
 */
function keepApart(test: Call, subject: Node, { positive, listed }: Position): Node {
  const ref = subject.kind === 'ref' ? subject : undefined;
  const isFirst = !listed.has(ref?.field);
  listed.add(ref?.field);
  const mergesWell = positive && ref?.steps.length === 0 && !['decimal', 'ci_string'].includes(ref.type.type);
  return isFirst || mergesWell ? test : join('or', [test, never(subject)]);
}

function respellIn(subject: Node, given: readonly Json[], type: ValueType, position: Position): Node {
  const isCut = (value: Json): boolean => isAltered(subject.type, value);
  const tests = given.filter(isCut).map((value) => compareFraction('eq', subject, literal(value, type)));
  const values = given.filter((value) => value !== null && !isCut(value));
  if (values.length) tests.push(keepApart(call('in', [subject, literal(values, arrayOf(type))]), subject, position));
  // A nil member makes `in` nil wherever it would have been false.
  if (given.includes(null) && !position.positive) tests.push(UNKNOWN);
  return join('or', tests);
}

function respellValue(node: Call, position: Position): Node {
  const [subject, operand] = node.args;
  const name = effectiveName(node);
  if (!subject || operand?.kind !== 'literal') return node;
  const { value, type } = operand;
  const isSameness = factsOf(name).family === 'sameness';
  if (value === null) {
    return isSameness ? call('is_nil', [subject, name === 'is_distinct_from' ? FALSE : TRUE]) : UNKNOWN;
  }
  if (name === 'in') return respellIn(subject, value as Json[], type.items ?? STRING, position);
  if (isAltered(subject.type, value)) {
    if (subject.type.items) refuseAltered(nameInMessage(subject));
    return compareFraction(name, subject, operand);
  }
  if (isUncast(subject, value)) return byEquality(name, subject, respellIn(subject, [value], type, position)) ?? node;
  // Ash reads `is_distinct_from` on a key as `not_eq`, since a key is required there whatever the schema says.
  if (isSameness && subject.kind === 'ref' && subject.owner.primaryKey.includes(subject.field.name)) {
    return byEquality(name, subject, call('eq', node.args)) ?? node;
  }
  if (name === 'not_eq' || (name === 'type_in' && (value as Json[]).length > 1))
    return keepApart(node, subject, position);
  if (name === 'intersects') {
    const values = (value as Json[]).filter((item) => item !== null);
    if (values.length) return call(name, [subject, literal(values, type)]);
    return position.positive ? FALSE : join('and', [isNil(subject), UNKNOWN]);
  }
  // Ash does not cast the operand of `has`, which is also nil, not false, for an array that holds nil.
  if (name === 'has' && (needsCast(type, value) || subject.type.constraints?.nilItems)) {
    return call('intersects', [subject, literal([value], arrayOf(type))]);
  }
  // Ash builds LIKE patterns for text tests without escaping backslashes, so such a test is sent as its pattern.
  const pattern = own(PATTERNS, name);
  if (!pattern || typeof value !== 'string' || !value.includes('\\')) return node;
  const like = pattern.replace('*', () => escapeLike(value));
  return call(subject.type.type === 'ci_string' ? 'ilike' : 'like', [subject, literal(like, STRING)]);
}

/** One primitive test, as tests that Ash answers as the kit does. Nil stays only as `UNKNOWN`, for the writer to remove. */
export function respell(node: Call, position: Position): Node {
  const refs = readsOf(node).filter((read) => read.kind === 'ref');
  for (const ref of refs) {
    const argument = alteredArgument(ref);
    if (argument) refuseAltered(`${nameInMessage(ref)} with this "${argument.name}"`);
  }
  const test = respellValue(node, position);
  // A count or a calculation has a value even where the related row is missing, but Ash's inner join drops
  // those rows. It keeps the left join when the test has an alternative, even one that never holds.
  const computed = refs.find(({ path, field }) => path.length && field.kind !== 'attribute');
  if (!computed || node.name === 'is_nil' || test.kind === 'literal' || position.positive === undefined) return test;
  const alternative = never({ ...computed, steps: [], type: computed.field });
  return position.positive ? join('or', [test, alternative]) : join('and', [test, not(alternative)]);
}
