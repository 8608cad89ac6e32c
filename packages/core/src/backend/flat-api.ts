// A flat REST API, such as `?status=paid&total_gte=10`. One table says both what users are offered and how it is written.
import { withNow, type Context } from '../base/context';
import { isList, own, type Json } from '../base/json';
import { attempt, fail, type Result } from '../base/result';
import { lower } from '../expression/lower';
import { crossesMany, fieldReadBy, refName, type Node } from '../expression/node';
import type { Capabilities } from '../model/capabilities';
import type { Resource } from '../model/resource';
import { factsOf, type OperatorName } from '../operators/table';
import { assertQuery, type Query } from '../query/query';

/** A suffix for the field's name, whose key is repeated for a list; or a function that gives the keys and values. */
export type FlatSpelling = string | ((field: string, values: readonly string[]) => Readonly<Record<string, string>>);

/** How a flat REST API spells its filters. */
export interface FlatApiOptions {
  /** The operators that the API has. Others are offered where they come down to these, as `between` does to two bounds. */
  readonly operators: Readonly<Partial<Record<OperatorName, FlatSpelling>>>;
  /** The key for the search box's text. Without it, there is no search. */
  readonly search?: string;
}

/** What `defineFlatApi` gives: the limits of a REST API, and the way to write its requests. */
export interface FlatApi {
  /** For `useFilterForm`, or for a source. */
  readonly capabilities: Capabilities;
  /** A query's base, conditions and search, without its sort and page. What the API cannot say is `unsupported`. */
  readonly toSearchParams: (query: Query, context?: Context) => Result<URLSearchParams>;
}

type Entry = readonly [key: string, values: readonly string[]];

/** Undefined for what a URL cannot carry. APIs take a missing or empty value for no condition at all. */
function textsOf(value: Json): string[] | undefined {
  const values = isList(value) ? value : [value];
  const texts = values.flatMap((each) => (typeof each === 'object' || each === '' ? [] : [String(each)]));
  return texts.length && texts.length === values.length ? texts : undefined;
}

/** Undefined unless the node compares a field with values, by an operator that the API has. */
function spell(node: Node, operators: FlatApiOptions['operators']): Entry[] | undefined {
  if (node.kind !== 'call' || crossesMany(node)) return undefined;
  const [subject, operand] = node.args;
  if (subject?.kind !== 'ref' || operand?.kind !== 'literal') return undefined;
  if (subject.steps.length || Object.keys(subject.arguments).length) return undefined;
  // An API would order the names as text. Lowered, the comparison is a list of the values that pass.
  if (subject.type.ordered && factsOf(node.name).family === 'order') return undefined;
  const spelling = own<FlatSpelling>(operators, node.name);
  const values = textsOf(operand.value);
  if (spelling === undefined || !values) return undefined;
  if (typeof spelling === 'string') return [[refName(subject) + spelling, values]];
  return Object.entries(spelling(refName(subject), values)).map(([key, text]) => [key, [text]]);
}

function refuse(node: Node, id: string | undefined): never {
  const field = fieldReadBy(node);
  const culprit = node.kind === 'call' ? node.name : node.kind;
  const where = field === undefined ? '' : ` on "${field}"`;
  return fail('unsupported', `This API cannot take this "${culprit}"${where}. Change the condition, or remove it.`, {
    id,
    field,
    culprit,
  });
}

/** Describes an API that takes one list of conditions, all of which must hold. */
export function defineFlatApi({ operators, search }: FlatApiOptions): FlatApi {
  function write(query: Query, context: Context): URLSearchParams {
    assertQuery(query);
    const params = new URLSearchParams();

    function append([key, values]: Entry, id?: string): void {
      // An API would read a repeated key as "either", or keep only one.
      if (params.has(key))
        fail('unsupported', `This API takes "${key}" once. Remove one of its conditions.`, { id, culprit: key });
      for (const value of values) params.append(key, value);
    }

    /** `resource` is absent once the node is in primitive operators. */
    function add(node: Node, resource: Resource | undefined, id = node.id): void {
      if (node.kind === 'literal' && node.value === true) return;
      if ('operands' in node && (node.kind === 'and' || node.operands.length === 1))
        return node.operands.forEach((operand) => add(operand, resource, operand.id ?? id));
      const entries = spell(node, operators);
      if (entries) entries.forEach((entry) => append(entry, id));
      else if (resource) add(lower(resource, node, context), undefined, id);
      else refuse(node, id);
    }

    for (const part of [query.base, query.filter]) if (part) add(part.root, part.resource);
    if (!query.search?.trim()) return params;
    if (search === undefined) fail('unsupported', 'This API has no search. Clear the search.', { culprit: 'search' });
    append([search, [query.search]]);
    return params;
  }

  return {
    capabilities: {
      operators: Object.keys(operators),
      scopes: [],
      formulas: false,
      innerFields: false,
      groups: false,
      or: false,
      negation: false,
      repeatedFields: false,
      empty: false,
      search: search !== undefined,
    },
    toSearchParams: (query, context = {}) => attempt(() => write(query, withNow(context))),
  };
}
