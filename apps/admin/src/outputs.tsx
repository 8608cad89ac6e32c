import { toFilterMap, toFilterText, type Json, type Result } from 'filterform';
import { useFilterSettings, useSettledForm, type Filter } from 'filterform/react';
import type { ReactElement } from 'react';

const WIDTH = 42;

/** JSON for a narrow panel: what fits stays on one line, and an object with one key opens on its parent's line. */
function printJson(value: Json, indent = '', column = 0): string {
  const flat = JSON.stringify(value, null, 1)
    .replace(/,\n\s*/g, ', ')
    .replace(/\n\s*/g, '');
  if (typeof value !== 'object' || value === null || column + flat.length < WIDTH) return flat;
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
  const entries = Object.entries(value).map(
    ([key, item]) => [open === '[' ? '' : `${JSON.stringify(key)}: `, item] as const,
  );
  const [[key, only] = ['', null]] = entries;
  if (key && entries.length === 1 && typeof only === 'object')
    return `{${key}${printJson(only, indent, column + key.length + 2)}}`;
  const inner = `${indent}  `;
  const lines = entries.map(([name, item]) => inner + name + printJson(item, inner, inner.length + name.length));
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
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
  const form = useSettledForm(filter);
  const { context } = useFilterSettings(filter);
  return (
    <aside id="outputs" aria-label="Outputs" tabIndex={0}>
      <Output title="Expression" result={toFilterText(form)} />
      <Output title="Filter map" result={toFilterMap(form, context)} />
      <Output title="Ash expression" result={toFilterText(form, { ...context, dialect: 'ash' })} />
    </aside>
  );
}
