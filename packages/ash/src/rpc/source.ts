import { compact, isList, own, type Json, type JsonObject } from '@filterform/core/json';
import type { Field, Relationship, Resource, RowOf, ValueType } from 'filterform';
import type { Dialect } from '../filter/dialect';
import { writeArguments, writeFilter } from '../filter/write';
import { createAshSource } from '../source/create';
import type { AshSource, AshSourceOptions } from '../source/options';
import type { ReplyLayout } from '../source/rows';
import { innerParts, type RowSelection } from '../source/selection';
import { asCount, asRecord, asText, failShape, recordsOf, type RawObject } from '../source/shape';
import { camelCase } from '../spelling/case';
import { spellingOf } from '../spelling/meta';
import { camelCaseDialect, snakeCaseDialect } from './filter';

export interface RpcSourceOptions extends AshSourceOptions {
  /** The name of the `rpc_action`, such as `list_parcels`. */
  readonly action: string;
  /** Defaults to what an imported manifest says of the primary read action, or else to `both`. */
  readonly pagination?: 'offset' | 'keyset' | 'both' | 'none';
  /** The server's `input_field_formatter`. Defaults to `camel_case`. */
  readonly formatter?: 'camel_case' | 'snake_case';
}

/** A resource's `field_names` apply to what is selected and returned, but not to filters and sorts. */
const renamed = (part: Field | Relationship): string | undefined => spellingOf(part, 'rpc').name;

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

/** The output formatter is set apart from the input one, so both of its usual spellings are tried. */
function get(record: RawObject, part: Field | Relationship): unknown {
  const key = [renamed(part), camelCase(part.name), part.name].find((name) => name && Object.hasOwn(record, name));
  return own(record, key ?? '');
}

const layout: ReplyLayout = {
  get,
  related: get,
  member(union, value) {
    const record = asRecord(value);
    const member = innerParts(union.members).find((candidate) => get(record, candidate) !== undefined);
    return member && [member, get(record, member)];
  },
};

/** Reads rows from a read action of AshTypescript's RPC endpoint. */
export function createRpcSource<R extends Resource>(resource: R, options: RpcSourceOptions): AshSource<RowOf<R>> {
  const { action, formatter, arguments: input = {} } = options;
  const { endpoints } = spellingOf(resource, 'rpc');
  const known = own(endpoints, action) ?? own(endpoints, 'primary');
  const { pagination = known?.pagination, count = known?.count ?? true } = options;
  const dialect = formatter === 'snake_case' ? snakeCaseDialect : camelCaseDialect;
  return createAshSource(resource, options, {
    name: 'rpc',
    target: action,
    endpoint: { ...known, pagination },
    sortRules: { label: 'RPC', nils: true, arguments: false },
    capabilities: { innerFields: true, nilSort: true },
    filter: (expression, context, operators) => writeFilter(dialect, expression, context, operators),
    request({ filter, sort, page, selection, context }) {
      const sorters = sort.map(
        ({ field, descending, flipsNils }) =>
          (descending ? '-' : flipsNils ? '+' : '').repeat(flipsNils ? 2 : 1) + dialect.key(field),
      );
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
    reply({ success, data }) {
      if (success !== true) failShape('"success": true');
      if (isList(data)) return { records: recordsOf(data, 'records under "data"'), layout, whole: true };
      const page = asRecord(data);
      return {
        records: recordsOf(page.results, 'records under "data"'),
        layout,
        count: asCount(page.count),
        more: (page.hasMore ?? page.has_more) === true,
        cursor: asText(page.nextPage ?? page.next_page),
      };
    },
  });
}
