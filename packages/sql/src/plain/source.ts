// The driver that makes a source of SQLite or MySQL. A page, its count and each loaded relationship are one statement each.
import { attempt, isScalar, reachableResources } from '@filterform/core/internal';
import type { Field, Resource, Row as ResultRow } from 'filterform';
import {
  capabilitiesOf,
  createSource,
  inlineRef,
  withNow,
  type DriverSource,
  type Executable,
  type Ref,
  type RowsRequest,
  type SourceOptions,
} from 'filterform/backend';
import { raw, sql, type Sql } from '../fragment';
import { orderBy, sortTermsOf, valueOf } from './computed';
import { countBuckets, countValues, extent } from './counts';
import type { Engine, Operand } from './engine';
import { ownRow, type Row, type Where, type Writer } from './rows';
import { decode, rowCount, startSelect, type Connected } from './select';
import { createTarget, createWriter } from './target';
import { sortTerms } from './tests';

/** Where a row keeps the values that it was sorted by. */
const SORT_VALUES = Symbol('sort values');

type SortedRow = ResultRow & { readonly [SORT_VALUES]?: readonly unknown[] };

function refTo(owner: Resource, field: Field): Ref {
  return { kind: 'ref', owner, field, type: field, path: [], steps: [], arguments: {} };
}

function readAttribute(row: Row, field: Field): Operand {
  // JSON of another shape than its field's is returned as stored, where that shows nothing private.
  if (!isScalar(field)) return { type: field, sql: row.column(field.definition.column ?? field.name) };
  return valueOf(refTo(row.resource, field), row);
}

/** Stands in for a key, or pages would repeat and miss rows. Public columns decide first, so private ones tell nothing. */
function tieBreakers(row: Row): Sql[] {
  const { engine } = row.writer;
  const attributes = [...row.resource.fields.values()].filter(({ kind }) => kind === 'attribute');
  return attributes
    .sort((left, right) => Number(right.public) - Number(left.public))
    .map((field) => {
      const operand = readAttribute(row, field);
      const hasOrder = isScalar(field) && !field.custom && field.type !== 'ci_string';
      return hasOrder ? sortTerms(engine, operand, 'asc', 'last') : engine.exact(engine.output(operand));
    });
}

const ownAttribute = (node: Executable): Field | undefined =>
  node.kind === 'ref' && !node.path.length && !node.steps.length ? node.field : undefined;

async function selectPage(connected: Connected, request: RowsRequest<Where>): Promise<SortedRow[]> {
  const { engine } = connected;
  const { resource, attributes, values, sort, offset, limit } = request;
  const { row, table, where, run } = startSelect(connected, request);
  const names = [...attributes.map(({ name }) => name), ...values.keys()];
  const operands = [
    ...attributes.map((field) => readAttribute(row, field)),
    ...[...values.values()].map((node) => valueOf(node, row)),
  ];
  const sortPlaces = sort.map(({ value }) => {
    const place = attributes.findIndex((field) => field === ownAttribute(value));
    return place >= 0 ? place : operands.push(valueOf(value, row)) - 1;
  });
  const isPaged = limit !== undefined || offset > 0;
  const order = orderBy([
    ...sortTermsOf(sort, row),
    ...(isPaged && !resource.primaryKey.length ? tieBreakers(row) : []),
  ]);
  const page = isPaged ? sql` limit ${rowCount(limit ?? Infinity)} offset ${rowCount(offset)}` : raw('');
  const columns = operands.length ? operands.map((operand) => engine.output(operand)) : [sql`1`];
  const found = await run(columns, sql`from ${table} where ${where}${order}${page}`);
  return found.map((stored) => {
    const decoded = operands.map(({ type }, index) => decode(stored[index], type));
    const entries = names.map((name, index): [string, unknown] => [name, decoded[index]]);
    return { ...Object.fromEntries(entries), [SORT_VALUES]: sortPlaces.map((place) => decoded[place]) };
  });
}

/** The public calculations and aggregates that the engine refuses, as `resource.field`. */
function refusedFields(engine: Engine, resource: Resource): string[] {
  const context = withNow();
  // Base filters need a caller, and play no part in this.
  const writer: Writer = { ...createWriter(engine, context), visible: () => undefined };
  return [...reachableResources(resource)].flatMap((owner) => {
    const row = ownRow(writer, owner, raw('ff_0'));
    const isRefused = (field: Field): boolean => {
      const written = attempt(() => valueOf(inlineRef(refTo(owner, field), context), row));
      return !written.ok && written.errors.some(({ code }) => code === 'unsupported');
    };
    const computed = [...owner.fields.values()].filter((field) => field.public && field.kind !== 'attribute');
    return computed.filter(isRefused).map(({ name }) => `${owner.name}.${name}`);
  });
}

export function createPlainSource<R extends Resource>(
  resource: R,
  connected: Connected,
  options: SourceOptions,
): DriverSource<R> {
  const { engine, namespace } = connected;
  const { maxScanned = 100_000 } = options;
  const target = createTarget(createWriter(engine, {}), resource);
  return createSource<R, Where>(
    resource,
    {
      key: engine.name,
      // A compiler and not the target itself, which needs each call's context for the base filters inside formulas.
      filter: {
        name: engine.name,
        capabilities: { ...capabilitiesOf(target), withoutFields: refusedFields(engine, resource) },
        compile: (of, condition, context) => createWriter(engine, context, namespace).where(of, condition),
      },
      computes: true,
      relatedSort: true,
      rows: (request) => selectPage(connected, request),
      async count(request) {
        const { table, where, run } = startSelect(connected, request);
        const [[count] = []] = await run([sql`count(*)`], sql`from ${table} where ${where}`);
        return Number(count);
      },
      countValues: (request) => countValues(connected, request, maxScanned),
      extent: (request) => extent(connected, request),
      countBuckets: (request, starts) => countBuckets(connected, request, starts),
      sortValue: (row: SortedRow, _, index) => row[SORT_VALUES]?.[index],
      explain: (error) => engine.explain(error),
    },
    options,
  );
}
