import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  defineSchema,
  describeFilter,
  toAshParams,
  toFilterMap,
  toFilterText,
  toParams,
  toSearchParams,
  type Context,
  type Definitions,
  type FilterForm,
  type Resource,
  type Result,
  type Schema,
} from 'filterform';
import { toGraphqlFilter, toJsonApiQuery, toRpcFilter } from 'filterform/ash';
import { importSchema } from 'filterform/import';
import { useFilterForm, useFilterSettings, useFilterState } from 'filterform/react';
import { toSql } from 'filterform/sql';
import { FilterToolbar } from 'filterform/ui';
import { useState } from 'react';
import './toolbar-demo.css';

export default { title: 'Fixtures/Playground', id: 'playground', tags: ['!dev'] } satisfies Meta;

const SAMPLE = `{
  "order": {
    "attributes": {
      "id": "integer",
      "note": "string",
      "total": "decimal",
      "placed_on": "date",
      "status": {
        "type": "enum",
        "values": ["open", "paid", "sent"]
      },
      "customer_id": "integer"
    },
    "relationships": {
      "customer": {
        "type": "belongs_to",
        "destination": "customer"
      }
    }
  },
  "customer": {
    "attributes": {
      "id": "integer",
      "name": "string",
      "vip": "boolean"
    }
  }
}`;

function parseDefinitions(text: string): Definitions | undefined {
  try {
    const json = JSON.parse(text) as Record<string, { attributes?: unknown }>;
    return !Array.isArray(json) && Object.values(json).some((part) => part.attributes)
      ? (json as Definitions)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Definitions as they are; anything else through the importers. */
function read(text: string): { schema?: Schema; notes: string[] } {
  const definitions = parseDefinitions(text);
  const imported = definitions ? { ok: true as const, value: definitions, skipped: [] } : importSchema(text);
  if (!imported.ok) return { notes: imported.errors.map(({ message }) => message) };
  try {
    return {
      schema: defineSchema(imported.value),
      notes: imported.skipped.map(({ path, reason }) => `Left out ${path}: ${reason}`),
    };
  } catch (error) {
    return { notes: [(error as Error).message] };
  }
}

const ok = (value: unknown): Result<unknown> => ({ ok: true, value });

const OUTPUTS: Record<string, (form: FilterForm, context: Context) => Result<unknown>> = {
  Sentence: (form, context) => ok(describeFilter(form, context)),
  Text: (form) => toFilterText(form),
  URL: (form) => ok(String(toSearchParams(form))),
  SQL(form, context) {
    const result = toSql(form, context);
    if (!result.ok) return result;
    const { sql, parameters } = result.value;
    return ok([sql, ...parameters.map((value, index) => `-- $${index + 1} = ${String(value)}`)].join('\n'));
  },
  'Ash filter map': toFilterMap,
  'Ash expression': (form, context) => toFilterText(form, { ...context, dialect: 'ash' }),
  'JSON:API': toJsonApiQuery,
  GraphQL: toGraphqlFilter,
  RPC: toRpcFilter,
  'AshPhoenix params': toAshParams,
  'Saved params': (form) => ok(toParams(form)),
};

function show(result: Result<unknown>): string {
  if (!result.ok) return result.errors.map(({ message }) => message).join('\n');
  return typeof result.value === 'string' ? result.value || '(empty)' : JSON.stringify(result.value, null, 2);
}

function Interface({ resource, start }: { resource: Resource; start: unknown }) {
  const filter = useFilterForm(resource, { defaultValue: start });
  const form = useFilterState(filter, (current) => current);
  const { context } = useFilterSettings(filter);
  return (
    <div>
      <FilterToolbar filter={filter} savedViews={false} />
      <div className="playground-outputs">
        {Object.entries(OUTPUTS).map(([name, write]) => {
          const result = write(form, context);
          return (
            <section key={name} aria-label={name}>
              <h2>{name}</h2>
              <pre tabIndex={0} data-failed={result.ok ? undefined : ''}>
                {show(result)}
              </pre>
            </section>
          );
        })}
      </div>
    </div>
  );
}

const START = {
  components: [
    { field: 'status', operator: 'any_of', value: ['open', 'paid'] },
    { field: 'total', operator: 'greater_than', value: '100' },
  ],
};

function Playground() {
  const [{ text, schema = {}, notes }, setState] = useState(() => ({ text: SAMPLE, ...read(SAMPLE) }));
  const [chosen, setChosen] = useState('');
  const resources = Object.values(schema);
  const resource = resources.find(({ name }) => name === chosen) ?? resources[0];
  return (
    <div className="playground">
      <div>
        <label>
          Schema: definitions, OpenAPI, GraphQL, JSON Schema, an Ash manifest or sample rows
          <textarea
            rows={30}
            spellCheck={false}
            value={text}
            // While the text cannot be read, the last schema stays.
            onChange={({ target }) => setState({ text: target.value, schema, ...read(target.value) })}
          />
        </label>
        <div role="alert">
          {notes.slice(0, 10).map((note, index) => (
            <p key={index}>{note}</p>
          ))}
        </div>
        <label>
          Resource
          <select value={resource?.name} onChange={({ target }) => setChosen(target.value)}>
            {resources.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </div>
      {resource && (
        <Interface resource={resource} start={text === SAMPLE && resource.name === 'order' ? START : undefined} />
      )}
    </div>
  );
}

/** Paste a schema, build a filter, and see what each back end would be sent. Nothing leaves the page. */
export const PasteASchema: StoryObj = { render: () => <Playground /> };
