import { FilterFailure } from 'filterform';
import { createMemorySource, serveSource, type MemorySource } from 'filterform/memory';
import outline from 'virtual:city-outline';
import { folded, toTables, type CityFile } from './city-file';
import { city } from './schema';

/** The page shows a failure's message as it is. Any other error would be put down to the worker. */
const failure = (message: string): FilterFailure => new FilterFailure([{ code: 'source_failed', message }]);

async function download(): Promise<CityFile> {
  const response = await fetch(import.meta.env.BASE_URL + outline.file);
  if (!response.ok || !response.body)
    throw failure(`The server answered with HTTP ${response.status}. Try again in a moment.`);
  let received = 0;
  let percent = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      controller.enqueue(chunk);
      received += chunk.length;
      const reached = Math.floor((100 * received) / outline.bytes);
      if (reached <= percent) return;
      percent = reached;
      postMessage({ percent });
    },
  });
  return (await new Response(response.body.pipeThrough(counter)).json()) as CityFile;
}

async function load(): Promise<MemorySource<unknown>> {
  return createMemorySource(city, toTables(await download()), { key: 'cities' });
}

let loading: ReturnType<typeof load> | undefined;

/** A download that failed is tried again for the next request. */
function cities(): ReturnType<typeof load> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    // This is how fetch and its stream report a lost connection.
    throw error instanceof TypeError ? failure('Check your connection, and try again.') : error;
  });
  return loading;
}

serveSource(
  {
    resource: city,
    key: 'cities',
    capabilities: { bestMatch: true },
    read: async (query, context) => (await cities()).read(folded(query), context),
    facets: async (query, context) => (await cities()).facets(folded(query), context),
  },
  self,
);
