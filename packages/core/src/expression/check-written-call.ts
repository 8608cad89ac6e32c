import { own, quote } from '../json';
import { longName } from '../operators/table';
import { blame, fail, FilterFailure } from '../result';
import { failUnknown } from '../suggest';
import type { Syntax, SyntaxOf } from '../text/syntax';
import { assertArity, checkChoice, checkFunction, checkOperator, FUNCTIONS } from './check-call';
import { checkAccess } from './check-path';
import { coerce } from './coerce';
import { TRUE, type Node } from './node';
import type { TextScope } from './text-scope';
import { assertQuoted } from './unquoted';

const CAST_TYPES = /^(string|ci_string|integer|float|decimal|boolean|uuid|date|time|(utc|naive)_datetime)$/;
const SERVER_ONLY = /^(parent|fragment|lazy|error|composite_type|cond|count|sum|min|max|avg|first|list|range_\w+)$/;

/** `type(value, :decimal)` gives a plain value its type. */
function checkCast([value, name]: readonly Node[]): Node {
  const type = name?.kind === 'literal' && typeof name.value === 'string' ? name.value : '';
  if (!CAST_TYPES.test(type)) fail('invalid_argument', '"type" needs a value and a type, such as :decimal.');
  if (value?.kind !== 'literal')
    fail('unsupported', '"type" casts only plain values here. Declare the type in the schema.');
  return coerce(value, { type }, '"type"');
}

/** Trailing keywords that a function takes in place of positional arguments. */
function spreadKeywords({ name, args }: SyntaxOf<'call'>): readonly Syntax[] {
  const keys = name === 'if' ? ['do', 'else'] : name === 'string_split' && args.length === 3 ? ['trim?'] : [];
  const last = args.at(-1);
  const spreads = last?.kind === 'object' && last.entries.every(([key], index) => key === keys[index]);
  return spreads && keys.length ? [...args.slice(0, -1), ...last.entries.map(([, value]) => value)] : args;
}

/** Points a bad value at the value, and leaves other errors to the whole condition. */
function blameValue([first, ...rest]: readonly Syntax[], work: () => Node): Node {
  const values = first?.kind === 'literal' ? [first] : rest;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FilterFailure) || error.errors[0]?.code !== 'invalid_value' || !values.length) throw error;
    const suggestion = error.errors[0].suggestion;
    const culprit = values
      .flatMap((value) => (value.kind === 'list' ? value.items : []))
      .find((item) => item.kind === 'literal' && error.message.startsWith(quote(item.typed ?? item.value)));
    const place = { position: (culprit ?? values[0])?.position, end: (culprit ?? values.at(-1))?.end };
    throw new FilterFailure([
      { ...error.errors[0], ...place, ...(suggestion && { suggestion: JSON.stringify(suggestion) }) },
    ]);
  }
}

function failUnknownCall(scope: TextScope, name: string, { from }: SyntaxOf<'call'>): never {
  if (from) fail('invalid_argument', `Give the arguments of ${quote(name)} by name, as in name: value.`);
  if (SERVER_ONLY.test(name))
    fail('unsupported', `"${name}" runs only on a server. Define a calculation or an aggregate.`);
  return failUnknown('no_such_operator', 'function', name, [
    ...scope.resource.operators.keys(),
    ...Object.keys(FUNCTIONS),
    'exists',
  ]);
}

/** Finds the operator or function that a call names, and checks the call. */
export function checkWrittenCall(
  scope: TextScope,
  syntax: SyntaxOf<'call'>,
  checkArgument: (part: Syntax, isCondition: boolean) => Node,
): Node {
  const name = longName(syntax.name);
  const signature = own(FUNCTIONS, name);
  const isOperator = scope.resource.operators.has(name);
  if (name === 'invalid') fail('invalid_filter', 'This condition could not be read. Correct it, or remove it.');
  if (syntax.from || !(signature ?? (isOperator || /^(if|type|get_path)$/.test(name)))) {
    blame({ position: syntax.at.position, end: syntax.at.end }, () => failUnknownCall(scope, name, syntax));
  }
  const parts = spreadKeywords(syntax);
  const args: Node[] = [];
  for (const part of parts) {
    if (isOperator && args[0] && !scope.trusted) assertQuoted(scope.resource, args[0], part);
    args.push(checkArgument(part, name === 'if' && !args.length));
  }
  const [subject = TRUE, keys] = args;
  if (signature) return checkFunction(scope, name, signature, args);
  if (isOperator) return blameValue(parts, () => checkOperator(scope, name, args));
  assertArity(name, args.length, 2, name === 'if' ? 3 : 2);
  if (name === 'if') return checkChoice(scope, name, args);
  if (name === 'type') return checkCast(args);
  const path = keys?.kind === 'literal' ? [keys.value].flat() : [null];
  if (!path.every((key) => typeof key === 'string' || typeof key === 'number'))
    fail('invalid_path', '"get_path" needs a list of keys.');
  return checkAccess(
    scope,
    subject,
    path.map((key) => ({ key, only: 'stored' })),
  );
}
