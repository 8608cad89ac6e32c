// The source for AshTypescript's RPC: the body of a request, and the page in its reply.

import { compact, isList, own } from '@filterform/core/internal';
import type { Field, Json, JsonObject, Relationship, Resource, RowOf, ValueType } from 'filterform';
import type { Dialect } from '../filter/dialect';
import { writeArguments, writeFilter } from '../filter/write';
import { createAshSource } from '../source/create';
import { codeOfPart, errorsIn, type ServerError } from '../source/errors';
import type { AshSource, AshSourceOptions } from '../source/options';
import { innerParts, type RowSelection } from '../source/selection';
import { asCount, asRecord, asText, failShape, recordsOf, type RawObject } from '../source/shape';
import type { SortKey } from '../source/sort';
import type { PlannedRead, Reply } from '../source/transport';
import { spellingOf } from '../spelling/meta';
import { camelCaseDialect, snakeCaseDialect } from './filter';
import { layout, renamed } from './layout';

/** The options of a source over AshTypescript's RPC. */
export interface RpcSourceOptions extends AshSourceOptions {
  /** The name of the `rpc_action`, such as `list_parcels`. */
  readonly action: string;
  /** Defaults to what an imported manifest says of the primary read action, or else to `both`. */
  readonly pagination?: 'offset' | 'keyset' | 'both' | 'none';
  /** The server's `input_field_formatter`. Defaults to `camel_case`. */
  readonly formatter?: 'camel_case' | 'snake_case';
}

function writeFields(dialect: Dialect, { fields, related }: RowSelection): Json[] {
  const key = (part: Field | Relationship): string => renamed(part) ?? dialect.key(part);
  const inside = (type: ValueType): Json[] =>
    type.items ? inside(type.items) : innerParts(type.attributes ?? type.members).map((part) => write(part, {}));
  const write = (field: Field, given: JsonObject): Json => {
    const inner = inside(field);
    if (!field.arguments?.size) return inner.length ? { [key(field)]: inner } : key(field);
    return {
      [key(field)]: { args: writeArguments(dialect, field, given), ...(inner.length > 0 && { fields: inner }) },
    };
  };
  return [
    ...Array.from(fields, ([field, args]) => write(field, args)),
    ...Array.from(related, ([relationship, inner]) => ({ [key(relationship)]: writeFields(dialect, inner) })),
  ];
}

function writeSorter(dialect: Dialect, { field, descending, flipsNils }: SortKey): string {
  const flipped = descending ? '--' : '++';
  const plain = descending ? '-' : '';
  return (flipsNils ? flipped : plain) + dialect.key(field);
}

function readReply({ success, data }: RawObject, { page: asked }: PlannedRead): Reply {
  if (success !== true) failShape('"success": true');
  if (isList(data)) return { records: recordsOf(data, 'records under "data"'), layout, whole: true };
  const page = asRecord(data);
  const hasMore = (page.hasMore ?? page.has_more) === true;
  return {
    records: recordsOf(page.results, 'records under "data"'),
    layout,
    count: asCount(page.count),
    // A page that was cut to the server's maximum is called the last, too.
    more: !hasMore && asked ? undefined : hasMore,
    // After such a cut the pages go by offset, so that the count can show the end.
    keyset: hasMore || asked?.after !== undefined ? asText(page.nextPage ?? page.next_page) : undefined,
  };
}

/** An error whose cause is hidden still has the member of the request at fault as its path. */
function locate(raw: RawObject): ServerError {
  const member = isList(raw.path) ? asText(raw.path[0]) : undefined;
  return { raw, code: codeOfPart(member) };
}

/** Reads rows from a read action of AshTypescript's RPC endpoint. */
export function createRpcSource<R extends Resource>(resource: R, options: RpcSourceOptions): AshSource<RowOf<R>> {
  const { action, formatter, arguments: input = {} } = options;
  const { endpoints } = spellingOf(resource, 'rpc');
  const known = own(endpoints, action) ?? own(endpoints, 'primary');
  const { pagination = known?.pagination } = options;
  const dialect = formatter === 'snake_case' ? snakeCaseDialect : camelCaseDialect;
  return createAshSource(resource, options, {
    name: 'rpc',
    target: action,
    endpoint: () => ({ ...known, pagination }),
    sortRules: { label: 'RPC', nils: true, arguments: false, followsActionSort: true },
    capabilities: { innerFields: true, nilSort: true },
    filter: (expression, context, operators) => writeFilter(dialect, expression, context, operators),
    request({ filter, sort, page, count, selection, context }) {
      const sorters = sort.map((key) => writeSorter(dialect, key));
      const body = compact({
        action,
        tenant: context.tenant ?? undefined,
        input,
        fields: writeFields(dialect, selection),
        filter,
        sort: sorters.join(',') || undefined,
        page: page && compact({ ...page, count: count || undefined }),
      });
      const headers = { accept: 'application/json', 'content-type': 'application/json' };
      return { method: 'POST', url: String(options.url), headers, body: body as JsonObject };
    },
    errors: (body) => errorsIn(body).map(locate),
    reply: readReply,
    advice: ({ page }) =>
      page && !options.pagination ? `If "${action}" has no pagination, set "pagination" to "none".` : undefined,
  });
}
