import { toFilterMap, toFilterText, type Json, type Result } from 'filterform';
import { useFilterSettings, useFilterState, type Filter } from 'filterform/react';
import type { ReactElement } from 'react';

/** Indented JSON in which whatever is short stays on one line. */
function printJson(value: Json, indent = ''): string {
  const flat = JSON.stringify(value, null, 1).replace(/\n\s*/g, ' ');
  if (typeof value !== 'object' || value === null || indent.length + flat.length <= 40) return flat;
  const inner = `${indent} `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, item]) => inner + (isList ? '' : `${JSON.stringify(key)}: `) + printJson(item, inner),
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

function Output({ title, result }: { readonly title: string; readonly result: Result<Json> }): ReactElement {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {!result.ok ? (
        <p className="problem">{result.errors.map(({ message }) => message).join(' ')}</p>
      ) : result.value === '' ? (
        <p className="muted">No conditions</p>
      ) : (
        <pre>{typeof result.value === 'string' ? result.value : printJson(result.value)}</pre>
      )}
    </section>
  );
}

export function Outputs({ filter }: { readonly filter: Filter }): ReactElement {
  const form = useFilterState(filter, (current) => current);
  const { context } = useFilterSettings(filter);
  return (
    <aside id="outputs" aria-label="Outputs" tabIndex={0}>
      <Output title="Expression" result={toFilterText(form)} />
      <Output title="Filter map" result={toFilterMap(form, context)} />
      <Output title="Ash expression" result={toFilterText(form, { ...context, dialect: 'ash' })} />
    </aside>
  );
}
