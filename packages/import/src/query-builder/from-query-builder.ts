// Imports a query that react-querybuilder saved. Its groups are read here.

import { attempt, fail, isList, isRecord, LIMITS, PLAIN, quote, toJsonText } from '@filterform/core/internal';
import {
  createFilterForm,
  toParams,
  type Component,
  type FilterError,
  type FilterParams,
  type Group,
  type Resource,
  type Result,
} from 'filterform';
import { toJson } from '../input/json';
import { asList, asRecord, dig, type RawObject } from '../input/shape';
import { group, readMatch } from './match';
import { readRule, type RuleReader } from './rule';

/** The options of `fromQueryBuilder`. */
export interface QueryBuilderOptions {
  /** Our operator for each of yours, such as `{ contains: 'icontains', olderThan: 'before' }`. */
  readonly operators?: Readonly<Record<string, string>>;
}

interface Reader extends RuleReader {
  readonly depth: number;
  /** How often the enclosing `xor` groups repeat what is read here. */
  readonly copies: number;
  /** Under a negation, a part that is left out can widen the filter. */
  readonly isNegated: boolean;
}

/** From the loosest to the tightest. */
const COMBINATORS = ['or', 'xor', 'and'];
/** What stands for a field or an operator that has not been chosen. */
const BLANK = '~';
const MAX_COPIES = 8;

const isGroup = (saved: unknown): saved is RawObject => isRecord(saved) && isList(saved.rules);
const isUnchosen = ({ field, operator }: RawObject): boolean => field === BLANK || operator === BLANK;
/** Whether react-querybuilder's exports leave it out. */
const isIdle = (saved: unknown): boolean => isRecord(saved) && (!!saved.muted || isUnchosen(saved));
const partsOf = (saved: RawObject): unknown[] => asList(saved.rules).filter((part) => typeof part !== 'string');
const isEmptyGroup = (saved: unknown): boolean =>
  isGroup(saved) && !saved.muted && partsOf(saved).every((part) => isIdle(part));

function unreadable(saved: unknown, { code, message }: Pick<FilterError, 'code' | 'message'>): Component {
  return { kind: 'formula', id: '', ...PLAIN, text: toJsonText(saved), problem: { code, message } };
}

function disputed(saved: unknown, what: string): Component {
  const message = `react-querybuilder’s exports disagree on ${what}. Remove it, or write it again.`;
  return unreadable(saved, { code: 'invalid_filter', message });
}

/** Of two conditions. For more, SQL takes an odd number of them and react-querybuilder's wording exactly one. */
function exclusiveOr(parts: readonly Component[], idle: readonly Component[]): Group {
  const [first, second, third] = parts;
  if (third)
    fail('unsupported', 'An "xor" of more than two conditions has no one meaning. Write it with "and" and "or".');
  if (!first || !second) return group('and', [...parts, ...idle]);
  const not = (part: Component): Component => ({ ...part, negated: !part.negated });
  return group('or', [group('and', [first, not(second)]), group('and', [not(first), second]), ...idle]);
}

/** `members` pairs each saved part, if the component stands for just one, with what it was read as. */
function join(reader: Reader, combinator: unknown, members: readonly (readonly [unknown, Component])[]): Group {
  const name = String(combinator).toLowerCase();
  if (!COMBINATORS.includes(name))
    fail('no_such_operator', `The saved combinator ${quote(combinator)} is not known. Write this group again.`);
  // SQL reads an empty group as true. Leaving it out is the same only beside something that must hold.
  const canLeaveOut =
    !reader.isNegated || (name === 'and' && members.some(([saved]) => !isIdle(saved) && !isEmptyGroup(saved)));
  const countsAsTrue = (saved: unknown): boolean =>
    isEmptyGroup(saved) || (members.length === 1 && isGroup(saved) && isIdle(saved));
  const read = (wanted: (saved: unknown) => boolean): Component[] =>
    members
      .filter(([saved]) => wanted(saved))
      .map(([saved, component]) =>
        countsAsTrue(saved) && !canLeaveOut ? disputed(saved, 'an empty group here') : component,
      );
  if (name === 'xor')
    return exclusiveOr(
      read((saved) => !isIdle(saved)),
      read(isIdle),
    );
  return group(
    name as Group['operator'],
    read(() => true),
  );
}

/** `[a, 'or', b, 'and', c]`: split at the loosest combinator, and then each run at the next. */
function joinIndependent(
  reader: Reader,
  rules: readonly unknown[],
  read: (index: number) => Component,
  from = 0,
): Group {
  const loosest = COMBINATORS.find((combinator) => rules.includes(combinator)) ?? 'and';
  const starts = [0, ...rules.flatMap((part, index) => (part === loosest ? [index + 1] : []))];
  const members = starts.map((start, index): [unknown, Component] => {
    const run = rules.slice(start, (starts[index + 1] ?? rules.length + 1) - 1);
    if (run.length === 1) return [run[0], read(from + start)];
    const isAllIdle = partsOf({ rules: run }).every(isIdle);
    return [{ muted: isAllIdle }, joinIndependent(reader, run, read, from + start)];
  });
  return join(reader, loosest, members);
}

function readIndependent(reader: Reader, saved: readonly unknown[]): Group {
  const rules = saved.map((part) => (typeof part === 'string' ? part.toLowerCase() : part));
  const tightness = (index: number): number => COMBINATORS.indexOf(rules[index] as string);
  if (rules.length % 2 === 0 || rules.some((_, index) => (index % 2 === 1) !== tightness(index) >= 0))
    fail('invalid_filter', 'In this saved group, rules and known combinators do not take turns. Write it again.');
  return joinIndependent(reader, rules, (index) => {
    // SQL drops the combinator before a rule that it leaves out, and other exports group first.
    const shiftsMeaning = isIdle(rules[index]) && index > 0 && tightness(index - 1) < tightness(index + 1);
    return shiftsMeaning
      ? disputed(rules[index], 'a muted or blank rule between these combinators')
      : readPart(reader, rules[index]);
  });
}

function readGroup(outer: Reader, saved: RawObject): Group {
  const rules = asList(saved.rules);
  const hasXor = [saved.combinator, ...rules].some((part) => typeof part === 'string' && part.toLowerCase() === 'xor');
  const copies = outer.copies * (hasXor ? 2 : 1);
  if (outer.depth >= LIMITS['levels of nesting'] || copies > MAX_COPIES)
    fail('limit_exceeded', 'This saved group is nested too deeply. Write it again with fewer levels.');
  const reader = { ...outer, depth: outer.depth + 1, copies, isNegated: outer.isNegated || !!saved.not || hasXor };
  const joined =
    saved.combinator === undefined && rules.length
      ? readIndependent(reader, rules)
      : join(
          reader,
          saved.combinator ?? 'and',
          rules.map((part) => [part, readPart(reader, part)]),
        );
  return { ...joined, negated: !!saved.not };
}

function readScoped(reader: Reader, rule: RawObject): Component {
  const inner = rule.value;
  if (!isGroup(inner)) fail('invalid_filter', 'This saved match has no group of rules. Write it again.');
  return readMatch(reader, rule, (resource) => {
    if (!asList(inner.rules).length && !inner.not) return [];
    if (isEmptyGroup(inner) || inner.muted) return [disputed(inner, 'a match that has no rule in force')];
    return [readPart({ ...reader, resource, isNegated: true }, inner)];
  });
}

function readContent(reader: Reader, saved: unknown): Component {
  if (isGroup(saved)) return readGroup(reader, saved);
  if (!isRecord(saved)) fail('invalid_filter', `${quote(saved ?? null)} is neither a rule nor a group. Remove it.`);
  if (!isUnchosen(saved)) return dig(saved, 'match', 'mode') ? readScoped(reader, saved) : readRule(reader, saved);
  const field = saved.field === BLANK || typeof saved.field !== 'string' ? undefined : saved.field;
  const isTyped = saved.value !== undefined && saved.value !== null && saved.value !== '';
  // It never filtered. What was typed into it is kept, switched off.
  if (isTyped)
    return {
      ...unreadable(saved, { code: 'incomplete', message: 'This saved rule was never finished. Write it again.' }),
      enabled: false,
    };
  return { kind: 'predicate', id: '', ...PLAIN, path: [], field, operator: 'eq' };
}

function readPart(reader: Reader, saved: unknown): Component {
  const result = attempt(() => readContent(reader, saved));
  const component = result.ok ? result.value : unreadable(saved, result.errors[0] as FilterError);
  const { id, muted } = asRecord(saved);
  return { ...component, id: typeof id === 'string' ? id : '', enabled: component.enabled && !muted };
}

/**
 * Params from a query that react-querybuilder saved, parsed or as JSON text. They select the rows of its SQL export.
 * A rule that cannot be read arrives as an invalid condition that keeps what was saved, so check with `formErrors`.
 * It fails only for what is no query at all.
 *
 * @example
 * const saved = { combinator: 'and', rules: [{ field: 'total', operator: '>', value: '100' }] };
 * const params = unwrap(fromQueryBuilder(order, saved));
 * const form = createFilterForm(order, { params });
 */
export function fromQueryBuilder(
  resource: Resource,
  saved: unknown,
  { operators = {} }: QueryBuilderOptions = {},
): Result<FilterParams> {
  return attempt(() => {
    const query = toJson(saved);
    if (!isGroup(query))
      fail('invalid_filter', 'This is not a react-querybuilder query: it has no list of "rules". Give its JSON.');
    const root = readPart({ resource, operators, depth: 0, copies: 1, isNegated: false }, query);
    return toParams(createFilterForm(resource, { params: { version: 1, root } }));
  });
}
