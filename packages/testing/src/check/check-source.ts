// Runs cases against a source, tells a refusal from a wrong answer, and shrinks the first failure.
import { toFilterText, unwrap, type Capabilities, type FilterError, type Query, type Source } from 'filterform';
import { fieldAt, found, visibleRows } from '../naive/rows';
import { context } from '../random/rows';
import { shrink } from '../random/shrink';
import { fixedCases, randomCase, smallerCases, type Case } from './cases';
import { checkFacets } from './facets';
import { isFieldOffered, isFormOffered, isOperatorOffered } from './offered';
import { checkRows } from './rows';
import type { Sample } from './sample';

/** Which random cases `checkSource` runs, and which refusals it excuses. */
export interface CheckOptions {
  /** Chooses the random cases. Defaults to 1. */
  readonly seed?: number;
  /** How many random cases follow the fixed ones. Defaults to 300. */
  readonly count?: number;
  /** Excuses an `unsupported` error that capabilities have no way to foretell, such as one function of a formula. */
  readonly mayRefuse?: (error: FilterError) => boolean;
}

/** How many cases a source answered and refused, and how many selected some rows but not all. */
export interface CheckReport {
  /** Cases that the source answered, all of them rightly. */
  readonly answered: number;
  /** Cases that it refused as `unsupported`. */
  readonly refused: number;
  /** Answered cases that selected some rows and not others. */
  readonly selective: number;
}

/** Fewer selective answers than this share of all cases prove too little. */
const LEAST_SELECTIVE = 0.1;

const errorsOf = (failure: unknown): readonly FilterError[] =>
  (failure as { errors?: FilterError[] } | null)?.errors ?? [];

function isOffered({ form, pages, facet, range }: Case, capabilities: Capabilities): boolean {
  const { resource } = form;
  const { sort = [], load = [] } = pages ?? {};
  const names = [...sort, facet, range].flatMap((part) => (part ? [part.field] : []));
  const isRelated = (name: string): boolean => resource.relationships.has(name.split('.')[0] ?? '');
  const canTick = ({ field }: { field: string }): boolean => {
    const type = found(fieldAt(resource, field), field);
    return isOperatorOffered(resource, type, type.members ? 'type_in' : 'any_of', capabilities);
  };
  return (
    isFormOffered(form, capabilities) &&
    [...names, ...load].every((name) => isFieldOffered(resource, name, capabilities)) &&
    (capabilities.relatedSort !== false || !sort.some(({ field }) => isRelated(field))) &&
    (!facet?.selected.length || canTick(facet))
  );
}

/** No query may name a private field, and one without a tenant must not show any tenant's records. */
async function checkGuards(source: Source<unknown>): Promise<void> {
  const read = (query: Query): Promise<unknown> => source.read(query, context);
  const attempts = {
    'sorted by the private "secret"': () => read({ sort: [{ field: 'secret', direction: 'asc' }] }),
    'loaded the private "customer.shop"': () => read({ load: ['customer.shop'] }),
    'counted the private "secret"': () => source.facets?.({ fields: ['secret'] }, context),
    'answered after its signal was aborted': () => {
      const stop = new AbortController();
      stop.abort();
      return source.read({}, { ...context, signal: stop.signal });
    },
  };
  for (const [what, attempt] of Object.entries(attempts)) {
    if (await attempt()?.catch(() => undefined)) throw new Error(`The source ${what}. It must reject.`);
  }
  const anonymous = await source.read({ load: ['customer'] }, { now: context.now }).catch(() => undefined);
  if (anonymous?.rows.some((row) => (row as { customer?: unknown }).customer))
    throw new Error('The source loaded a customer without a tenant. It must reject, or load none.');
}

/**
 * Holds a source over the sample's rows to the naive evaluator. It rejects, with the smallest failing case, when an
 * answer is wrong, when the source refuses what its capabilities offer, or when it answers too little to tell.
 *
 * @example
 * const sample = createSample();
 * await checkSource(createMemorySource(sample.resource, sample.tables), sample, { seed: 1, count: 100 });
 */
export async function checkSource(
  source: Source<unknown>,
  sample: Sample,
  { seed = 1, count = 300, mayRefuse = () => false }: CheckOptions = {},
): Promise<CheckReport> {
  const { capabilities, resource = sample.resource } = source;
  const { tables } = sample;

  async function run(one: Case): Promise<number | 'refused' | Error> {
    try {
      return await (one.facet || one.range ? checkFacets : checkRows)(source, tables, one);
    } catch (failure) {
      const errors = errorsOf(failure);
      const error = failure instanceof Error ? failure : new Error(String(failure));
      if (!errors.length || errors.some(({ code }) => code !== 'unsupported')) return error;
      if (errors.every(mayRefuse) || !isOffered(one, capabilities)) return 'refused';
      return new Error(`The source refused what its capabilities offer: ${error.message}`);
    }
  }

  async function explain(failing: Case, first: Error): Promise<Error> {
    const smallest = await shrink(failing, smallerCases, async (one) => (await run(one)) instanceof Error);
    const again = await run(smallest);
    const error = again instanceof Error ? again : first;
    const { form, ...rest } = smallest;
    const lines = [
      error.message,
      ...(error.cause instanceof Error ? [`Cause: ${error.cause.message}`] : []),
      `Filter: ${unwrap(toFilterText(form)) || '(none)'}`,
      `With: ${JSON.stringify({ search: form.search || undefined, ...rest })}`,
      `Seed: ${seed}`,
    ];
    return new Error(lines.join('\n'), { cause: error });
  }

  function* cases(): Generator<Case> {
    yield* fixedCases(resource);
    for (let index = 0; index < count; index++) yield randomCase(resource, capabilities, seed * 1_000_003 + index);
  }

  const report = { answered: 0, refused: 0, selective: 0 };
  const visible = visibleRows({ tables, context }, resource).length;
  for (const one of cases()) {
    if ((one.facet || one.range) && !source.facets) continue;
    const outcome = await run(one);
    if (outcome instanceof Error) throw await explain(one, outcome);
    if (outcome === 'refused') report.refused++;
    else report.answered++;
    if (outcome !== 'refused' && outcome > 0 && outcome < visible) report.selective++;
  }
  await checkGuards(source);
  const total = report.answered + report.refused;
  if (report.selective < total * LEAST_SELECTIVE) {
    const figures = `${report.refused} of ${total} cases were refused, and ${report.selective} selected some rows but not all`;
    throw new Error(`The check proves too little: ${figures}.`);
  }
  return report;
}
