// Searches to start from. They stand where the active filters will, and only while there is nothing else to show.
import { fromSearchParams } from 'filterform';
import { useActiveFilters, useFilterState, type Filter } from 'filterform/react';
import type { ReactElement } from 'react';
import outline from 'virtual:city-outline';
import { BEST_MATCH, city } from './schema';

const inside = (parent: string): string[] =>
  outline.regions.filter((region) => region.split(' > ').slice(0, -1).join(' > ') === parent);

const WEST = 'Europe > Western Europe';
const besideFrance = [...inside('Europe'), ...inside(WEST)].filter((one) => one !== WEST && one !== `${WEST} > France`);

const EXAMPLES: Readonly<Record<string, Record<string, string>>> = {
  '“San” in South America': { q: 'san', filter: 'any_of(region, ["Americas > South America"])' },
  'French-speaking capitals': { filter: 'any_of(language, ["French"]) and capital == true' },
  'Europe except France, 1M and up': {
    filter: `any_of(region, ${JSON.stringify(besideFrance)}) and between(population, 1000000, nil)`,
  },
  'Farthest north': { filter: 'between(population, 50000, nil)', sort: '-latitude' },
};

export function Examples({ filter }: { readonly filter: Filter<typeof city> }): ReactElement | null {
  const { filters } = useActiveFilters(filter);
  const search = useFilterState(filter, (form) => form.search);
  if (filters.length || search) return null;
  function open(params: Record<string, string>): void {
    // The button is about to go. The chips that take its place take the focus.
    document.querySelector<HTMLElement>('[data-part=active-filters]')?.focus();
    filter.update(() => fromSearchParams(city, new URLSearchParams({ sort: BEST_MATCH, ...params })));
    filter.flush();
  }
  return (
    <div className="examples" role="group" aria-label="Examples">
      <span className="quiet">Try</span>
      {Object.entries(EXAMPLES).map(([label, params]) => (
        <button key={label} type="button" onClick={() => open(params)}>
          {label}
        </button>
      ))}
    </div>
  );
}
