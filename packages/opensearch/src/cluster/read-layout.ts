// Reads an index's mapping, and fails unless it fits the resource. On one that does not, the engine gives wrong answers
// without a word.
import { FilterFailure, type Resource } from 'filterform';
import { NAME } from '../base/failure';
import type { Layout } from '../storage/layout';
import { readMapping, type FoundMapping, type Misfit } from '../storage/mapping';
import { EngineError, type Connection } from './connection';

const MOST_SHOWN = 3;

function doesNotFit({ name }: Resource, misfits: readonly Misfit[]): FilterFailure {
  const shown = [...new Set(misfits.map((misfit) => misfit.shown))];
  const others = shown.length > MOST_SHOWN ? `; and ${shown.length - MOST_SHOWN} more` : '';
  const message =
    `The ${NAME} index does not fit "${name}": ${shown.slice(0, MOST_SHOWN).join('; ')}${others}. ` +
    'Load the rows into a new index, with loadOpenSearch or the mapping of toOpenSearchMapping.';
  const cause = new Error(misfits.map(({ detail }) => detail).join('\n'));
  return Object.assign(new FilterFailure([{ code: 'source_failed', message }], { cause }), { retryable: false });
}

/** The relationships that both hold. */
function common(left: Layout, right: Layout): Layout {
  const shared = [...left].filter(([step]) => right.has(step));
  return new Map(shared.map(([step, inner]) => [step, common(inner, right.get(step) as Layout)]));
}

/** Undefined when there is no such index. An alias may stand for several, and each of them must fit. */
export async function readLayout(
  resource: Resource,
  connection: Connection,
  signal?: AbortSignal,
): Promise<Layout | undefined> {
  const reply = await connection.send({ method: 'GET', action: '_mapping', signal }).catch((error: unknown) => {
    if (error instanceof EngineError && error.types.includes('index_not_found_exception')) return {};
    throw error;
  });
  const layouts = Object.values(reply as Record<string, { mappings: FoundMapping }>).map(({ mappings }) => {
    const { layout, misfits } = readMapping(resource, mappings);
    const noSource = '"_source" is disabled';
    if (mappings._source?.enabled === false) misfits.unshift({ shown: noSource, detail: noSource });
    if (misfits.length) throw doesNotFit(resource, misfits);
    return layout;
  });
  return layouts.length ? layouts.reduce(common) : undefined;
}
