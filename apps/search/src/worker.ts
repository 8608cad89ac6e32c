import { foldText, type Query, type Source } from 'filterform';
import { createMemorySource, serveSource } from 'filterform/memory';
import outline from 'virtual:city-outline';
import { city } from './schema';

interface CityFile {
  readonly countries: readonly object[];
  readonly cities: readonly [
    id: number,
    name: string,
    country: string,
    population: number,
    capital: 0 | 1,
    latitude: number,
    longitude: number,
  ][];
}

async function download(): Promise<CityFile> {
  const response = await fetch(import.meta.env.BASE_URL + outline.file);
  if (!response.ok || !response.body) throw new Error(`${outline.file} gave HTTP ${response.status}.`);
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

/** Names are searched in their folded spelling, so the search is folded too: `sao` and `São` find the same. */
const folded = <Q extends Query>(query: Q): Q => ({ ...query, search: query.search && foldText(query.search) });

async function load(): Promise<Source<unknown>> {
  const { countries, cities } = await download();
  const rows = cities.map(([id, name, country_id, population, capital, latitude, longitude]) => ({
    id,
    name,
    folded_name: foldText(name),
    population,
    capital: capital === 1,
    latitude,
    longitude,
    country_id,
  }));
  const source = createMemorySource(city, { city: rows, country: countries }, { key: 'cities' });
  return {
    ...source,
    read: (query, context) => source.read(folded(query), context),
    facets: (query, context) => source.facets(folded(query), context),
  };
}

serveSource(load(), self);
