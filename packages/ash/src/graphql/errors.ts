// Which of a GraphQL reply's errors fail the read, and which part of the request each is about.

import { isList, isRecord, own } from '@filterform/core/internal';
import type { ErrorCode } from 'filterform';
import { codeOfPart, errorsIn, kindOf, type ServerError } from '../source/errors';
import type { AshRequest } from '../source/options';
import { asCount, asRecord, asText, type RawObject } from '../source/shape';

/**
 * A field that a policy hides is nil, as on the other transports. But where its type forbids null, GraphQL
 * nulls the record around it instead, and that hole would pass for a missing record.
 */
function isHiddenField(error: RawObject, data: unknown): boolean {
  if (kindOf(error) !== 'forbidden_field' || !isList(error.path)) return false;
  const step = (value: unknown, key: unknown): unknown =>
    isList(value) ? value[Number(key)] : own(asRecord(value), String(key));
  return isRecord(error.path.slice(0, -1).reduce(step, data));
}

/** A rejected argument is reported at its column, and our documents are one line long. */
function codeByLocation({ locations }: RawObject, document: string): ErrorCode | undefined {
  const column = isList(locations) ? asCount(asRecord(locations[0]).column) : undefined;
  const argument = column === undefined ? undefined : /^(\w+): \$/.exec(document.slice(column - 1))?.[1];
  return codeOfPart(argument);
}

/** Rows that come beside any other error have holes that would pass for nil, so they are not used. */
export function graphqlErrors(body: RawObject, request: AshRequest): ServerError[] {
  const document = asText(request.body?.query) ?? '';
  return errorsIn(body)
    .filter((raw) => !isHiddenField(raw, body.data))
    .map((raw) => ({ raw, code: codeByLocation(raw, document) }));
}
