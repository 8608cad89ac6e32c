// Turns the errors in an Ash server's reply, in any transport's shape, into the kit's.

import { compact, isList, own } from '@filterform/core/internal';
import { FilterFailure, type ErrorCode, type FilterError } from 'filterform';
import { camelCase } from '../spelling/case';
import { asRecord, asText, type RawObject } from './shape';

const CODES: Readonly<Record<string, ErrorCode>> = {
  invalid_filter: 'invalid_filter',
  invalid_query: 'invalid_filter',
  invalid_sort: 'invalid_sort',
  invalid_pagination: 'invalid_value',
  invalid_page: 'invalid_value',
  invalid_keyset: 'invalid_value',
  invalid_field: 'no_such_field',
  unknown_field: 'no_such_field',
  invalid_includes: 'invalid_path',
  invalid_argument: 'invalid_argument',
  required: 'invalid_argument',
};

/** What Ash calls an error whose cause it keeps to its log. */
const HIDDEN_KINDS = new Set(['something_went_wrong', 'internal_error', 'unknown_error']);

/** One error of a reply. `code` is what the transport can tell from the part of the request that it points at. */
export interface ServerError {
  readonly raw: RawObject;
  readonly code?: ErrorCode;
}

/** The code for an error that points at the request's `filter` or `sort`. */
export function codeOfPart(part: string | undefined): ErrorCode | undefined {
  return own<ErrorCode>({ filter: 'invalid_filter', sort: 'invalid_sort' }, part ?? '');
}

export function errorsIn({ errors }: RawObject): RawObject[] {
  return isList(errors) ? errors.map(asRecord) : [];
}

export function kindOf(raw: RawObject): string | undefined {
  return asText(raw.type) ?? asText(raw.code) ?? asText(asRecord(raw.extensions).code);
}

/** Fills in `%{action_name}` and the like. RPC formats the keys of `vars` but not the placeholders. */
function messageOf(raw: RawObject): string {
  const vars = asRecord(raw.vars);
  const template = asText(raw.detail) ?? asText(raw.message) ?? asText(raw.title) ?? 'no reason given';
  return template.replace(/%\{(\w+)\}/g, (placeholder, name: string) => {
    const value = own(vars, name) ?? own(vars, camelCase(name));
    return typeof value === 'string' || typeof value === 'number' ? String(value) : placeholder;
  });
}

/** The argument that an error is about, which "is required" and "is invalid" do not say. */
function argumentOf({ fields, source }: RawObject): string | undefined {
  const listed = isList(fields) ? asText(fields[0]) : undefined;
  return listed ?? asText(asText(asRecord(source).pointer)?.split('/').at(-1));
}

function toFilterError({ raw, code: located }: ServerError): FilterError {
  const kind = kindOf(raw);
  const said = messageOf(raw);
  const code = own(CODES, kind ?? '') ?? located ?? 'source_failed';
  // The id is the only way to find a hidden cause in the server's log.
  const id = asText(raw.id) ?? asText(raw.errorId) ?? asText(raw.error_id);
  const needsId = !own(CODES, kind ?? '') && id !== undefined && !said.includes(id);
  const details = [kind, needsId && `error id ${id}`].filter(Boolean).join(', ');
  const argument = code === 'invalid_argument' ? argumentOf(raw) : undefined;
  const refused = argument ? `the argument "${argument}"` : 'the request';
  return compact({
    code,
    message: `The server refused ${refused}: ${said}${details && ` (${details})`}`,
    culprit: argument,
  });
}

/** A reply with errors in it. */
export class ServerRefusal extends FilterFailure {
  /** The server named no cause, so the source's own assumptions about the action may be at fault. */
  readonly isUnexplained: boolean;

  constructor(errors: readonly ServerError[]) {
    // GraphQL repeats an error for each row that has it.
    const byMessage = new Map(errors.map(toFilterError).map((error) => [error.message, error]));
    super([...byMessage.values()]);
    this.isUnexplained = errors.every(({ raw }) => HIDDEN_KINDS.has(kindOf(raw) ?? 'unknown_error'));
  }
}

/** The same failure, with a sentence on the way out after each error that `applies` picks. */
export function withAdvice(
  failure: FilterFailure,
  advice: string,
  applies: (error: FilterError) => boolean,
): FilterFailure {
  return new FilterFailure(
    failure.errors.map((error) => (applies(error) ? { ...error, message: `${error.message} ${advice}` } : error)),
  );
}
