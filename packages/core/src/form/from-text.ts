// Reads text into components, keeping blanks and mistakes for the user to correct.
import { spelledFor, loose } from '../expression/coerce';
import { castOperand } from '../expression/condition';
import { FUNCTIONS } from '../expression/check-call';
import { compact, own, type Json, type JsonObject } from '../base/json';
import { withinLimit } from '../base/limits';
import { isReservedCall } from '../operators/reserved';
import { longName } from '../operators/table';
import { attempt, type FilterError } from '../base/result';
import type { Resource, ValueType } from '../model/resource';
import { parseSyntax } from '../syntax/parser';
import { asGroup, asRoot, SCOPE_CALLS, spelledValue, type Span, type Syntax, type SyntaxOf } from '../syntax/syntax';
import { castValue } from '../values/cast';
import { STRING } from '../values/families';
import { PLAIN, type Component, type Formula, type Group, type Predicate, type Target } from './form';
import { asRootGroup } from './load';
import { typeAt } from './refit';
import { resourceAt, toTarget } from './target';

interface Reader {
  readonly source: string;
  readonly resource: Resource | undefined;
  readonly depth: number;
}

const BASE = { id: '', ...PLAIN };

function formula({ source }: Reader, { position, end }: Span): Formula {
  const text = source.slice(position, end);
  return text.trim() ? { kind: 'formula', ...BASE, text } : unreadableText('');
}

/** Text that stays invalid even if it happens to parse. */
function unreadableText(text: string): Formula {
  const problem = {
    code: 'syntax_error',
    message: 'This condition could not be read. Correct it, or remove it.',
  } as const;
  const parsed = attempt(() => parseSyntax(text));
  const isBroken = parsed.ok && parsed.value.kind === 'broken' && text.trim() !== '';
  return { kind: 'formula', ...BASE, text, ...(!isBroken && { problem }) };
}

/** The JSON that text spells out, with numbers spelled as `type` would have them. */
function spelled(syntax: Syntax, type: ValueType): Json | undefined {
  const value = spelledValue(syntax);
  return value === undefined ? undefined : spelledFor(type, loose(value, spelledValue(syntax, true)));
}

function readTarget(resource: Resource | undefined, { segments, target: base }: SyntaxOf<'path'>): Target | undefined {
  const firstStored = segments.findIndex(({ only }) => only);
  const names = segments.slice(0, firstStored < 0 ? undefined : firstStored).map(({ key }) => String(key));
  if (base || names.some((name) => !name || name.includes('.'))) return undefined;
  const inside = segments.slice(names.length);
  const named = toTarget(resource, { field: names.join('.') });
  const atPath = [...(named.atPath ?? [])];
  for (const { key, only } of inside) {
    // In a predicate, a member's name always means the member.
    if (
      typeAt(resource, { ...named, atPath })?.members?.has(String(key)) &&
      (only || !(atPath.length || named._union_type))
    )
      return undefined;
    atPath.push(key);
  }
  const target = compact({ ...named, atPath: atPath.length ? atPath : undefined });
  if (segments.some((segment, index) => segment.arguments && index !== target.path.length)) return undefined;
  const given = segments[target.path.length]?.arguments;
  if (given?.kind !== 'object') return target;
  const declared = resourceAt(resource, target.path)?.fields.get(target.field ?? '')?.arguments;
  const entries = given.entries.map(([name, syntax]) => {
    const type = declared?.get(name);
    const cast = type && castValue(type, spelled(syntax, type));
    return [name, cast === undefined ? spelledValue(syntax) : cast] as const;
  });
  return entries.some(([, value]) => value === undefined)
    ? undefined
    : { ...target, arguments: Object.fromEntries(entries) as JsonObject };
}

function readPredicate(
  { resource }: Reader,
  { name, args: [subject, ...rest], from, at }: SyntaxOf<'call'>,
): Predicate | undefined {
  const operator = longName(name);
  const known = resource?.operators.get(operator);
  if (
    from ||
    !subject ||
    own(FUNCTIONS, name) ||
    isReservedCall(name) ||
    rest.length > (known?.shape === 'pair' ? 2 : 1)
  )
    return undefined;
  const named = subject.kind === 'path' ? readTarget(resource, subject) : undefined;
  const target = subject.kind === 'hole' ? { path: [] } : named;
  const [first] = rest;
  if (!target || (!first && known?.shape !== 'flag')) return undefined;
  const predicate: Predicate = { kind: 'predicate', ...BASE, ...target, operator };
  if (first?.kind === 'hole' && rest.length === 1) return predicate;
  const operand: Syntax =
    rest.length > 1 ? { kind: 'list', items: rest, ...at } : (first ?? { kind: 'literal', value: true, ...at });
  const value = spelledValue(operand);
  if (value === undefined) return undefined;
  const type = typeAt(resource, target);
  if (!known || !type) return { ...predicate, value };
  const operandType = known.fits(type) ? known.operand(type) : STRING;
  const cast = attempt(() =>
    castOperand(known, type, known.shape === 'window' ? value : spelled(operand, operandType), ''),
  );
  // A value that does not fit stays as it was typed, for its check to report.
  return { ...predicate, value: cast.ok ? cast.value.value : value };
}

function readGroup(reader: Reader, { operator, operands }: SyntaxOf<'logic'>): Group {
  withinLimit('levels of nesting', reader.depth);
  const inside = { ...reader, depth: reader.depth + 1 };
  return { kind: 'group', ...BASE, operator, components: operands.map((operand) => readComponent(inside, operand)) };
}

function readCall(reader: Reader, syntax: SyntaxOf<'call'>): Component | undefined {
  const { name, args, from } = syntax;
  const [first, body] = args;
  const quantifier = own(SCOPE_CALLS, name);
  if (from || !first) return undefined;
  if (name === 'formula' && args.length === 1) return formula(reader, first);
  if (name === 'invalid' && args.length === 1 && first.kind === 'literal' && typeof first.value === 'string')
    return unreadableText(first.value);
  if (!quantifier) return readPredicate(reader, syntax);
  if (
    args.length > 2 ||
    first.kind !== 'path' ||
    first.target ||
    first.segments.some((step) => step.only ?? step.arguments)
  )
    return undefined;
  const path = first.segments.map(({ key }) => String(key));
  const group = body
    ? readGroup({ ...reader, resource: resourceAt(reader.resource, path) }, asGroup(body))
    : asRootGroup();
  return { ...group, scope: { path, quantifier } };
}

function readComponent(reader: Reader, syntax: Syntax): Component {
  if (syntax.kind === 'logic') return readGroup(reader, syntax);
  if ('operand' in syntax) {
    const operand = readComponent(reader, syntax.operand);
    return syntax.kind === 'not' ? { ...operand, negated: !operand.negated } : { ...operand, enabled: false };
  }
  if (syntax.kind === 'hole') return { kind: 'predicate', ...BASE, path: [], operator: 'eq' };
  const target = syntax.kind === 'path' ? readTarget(reader.resource, syntax) : undefined;
  if (target && typeAt(reader.resource, target)?.type === 'boolean')
    return { kind: 'predicate', ...BASE, ...target, operator: 'eq', value: true };
  return (syntax.kind === 'call' ? readCall(reader, syntax) : undefined) ?? formula(reader, syntax.inner ?? syntax);
}

/** Reads one component's text. Throws only past a limit. */
export function syntaxToComponent(resource: Resource | undefined, source: string, syntax: Syntax): Component {
  return readComponent({ source, resource, depth: 0 }, syntax);
}

/** Never throws: text that cannot be read becomes an invalid formula. Ids are empty: see `withUniqueIds`. */
export function textToRoot(resource: Resource, source: string): Group {
  const result = attempt(() => syntaxToComponent(resource, source, asRoot(parseSyntax(source))) as Group);
  if (result.ok) return result.value;
  const { code, message } = result.errors[0] as FilterError;
  return asRootGroup({ kind: 'formula', ...BASE, text: source, problem: { code, message } });
}
