// One resource's interface, the rows that match, and the filter in each target's language.
import { createFilterForm, fields, type Json, type Resource, type Source } from 'filterform';
import { formatValue } from 'filterform/headless';
import { fromQueryBuilder } from 'filterform/import';
import {
  useAppliedQuery,
  useFilterForm,
  useFilterResults,
  useFilterSettings,
  useFormatOptions,
  type Filter,
} from 'filterform/react';
import { FilterToolbar } from 'filterform/ui';
import { useMemo, useState, type ReactNode } from 'react';
import { directionOf, wordingOf } from '../kit/languages';
import type { Language } from '../kit/toolbar';
import { outputOf, TARGETS } from './targets';

const MOST_ROWS = 100;
const MOST_COLUMNS = 30;

function Rows({ filter }: { filter: Filter }): ReactNode {
  const { data, errors } = useFilterResults(filter);
  const format = useFormatOptions(filter);
  const columns = fields(filter.resource)
    .filter(({ kind }) => kind === 'attribute')
    .slice(0, MOST_COLUMNS);
  return (
    <div className="playground-rows" role="region" aria-label="Matching rows" tabIndex={0}>
      {errors[0] && <p role="alert">{errors[0].message}</p>}
      <table>
        <thead>
          <tr>
            {columns.map(({ name, label }) => (
              <th key={name}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {data?.rows.slice(0, MOST_ROWS).map((row, index) => (
            <tr key={index}>
              {columns.map((field) => {
                const value = (row[field.name] ?? null) as Json;
                return <td key={field.name}>{value === null ? '–' : formatValue(field, value, format)}</td>;
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {data?.rows.length === 0 && <p>No rows match.</p>}
      {data && (data.count ?? 0) > MOST_ROWS && <p>Only the first rows are shown.</p>}
    </div>
  );
}

function Outputs({ filter }: { filter: Filter }): ReactNode {
  const query = useAppliedQuery(filter);
  const { context } = useFilterSettings(filter);
  const outputs = useMemo(
    () => TARGETS.map((target) => ({ ...target, ...(query.ok && outputOf(target, query.value, context)) })),
    [query, context],
  );
  return (
    <div className="playground-outputs">
      {outputs.map(({ name, call, text = 'Nothing is written until the filter is valid.', refused }) => (
        <div key={name} data-refused={refused || undefined}>
          <h3>
            {name} {refused ? <span>Refused</span> : <code>{call}</code>}
          </h3>
          <pre role="region" aria-label={name} tabIndex={0}>
            {text || 'No conditions.'}
          </pre>
        </div>
      ))}
    </div>
  );
}

function QueryBuilderImport({ filter }: { filter: Filter }): ReactNode {
  const [saved, setSaved] = useState('');
  const [problem, setProblem] = useState('');
  function open(): void {
    const result = fromQueryBuilder(filter.resource, saved);
    if (result.ok) filter.update(() => createFilterForm(filter.resource, { params: result.value }));
    setProblem(result.ok ? '' : result.errors.map(({ message }) => message).join(' '));
  }
  return (
    <details className="playground-saved">
      <summary>Open a query saved by react-querybuilder</summary>
      <textarea
        aria-label="Saved query"
        rows={3}
        spellCheck={false}
        placeholder='{ "combinator": "and", "rules": [{ "field": "total", "operator": ">", "value": "100" }] }'
        value={saved}
        onChange={({ target }) => setSaved(target.value)}
      />
      <button type="button" onClick={open}>
        Open query
      </button>
      {problem && <p role="alert">{problem}</p>}
    </details>
  );
}

interface WorkbenchProps {
  readonly resource: Resource;
  readonly source: Source;
  /** The filter to start from, as text. */
  readonly start: string;
  readonly onLinkChange: (link: string) => void;
  readonly language: Language;
}

export function Workbench({ resource, source, start, onLinkChange, language }: WorkbenchProps): ReactNode {
  const filter = useFilterForm(resource, { source, defaultValue: start, onLinkChange, ...wordingOf(language) });
  return (
    <>
      <section className="playground-filter" aria-labelledby="playground-filter">
        <h2 id="playground-filter">2. Build a filter</h2>
        <div lang={language} dir={directionOf(language)}>
          <FilterToolbar filter={filter} savedViews={false} rememberMode={false} shortcuts />
          <Rows filter={filter} />
        </div>
        <QueryBuilderImport filter={filter} />
      </section>
      <section className="playground-targets" aria-labelledby="playground-targets">
        <h2 id="playground-targets">3. See it for each back end</h2>
        <Outputs filter={filter} />
      </section>
    </>
  );
}
