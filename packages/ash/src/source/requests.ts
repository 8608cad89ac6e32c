// Gets a query answered by an action of which the schema may say too little.
// A read changes nothing on the server, so a refused one is safe to ask again in another way.

import { assertQuery, jsonEquals } from '@filterform/core/internal';
import type { Context, Query } from 'filterform';
import { errorsIn, ServerRefusal, withAdvice } from './errors';
import { exchange } from './exchange';
import type { AshRequest, AshSourceOptions } from './options';
import { MAX_PAGE_SIZE, withoutOffsetCursor } from './paging';
import type { PlannedRead, Reply, Transport } from './transport';

/** One refusal may be a passing failure. After this many in a row, the action is taken to be uncountable. */
const REFUSALS_OF_A_COUNT = 2;

export interface Answer {
  /** The read that the server accepted. */
  readonly read: PlannedRead;
  readonly reply: Reply;
}

export interface Requester {
  /** The read that would be tried first. */
  plan(query: Query, context: Context): PlannedRead;
  /** Sends one read as it is. */
  send(read: PlannedRead): Promise<Answer>;
  /** Sends a query, and after a refusal without a cause, the other reads that might suit the action. */
  ask(query: Query, context: Context): Promise<Answer>;
}

const isUnexplained = (error: unknown): error is ServerRefusal => error instanceof ServerRefusal && error.isUnexplained;

export function createRequester(
  transport: Transport,
  options: AshSourceOptions,
  planQuery: (query: Query, context: Context) => PlannedRead,
): Requester {
  let countsRefused = 0;

  function plan(query: Query, context: Context): PlannedRead {
    const read = planQuery(query, context);
    return countsRefused < REFUSALS_OF_A_COUNT ? read : { ...read, count: false };
  }

  async function send(read: PlannedRead, request = transport.request(read)): Promise<Answer> {
    const body = await exchange(request, options, read.context);
    const errors = transport.errors?.(body, request) ?? errorsIn(body).map((raw) => ({ raw }));
    if (errors.length) throw new ServerRefusal(errors);
    const reply = transport.reply(body, read);
    if (reply.count !== undefined) countsRefused = 0;
    return { read, reply };
  }

  /** An action may require a page, and may refuse to count. Neither shows in every schema. */
  function fallbacksOf(read: PlannedRead): PlannedRead[] {
    const { pagination, maxLimit = MAX_PAGE_SIZE } = transport.endpoint();
    if (pagination === 'none') return [read];
    // GraphQL pages by itself where a page is required.
    const paged = read.page || transport.name === 'graphql' ? read : { ...read, page: { limit: maxLimit } };
    return options.count ? [read, paged] : [read, paged, { ...paged, count: false }];
  }

  async function askAgain(
    query: Query,
    refused: PlannedRead,
    refusedRequest: AshRequest,
    refusal: ServerRefusal,
  ): Promise<Answer> {
    const tried = [refusedRequest];
    await transport.learn?.(refused.context);
    let latest = refusal;
    for (const read of fallbacksOf(plan(query, refused.context))) {
      const request = transport.request(read);
      if (tried.some((earlier) => jsonEquals(earlier, request))) continue;
      tried.push(request);
      try {
        const answer = await send(read, request);
        if (refused.count && !read.count) countsRefused++;
        return answer;
      } catch (error) {
        if (!isUnexplained(error)) throw error;
        latest = error;
      }
    }
    const advice = transport.advice?.(refused);
    throw advice ? withAdvice(latest, advice, ({ code }) => code === 'source_failed') : latest;
  }

  async function ask(query: Query, context: Context): Promise<Answer> {
    assertQuery(query);
    // An offset is refused before any request, unless the action is known to have them.
    const hasOffset = query.page !== undefined && !!withoutOffsetCursor(query.page).offset;
    if (hasOffset) await transport.learn?.(context);
    const read = plan(query, context);
    const request = transport.request(read);
    try {
      return await send(read, request);
    } catch (error) {
      if (isUnexplained(error)) return askAgain(query, read, request, error);
      throw error;
    }
  }

  return { plan, send, ask };
}
