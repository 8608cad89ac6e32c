// Reads components from saved params, ours or Ash's. What cannot be read becomes an invalid component, never nothing.
import { compact, indexedItems, isJson, isList, isPlainRecord, isRecord, quote, toJsonText } from '../base/json';
import { withinLimit } from '../base/limits';
import { attempt, fail, FilterFailure, type FilterError } from '../base/result';
import { closest } from '../base/suggest';
import type { Quantifier } from '../model/capabilities';
import type { Resource } from '../model/resource';
import { longName } from '../operators/table';
import { PLAIN, type Component, type Flags, type Formula, type Group, type GroupScope, type Predicate } from './form';
import { resourceAt, splitPath, toTarget } from './target';

type Params = Readonly<Record<string, unknown>>;

export interface Loader {
  readonly resource: Resource | undefined;
  /** Ash's params come from HTML forms, where null and "" mean that nothing was entered. */
  readonly ash: boolean;
  /** Only the app may lock a component. */
  readonly keepLocks: boolean;
  readonly depth: number;
  readonly tally: { components: number };
}

const GROUP_KEYS = ['kind', 'id', 'locked', 'operator', 'negated', 'negated?', 'enabled', 'components', 'scope'];
const KEYS = [
  'kind',
  'id',
  'locked',
  'field',
  'value',
  'operator',
  'negated',
  'negated?',
  'enabled',
  'path',
  'atPath',
  'at_path',
  '_union_type',
  'arguments',
  'components',
  'scope',
];

/** Phoenix adds keys of its own to a form, and each starts with an underscore. */
const isGroupKey = (key: string): boolean => GROUP_KEYS.includes(key) || key.startsWith('_');

/** Keeps input that cannot be read as an invalid component, so that it is neither lost nor ignored. */
export function unreadable(input: unknown, { code, message }: Pick<FilterError, 'code' | 'message'>): Formula {
  return { kind: 'formula', id: '', ...PLAIN, text: toJsonText(input), problem: { code, message } };
}

function refuseMember(what: string, value: unknown): never {
  return fail(
    'invalid_filter',
    `A saved condition has ${quote(value)} as its ${what}. Correct it, or remove the condition.`,
    { culprit: value },
  );
}

const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

function readText({ ash }: Loader, what: string, value: unknown): string | undefined {
  if (isBlank(value) && (ash || value !== '')) return undefined;
  return typeof value === 'string' ? value : refuseMember(what, value);
}

function readFlag(what: string, value: unknown, fallback: boolean): boolean {
  if (isBlank(value)) return fallback;
  if (value === true || value === 'true') return true;
  if (value === false || value === 'false') return false;
  return refuseMember(what, value);
}

function readPath(what: string, value: unknown): readonly (string | number)[] {
  const steps = typeof value === 'string' ? splitPath<string>(value) : indexedItems(value ?? []);
  const fits = steps?.every((step) => typeof step === 'string' || Number.isSafeInteger(step));
  return fits ? (steps as (string | number)[]) : refuseMember(what, value);
}

function readBase({ keepLocks }: Loader, params: Params): Flags & { id: string } {
  // Other keys are dropped, as Ash drops them, but a misspelt one would lose a value or a negation.
  const isSlip = (key: string): boolean => !KEYS.includes(key) && !((closest(key, KEYS) ?? key) in params);
  const slip = Object.keys(params).find(isSlip);
  if (slip !== undefined) refuseMember('key', slip);
  return {
    id: typeof params.id === 'string' || typeof params.id === 'number' ? String(params.id) : '',
    negated: readFlag('negation', params.negated ?? params['negated?'], false),
    enabled: readFlag('enabled flag', params.enabled, true),
    locked: keepLocks && readFlag('locked flag', params.locked, false),
  };
}

function readPredicate(loader: Loader, params: Params): Predicate {
  const { value } = params;
  const given = isBlank(params.arguments) ? undefined : params.arguments;
  if (value !== undefined && !isJson(value)) refuseMember('value', value);
  if (given !== undefined && !(isRecord(given) && isJson(given))) refuseMember('arguments', given);
  const entered = Object.entries(given ?? {}).filter(([, argument]) => !loader.ash || !isBlank(argument));
  const target = toTarget(loader.resource, {
    path: readPath('path', params.path).map(String),
    field: readText(loader, 'field', params.field),
    _union_type: readText(loader, 'union type', params._union_type),
    atPath: readPath('inner path', params.atPath ?? params.at_path),
    arguments: entered.length || (given && !loader.ash) ? Object.fromEntries(entered) : undefined,
  });
  const operator = longName(readText(loader, 'operator', params.operator) ?? 'eq');
  return compact({
    kind: 'predicate',
    ...readBase(loader, params),
    ...target,
    operator,
    value: loader.ash && isBlank(value) ? undefined : value,
  });
}

function readFormula(loader: Loader, params: Params): Formula {
  const { problem } = params;
  const readable = isRecord(problem) && typeof problem.code === 'string' && typeof problem.message === 'string';
  if (problem !== undefined && !readable) refuseMember('problem', problem);
  const text =
    params.text === undefined ? refuseMember('text', params.text) : (readText(loader, 'text', params.text) ?? '');
  return compact({
    kind: 'formula',
    ...readBase(loader, params),
    text,
    problem: readable ? ({ code: problem.code, message: problem.message } as Formula['problem']) : undefined,
  });
}

function readScope(scope: unknown): GroupScope | undefined {
  if (isBlank(scope)) return undefined;
  const quantifier = isRecord(scope) ? (scope.quantifier ?? 'some') : undefined;
  if (!isRecord(scope) || !['some', 'none', 'every'].includes(quantifier as string)) refuseMember('scope', scope);
  return { path: readPath('scope', scope.path).map(String), quantifier: quantifier as Quantifier };
}

function readGroup(loader: Loader, params: Params): Group {
  withinLimit('levels of nesting', loader.depth);
  // Read as an empty group, some other format would silently select every row.
  const foreign = params.components === undefined && Object.keys(params).find((key) => !isGroupKey(key));
  if (foreign) {
    fail(
      'invalid_filter',
      `This is not a saved filter: it has the key ${quote(foreign)}. Remove it, or give what toParams returns.`,
      { culprit: foreign },
    );
  }
  const operator = readText(loader, 'operator', params.operator) ?? 'and';
  if (operator !== 'and' && operator !== 'or')
    fail('no_such_operator', `A group's operator is "and" or "or", not ${quote(operator)}.`, { culprit: operator });
  const children = indexedItems(params.components ?? []) ?? refuseMember('components', params.components);
  loader.tally.components += children.length;
  withinLimit('components', loader.tally.components);
  const scope = readScope(params.scope);
  const inside = { ...loader, resource: resourceAt(loader.resource, scope?.path), depth: loader.depth + 1 };
  const components = Array.from(children, (child) => loadComponent(inside, child));
  return compact({ kind: 'group', ...readBase(loader, params), operator, components, scope });
}

/** Ash's params name no kind, so their keys must tell. */
function impliedKind(params: Params): Component['kind'] {
  if ('field' in params || 'value' in params) return 'predicate';
  return 'text' in params ? 'formula' : 'group';
}

function readComponent(loader: Loader, params: unknown): Component {
  if (!isPlainRecord(params)) refuseMember('whole content', params);
  const { kind = impliedKind(params) } = params;
  if (kind === 'predicate') return readPredicate(loader, params);
  if (kind === 'formula') return readFormula(loader, params);
  return kind === 'group' ? readGroup(loader, params) : refuseMember('kind', kind);
}

/** Never fails at the root. Past the limit on components, the whole input becomes the unreadable component. */
function loadComponent(loader: Loader, params: unknown): Component {
  const result = attempt(() => readComponent(loader, params));
  if (result.ok) return result.value;
  if (loader.depth && !attempt(() => withinLimit('components', loader.tally.components)).ok)
    throw new FilterFailure(result.errors);
  const id = isRecord(params) && typeof params.id === 'string' ? params.id : '';
  const locked = loader.keepLocks && isRecord(params) && params.locked === true;
  return { ...unreadable(params, result.errors[0] as FilterError), id, locked };
}

export function asRootGroup(...components: Component[]): Group {
  return { kind: 'group', id: '', ...PLAIN, operator: 'and', components };
}

/** Reads saved components. Ids may be empty or repeated: pass the result through `withUniqueIds`. */
export function loadRoot(resource: Resource, params: unknown, options: Pick<Loader, 'ash' | 'keepLocks'>): Group {
  const loaded = loadComponent(
    { resource, ...options, depth: 0, tally: { components: 0 } },
    isList(params) && options.ash ? { components: params } : params,
  );
  return loaded.kind === 'group' ? loaded : asRootGroup(loaded);
}
