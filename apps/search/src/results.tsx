import { useAppliedQuery, useFilterResults, type Filter } from 'filterform/react';
import { Highlight, NoResults } from 'filterform/ui';
import type { ReactElement, ReactNode } from 'react';
import outline from 'virtual:city-outline';
import { Pages } from './pages';
import { BEST_MATCH, type city } from './schema';
import { useProgress } from './source';

interface City {
  readonly id: number;
  readonly name: string;
  readonly population: number;
  readonly capital: boolean;
  readonly latitude: number;
  readonly longitude: number;
  readonly country: { readonly name: string; readonly subregion: string; readonly languages: readonly string[] };
}

const LOAD = ['country'];
const numbers = new Intl.NumberFormat();

const degrees = (value: number, positive: string, negative: string): string =>
  `${numbers.format(Math.abs(value))}° ${value < 0 ? negative : positive}`;

function CityRow({ row, search }: { readonly row: City; readonly search: string | undefined }): ReactElement {
  const { name, capital, latitude, longitude, population, country } = row;
  return (
    <li>
      <div>
        <h2>
          <Highlight text={name} search={search} />
        </h2>
        {capital && <span className="tag">Capital</span>}
        <div className="quiet position">
          {degrees(latitude, 'N', 'S')}, {degrees(longitude, 'E', 'W')}
        </div>
      </div>
      <div className="country">
        <span className="quiet">{country.subregion} ›</span> <Highlight text={country.name} search={search} />
      </div>
      <div className="quiet languages" title={country.languages.join(', ')}>
        {country.languages.join(', ')}
      </div>
      <div className="population">
        {population ? numbers.format(population) : ''}{' '}
        <small className="quiet">{population ? 'people' : 'Not recorded'}</small>
      </div>
    </li>
  );
}

function Loading(): ReactElement {
  const percent = useProgress();
  return (
    <label className="notice">
      {percent < 100 ? 'Loading' : 'Indexing'} {numbers.format(outline.cityCount)} cities…
      <progress max={100} value={percent < 100 ? percent : undefined} />
    </label>
  );
}

interface NoticeProps {
  readonly title: string;
  readonly action: string;
  readonly onAction: () => void;
  readonly children?: ReactNode;
}

function Notice({ title, action, onAction, children }: NoticeProps): ReactElement {
  return (
    <div className="notice">
      <div role="status">
        <strong>{title}</strong>
        <div className="quiet">{children}</div>
      </div>
      <button type="button" onClick={onAction}>
        {action}
      </button>
    </div>
  );
}

export function Results({ filter }: { readonly filter: Filter<typeof city> }): ReactElement {
  const { data, errors, refetch, isPlaceholderData } = useFilterResults<typeof city, City>(filter, { load: LOAD });
  const applied = useAppliedQuery(filter);
  const { search, page } = applied.ok ? applied.value : {};
  const startOver = (): void => {
    filter.batch(() => {
      filter.clear();
      filter.setSearch('');
      if (errors.length) filter.setSort(BEST_MATCH);
      filter.setPage({});
    });
    filter.flush();
  };

  const [error] = errors;
  if (error?.code === 'source_failed')
    return (
      <Notice title="The cities could not be loaded" action="Retry" onAction={() => void refetch()}>
        {error.message}
      </Notice>
    );
  if (error)
    return (
      <Notice title="This search cannot be run" action="Start over" onAction={startOver}>
        {error.message}
      </Notice>
    );
  if (!data) return <Loading />;
  const { rows, count = 0 } = data;
  if (count && !rows.length)
    return <Notice title="There is no such page" action="Go to the first page" onAction={() => filter.setPage({})} />;
  return (
    <>
      <NoResults filter={filter} />
      <ol
        className={isPlaceholderData ? 'cities ff-stale' : 'cities'}
        aria-label="Cities"
        aria-busy={isPlaceholderData}
        hidden={!count}
      >
        {rows.map((row) => (
          <CityRow key={row.id} row={row} search={search} />
        ))}
      </ol>
      {page && count > 0 && <Pages filter={filter} limit={page.limit} offset={page.offset ?? 0} count={count} />}
    </>
  );
}
