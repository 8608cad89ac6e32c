// Loads the cities into OpenSearch, unless they are there already, and answers the page from that index.
import { createHash } from 'node:crypto';
import type { Source } from 'filterform';
import { createHandler } from 'filterform/http';
import { createOpenSearchSource, loadOpenSearch, toOpenSearchMapping } from 'filterform/opensearch';
import { folded, toTables, type CityFile } from '../src/city-file';
import { city } from '../src/schema';

function toRows(file: CityFile): object[] {
  const tables = toTables(file);
  const countries = new Map(tables.country.map((country) => [country.id, country]));
  return tables.city.map((row) => ({ ...row, country: countries.get(row.country_id) ?? null }));
}

/** New data or a new schema gets a new index, and no index of anyone else's is written to. */
function indexFor(file: CityFile): string {
  const digest = createHash('sha256').update(JSON.stringify([file, toOpenSearchMapping(city)]));
  return `filterform-cities-${digest.digest('hex').slice(0, 8)}`;
}

export function serveCities(url: string, file: CityFile): (request: Request) => Promise<Response> {
  const connection = { url, index: indexFor(file) };
  const cities = createOpenSearchSource(city, connection);
  const total = file.cities.length;

  async function load(): Promise<void> {
    const present = await cities.read({ page: { limit: 1 } }).catch(() => undefined);
    if (present?.count === total) return;
    const { refused } = await loadOpenSearch(city, toRows(file), {
      ...connection,
      batchSize: 20_000,
      onProgress: ({ loaded }) => console.log(`Loaded ${loaded} of ${total} cities into ${connection.index}.`),
    });
    for (const { position, message } of refused) console.error(`City ${position} was refused. ${message}`);
  }

  let loading: Promise<boolean> | undefined;

  /** A load that failed is tried again for the next request. */
  function isLoaded(): Promise<boolean> {
    loading ??= load().then(
      () => true,
      (error: Error) => {
        console.error(`The cities could not be loaded. Check OPENSEARCH_URL. ${error.message}`);
        loading = undefined;
        return false;
      },
    );
    return loading;
  }

  const source: Source<unknown> = {
    ...cities,
    read: (query, context) => cities.read(folded(query), context),
    facets: (query, context) => cities.facets(folded(query), context),
  };
  const handler = createHandler(source);
  const errors = [{ code: 'source_failed', message: 'The search cluster did not take the cities. Try again.' }];
  void isLoaded();
  return async (request) => ((await isLoaded()) ? handler(request) : Response.json({ errors }, { status: 503 }));
}
