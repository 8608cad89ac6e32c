// Loads rows into an index in bulk, and accounts for every one of them.
import type { JsonObject, Resource, Row } from 'filterform';
import { attempt, fail, NAME } from './base/failure';
import { isRecord } from './base/json';
import { connect, EngineError, type Connection, type OpenSearchConnection } from './cluster/connection';
import { readLayout } from './cluster/read-layout';
import { assertKeyed, documentId, writeDocument } from './storage/document';
import { layoutOf, type Layout, type NestingOptions } from './storage/layout';
import { mappingFor } from './storage/mapping';

/** How many rows have been dealt with so far. */
export interface LoadProgress {
  readonly loaded: number;
  readonly refused: number;
}

/** A row that is not in the index. */
export interface RefusedRow {
  /** Its place among the rows that were given, from 0. */
  readonly position: number;
  readonly row: unknown;
  readonly message: string;
}

/** What became of the rows. */
export interface LoadReport {
  readonly loaded: number;
  readonly refused: readonly RefusedRow[];
}

/** Where the index is, and how it is filled. `relationships` defaults to those that the first rows have. */
export type LoadOptions = OpenSearchConnection &
  NestingOptions & {
    /** For an index that has to be created, such as `{ number_of_shards: 3 }`. */
    readonly settings?: JsonObject;
    /** The most rows in one request. Defaults to 5,000. */
    readonly batchSize?: number;
    /** Called after each batch. */
    readonly onProgress?: (progress: LoadProgress) => void;
    readonly signal?: AbortSignal;
  };

interface Entry {
  readonly position: number;
  readonly row: unknown;
  /** The action and the document. */
  readonly lines: string;
}

/** Far below the engine's limit on a request, whatever the rows' size. */
const MOST_CHARACTERS = 5_000_000;

const BUSY = 429;
const WAITS_MS = [250, 1000, 4000, 16_000];

async function* inBatches<T>(rows: Iterable<T> | AsyncIterable<T>, size: number): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for await (const row of rows) {
    if (batch.push(row) < size) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

function inRequests(entries: readonly Entry[]): Entry[][] {
  const requests: Entry[][] = [];
  let characters = Infinity;
  for (const entry of entries) {
    characters += entry.lines.length;
    if (characters > MOST_CHARACTERS) {
      requests.push([]);
      characters = entry.lines.length;
    }
    requests.at(-1)?.push(entry);
  }
  return requests;
}

/** The part of a layout that these records have. Where there are no records to tell by, it is all kept. */
function layoutIn(layout: Layout, records: readonly Row[]): Layout {
  const held = [...layout].filter(([{ name }]) => !records.length || records.some((record) => name in record));
  const nestedUnder = (name: string): Row[] => records.flatMap((record) => record[name]).filter(isRecord);
  return new Map(held.map(([step, inner]) => [step, layoutIn(inner, nestedUnder(step.name))]));
}

function lacking(wanted: Layout, held: Layout): string[] {
  return [...wanted].flatMap(([step, inner]) => {
    const heldInside = held.get(step);
    return heldInside ? lacking(inner, heldInside).map((name) => `${step.name}.${name}`) : [step.name];
  });
}

/** Creates the index, or checks the one that is there. Gives what its documents hold. */
async function prepareIndex(
  resource: Resource,
  connection: Connection,
  options: LoadOptions,
  firstRows: readonly unknown[],
): Promise<Layout> {
  const { relationships, settings, signal } = options;
  const wanted = layoutOf(resource, options);
  const held = await readLayout(resource, connection, signal);
  const [absent] = held && relationships ? lacking(wanted, held) : [];
  if (absent !== undefined) {
    const message = `The index "${connection.index}" was made without "${absent}". Load the rows into a new index.`;
    fail({ code: 'invalid_argument', message, culprit: absent });
  }
  if (held) return held;
  const layout = relationships ? wanted : layoutIn(wanted, firstRows.filter(isRecord));
  await connection.send({ method: 'PUT', json: { settings, mappings: mappingFor(resource, layout) }, signal });
  return layout;
}

function toLines(resource: Resource, layout: Layout, row: unknown): string {
  if (!isRecord(row)) fail({ code: 'invalid_value', message: 'A row must be an object.' });
  const document = writeDocument(resource, row, layout);
  return `{"index":{"_id":${JSON.stringify(documentId(resource, document))}}}\n${JSON.stringify(document)}\n`;
}

/** The error of each entry, or undefined where it was stored. A reply of 200 may refuse any number of them. */
async function sendBulk(
  connection: Connection,
  entries: readonly Entry[],
  signal?: AbortSignal,
): Promise<(EngineError | undefined)[]> {
  const lines = entries.map((entry) => entry.lines).join('');
  const parameters = { filter_path: 'items.*.status,items.*.error' };
  try {
    const { items } = (await connection.send({ method: 'POST', action: '_bulk', parameters, lines, signal })) as {
      items?: { index: { status: number; error?: unknown } }[];
    };
    if (items?.length !== entries.length) throw new Error(`${NAME} did not answer for every row.`);
    return items.map(({ index: { status, error } }) => (error ? new EngineError(status, error) : undefined));
  } catch (error) {
    if (error instanceof EngineError && error.status === BUSY) return entries.map(() => error);
    throw error;
  }
}

/** Gives the rows that the engine refused. Those that it was too busy for are sent again, later each time. */
async function store(
  connection: Connection,
  entries: readonly Entry[],
  signal?: AbortSignal,
  [wait, ...laterWaits] = WAITS_MS,
): Promise<RefusedRow[]> {
  const errors = await sendBulk(connection, entries, signal);
  // Any other status is about the cluster, and would be the same for every row that follows.
  const stop = errors.find((error) => error && error.status !== 400 && (error.status !== BUSY || wait === undefined));
  if (stop) throw stop;
  const refused = entries.flatMap(({ position, row }, index) => {
    const error = errors[index];
    return error?.status === 400 ? [{ position, row, message: error.message }] : [];
  });
  const again = entries.filter((_, index) => errors[index]?.status === BUSY);
  if (!again.length) return refused;
  await new Promise((resolve) => setTimeout(resolve, wait));
  return [...refused, ...(await store(connection, again, signal, laterWaits))];
}

/**
 * Puts rows into an index, which it creates if need be. Related records are nested under their relationships' names. A
 * row replaces the one with its key, so a load that failed can be run again. When it resolves, the rows can be searched.
 *
 * @example
 * const { loaded, refused } = await loadOpenSearch(order, orders, { url: 'http://localhost:9200', index: 'orders' });
 */
export async function loadOpenSearch(
  resource: Resource,
  rows: Iterable<object> | AsyncIterable<object>,
  options: LoadOptions,
): Promise<LoadReport> {
  const { batchSize = 5000, onProgress, signal } = options;
  assertKeyed(resource);
  const connection = connect(options);
  const refused: RefusedRow[] = [];
  let layout: Layout | undefined;
  let given = 0;
  let loaded = 0;
  for await (const batch of inBatches(rows, batchSize)) {
    layout ??= await prepareIndex(resource, connection, options, batch);
    const entries: Entry[] = [];
    for (const row of batch) {
      const position = given++;
      const lines = attempt(() => toLines(resource, layout as Layout, row));
      if (lines.ok) entries.push({ position, row, lines: lines.value });
      else refused.push({ position, row, message: lines.errors.map(({ message }) => message).join(' ') });
    }
    for (const request of inRequests(entries)) {
      const refusals = await store(connection, request, signal);
      loaded += request.length - refusals.length;
      for (const refusal of refusals) refused.push(refusal);
    }
    if (batch.length) onProgress?.({ loaded, refused: refused.length });
  }
  await connection.send({ method: 'POST', action: '_refresh', signal });
  return { loaded, refused: refused.sort((left, right) => left.position - right.position) };
}
