import type { Meta, StoryObj } from '@storybook/react-vite';
import { addPredicate, createFilterForm, defineSchema, toParams } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterResults, useFilterState } from 'filterform/react';
import { ActiveFilters, FacetList, FacetSwitch, Highlight, ResultCount, SearchBox } from 'filterform/ui';
import blog from '../../../fixtures/blog-facets.json';
import './facets.css';

const { post } = defineSchema({
  post: {
    search: ['title'],
    attributes: {
      id: 'integer',
      title: 'string',
      author: 'string',
      category: 'string',
      status: { type: 'enum', values: ['draft', 'published', 'archived'] },
    },
    calculations: { mine: { type: 'boolean', label: 'Only mine', expression: 'author == ^actor(:name)' } },
  },
});

const source = createMemorySource(post, blog.posts);
const defaultValue = toParams(
  addPredicate(createFilterForm(post), { field: 'status', operator: 'any_of', value: ['published'] }),
);

function BlogSearch({ actor, counts }: { readonly actor?: string; readonly counts: 'filter' | 'search' }) {
  const filter = useFilterForm(post, { source, defaultValue, context: { actor: actor ? { name: actor } : undefined } });
  const { data, errors } = useFilterResults(filter);
  const search = useFilterState(filter, (form) => form.search);
  return (
    <div className="facet-page">
      <aside aria-label="Filters">
        <FacetList filter={filter} field="category" counts={counts} />
        <FacetList filter={filter} field="status" counts={counts} />
        <FacetList filter={filter} field="author" counts={counts} />
        <FacetSwitch filter={filter} field="mine" counts={counts} />
      </aside>
      <main>
        <SearchBox filter={filter} />
        <ResultCount filter={filter} variant="stages" />
        <ActiveFilters filter={filter} />
        {errors.map(({ message }) => (
          <p key={message} role="alert">
            {message}
          </p>
        ))}
        <ol aria-label="Posts">
          {data?.rows.map(({ id, title, author, category, status }) => (
            <li key={id}>
              <Highlight text={title ?? ''} search={search} />
              <small>{[author, category, status].join(' · ')}</small>
            </li>
          ))}
        </ol>
        <small>Posts from the public Livebook “Ash Calculations for Fun and Profit”. The titles are stand-ins.</small>
      </main>
    </div>
  );
}

const meta = {
  title: 'Fixtures/Facets/Blog search',
  id: 'facets-blog-search',
  tags: ['!dev'],
  component: BlogSearch,
  args: { actor: 'Peter', counts: 'search' },
  argTypes: { counts: { control: 'inline-radio', options: ['search', 'filter'] } },
} satisfies Meta<typeof BlogSearch>;

export default meta;

type Story = StoryObj<typeof meta>;

/** Published posts are selected by default, and values are counted over the search results. Search for "elixir". */
export const Basic: Story = {};
