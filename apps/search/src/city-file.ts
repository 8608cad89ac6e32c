// What the worker and the cluster share: the rows of the data file, and how they are searched.
import { foldText, type Query, type Row } from 'filterform';

export interface CityFile {
  readonly countries: readonly { readonly id: string; readonly name: string }[];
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

/** Names are searched in their folded spelling, so the search is folded too: `sao` and `São` find the same. */
export const folded = <Q extends Query>(query: Q): Q => ({ ...query, search: query.search && foldText(query.search) });

export function toTables({ countries, cities }: CityFile): Record<'city' | 'country', Row[]> {
  return {
    city: cities.map(([id, name, country_id, population, capital, latitude, longitude]) => ({
      id,
      name,
      folded_name: foldText(name),
      population,
      capital: capital === 1,
      latitude,
      longitude,
      country_id,
    })),
    country: countries.map((one) => ({ ...one, folded_name: foldText(one.name) })),
  };
}
