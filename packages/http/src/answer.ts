// Checks a request's body, and turns it into the work that answers it.
import { compact, fail, mapInSlices } from '@filterform/core/internal';
import type { Context, FacetQuery, Query, Resource, Source } from 'filterform';
import { assertWithin, limitFacets, limitRead, loadPath, type HandlerLimits } from './limits';
import { publicRow } from './public-row';
import { parseRequest } from './request';

/** What a handler serves. */
export interface Service {
  readonly source: Source<unknown>;
  readonly resource: Resource;
  readonly limits: HandlerLimits;
  readonly loadLists: readonly string[];
}

/** Asks the source, and gives the JSON text of the reply. */
export type Answer = (context: Context) => Promise<string>;

function answerFacets({ source, resource, limits }: Service, query: FacetQuery): Answer {
  if (!source.facets) fail('unsupported', 'This source does not count facets. Ask it for rows.');
  const limited = limitFacets(resource, query, limits);
  return async (context) => JSON.stringify(await source.facets?.(limited, context));
}

function answerRead({ source, resource, limits, loadLists }: Service, query: Query): Answer {
  const limited = limitRead(resource, query, limits, loadLists);
  const loaded = (query.load ?? []).map((name) => loadPath(resource, name));
  return async (context) => {
    const { rows, count, next } = await source.read(limited, context);
    // A source in memory ignores `replyLimits`, and its rows may share one large record, which JSON repeats.
    let characters = 0;
    const writeRow = (row: unknown): string => {
      const json = JSON.stringify(publicRow(resource, row, loaded));
      characters += json.length;
      assertWithin(limits, 'replyBytes', characters);
      return json;
    };
    const written = await mapInSlices(rows, writeRow, context.signal);
    const others = Object.entries(compact({ count, next })).map(([key, value]) => `"${key}":${JSON.stringify(value)}`);
    return `{${[`"rows":[${written.join(',')}]`, ...others].join(',')}}`;
  };
}

/** Fails on a body that is malformed or past a limit. */
export async function prepareAnswer(service: Service, body: string): Promise<Answer> {
  const { query, facets, now, timeZone } = await parseRequest(service.resource, body, service.limits);
  const answer = facets ? answerFacets(service, { ...query, ...facets }) : answerRead(service, query);
  return (context) => {
    // The client's clock and zone move its own conditions. Base filters stay on the server's.
    const server = { now: context.now ?? Date.now(), timeZone: context.timeZone ?? 'UTC' };
    return answer({ ...context, server, now: now ?? server.now, timeZone: timeZone ?? server.timeZone });
  };
}
