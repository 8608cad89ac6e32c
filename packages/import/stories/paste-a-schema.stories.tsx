import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineSchema, type Resource } from 'filterform';
import {
  createGraphqlSource,
  createJsonApiSource,
  createRpcSource,
  type AshRequest,
  type AshSource,
} from 'filterform/ash';
import { importSchema, type SchemaFormat, type Skipped } from 'filterform/import';
import { useAppliedQuery, useFilterForm, useFilterSettings } from 'filterform/react';
import { FilterBar } from 'filterform/ui';
import { useDeferredValue, useMemo, useState } from 'react';
import graphqlSample from '../fixtures/parcels.graphql?raw';
import openApiSample from '../fixtures/parcels.openapi.yaml?raw';
import './paste-a-schema.css';

const SAMPLES = { OpenAPI: openApiSample, GraphQL: graphqlSample };

type Endpoints = Record<string, { arguments?: Record<string, string> }>;

/** The first route or query that lists a resource without arguments of its own. */
function endpointOf(resource: Resource, format?: SchemaFormat): string | undefined {
  const spelling = resource.definition.meta?.[format === 'graphql' ? 'graphql' : 'jsonApi'];
  if (!spelling) return `list_${resource.name}`;
  const { endpoints } = spelling as { endpoints: Endpoints };
  return Object.keys(endpoints).find(
    (name) => !Object.values(endpoints[name]?.arguments ?? {}).some((type) => type.endsWith('!')),
  );
}

function sourceOf(resource: Resource, endpoint: string, format?: SchemaFormat): AshSource {
  const fetch = () => Promise.reject(new Error('This story shows requests and sends none.'));
  if (format === 'graphql') return createGraphqlSource(resource, { url: '/gql', query: endpoint, fetch });
  if (format === 'openapi') return createJsonApiSource(resource, { url: endpoint, fetch });
  return createRpcSource(resource, { url: '/rpc/run', action: endpoint, fetch });
}

function print({ method, url, body }: AshRequest): string {
  const line = `${method} ${url.replace(/[?&]/g, '\n  $&')}`;
  if (typeof body?.query !== 'string') return body ? `${line}\n\n${JSON.stringify(body, null, 2)}` : line;
  return `${line}\n\n${JSON.stringify(body.variables, null, 2)}\n\n${body.query}`;
}

function Explorer({ resource, source }: { resource: Resource; source: AshSource }) {
  const filter = useFilterForm(resource, { source });
  const { context } = useFilterSettings(filter);
  const query = useAppliedQuery(filter);
  const request = useMemo(() => (query.ok ? source.toRequest(query.value, context) : query), [query, source, context]);
  return (
    <>
      <FilterBar filter={filter} />
      <h2 id="request-heading">Request</h2>
      <pre role="region" aria-labelledby="request-heading" tabIndex={0}>
        {request.ok ? print(request.value) : request.errors.map(({ message }) => message).join('\n')}
      </pre>
    </>
  );
}

function Notes({ skipped }: { skipped: readonly Skipped[] }) {
  return (
    <details>
      <summary>Skipped or assumed: {skipped.length}</summary>
      <ul>
        {skipped.map(({ path, reason }, index) => (
          <li key={index}>
            <code>{path}</code> {reason}
          </li>
        ))}
      </ul>
    </details>
  );
}

function Imported({ text }: { text: string }) {
  const [name, setName] = useState<string>();
  const [result, lists] = useMemo(() => {
    const imported = importSchema(text);
    const resources = imported.ok ? Object.values(defineSchema(imported.value)) : [];
    const listed = resources
      .sort((a, b) => b.fields.size - a.fields.size)
      .flatMap((resource) => {
        const endpoint = endpointOf(resource, imported.format);
        return endpoint ? [{ resource, source: sourceOf(resource, endpoint, imported.format) }] : [];
      });
    return [imported, listed];
  }, [text]);
  if (!result.ok) return <p role="alert">{result.errors.map(({ message }) => message).join(' ')}</p>;
  const chosen = lists.find(({ resource }) => resource.name === name) ?? lists[0];
  return (
    <>
      {chosen ? (
        <>
          <label className="paste-row">
            Resource
            <select value={chosen.resource.name} onChange={(event) => setName(event.target.value)}>
              {lists.map(({ resource }) => (
                <option key={resource.name} value={resource.name}>
                  {resource.label}
                </option>
              ))}
            </select>
          </label>
          <Explorer key={chosen.resource.name} {...chosen} />
        </>
      ) : (
        <p role="alert">This schema has no route or query that lists records.</p>
      )}
      {result.skipped.length > 0 && <Notes skipped={result.skipped} />}
    </>
  );
}

function PasteASchema({ sample }: { sample: keyof typeof SAMPLES }) {
  const [text, setText] = useState(SAMPLES[sample]);
  const settled = useDeferredValue(text);
  return (
    <main className="paste">
      <section>
        <div className="paste-row">
          <label htmlFor="pasted">Paste an OpenAPI or GraphQL schema</label>
          {Object.entries(SAMPLES).map(([label, example]) => (
            <button key={label} type="button" onClick={() => setText(example)}>
              {label} sample
            </button>
          ))}
        </div>
        <textarea
          id="pasted"
          value={text}
          spellCheck={false}
          wrap="off"
          onChange={(event) => setText(event.target.value)}
        />
      </section>
      <section>
        <Imported key={settled} text={settled} />
      </section>
    </main>
  );
}

const meta = {
  title: 'Fixtures/Paste a schema',
  tags: ['!dev'],
  id: 'paste-a-schema',
  component: PasteASchema,
  argTypes: { sample: { control: false } },
} satisfies Meta<typeof PasteASchema>;

export default meta;

/** AshJsonApi's OpenAPI document, in JSON or YAML, gives a filter bar and the JSON:API request that it would send. */
export const OpenApi: StoryObj<typeof meta> = { args: { sample: 'OpenAPI' } };

/** AshGraphql's SDL or introspection gives the same bar, with only the fields and operators that the server has. */
export const Graphql: StoryObj<typeof meta> = { name: 'GraphQL', args: { sample: 'GraphQL' } };
