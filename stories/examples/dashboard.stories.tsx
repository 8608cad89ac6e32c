import { useFilterState } from 'filterform/react';
import { useRowFilter } from 'filterform/table';
import {
  FacetDrawer,
  FacetList,
  FacetRange,
  FacetSwitch,
  FacetTree,
  FieldFilter,
  FilterToolbar,
  NoResults,
} from 'filterform/ui';
import { page, type Given, type Story } from '../kit/page';
import { OrderTable } from '../sample/order-table';
import { orders } from '../sample/orders';

function Example({ order, options }: Given) {
  const { filter, rows, count } = useRowFilter(order, orders, options);
  const { offset = 0, limit = count } = useFilterState(filter, (form) => form.page);
  const facets = (
    <>
      <FacetList filter={filter} field="status" />
      <FacetRange filter={filter} field="total" />
      <FacetTree filter={filter} field="region" />
      <FacetSwitch filter={filter} field="gift" />
    </>
  );
  // With `aria-disabled`, a button keeps focus when it reaches the last page.
  const turnTo = (first: number) => {
    const exists = first >= 0 && first < count;
    return { 'aria-disabled': !exists, onClick: () => exists && filter.setPage({ offset: first }) };
  };
  return (
    <div className="dashboard">
      <style>{LAYOUT}</style>
      <div className="dashboard-facets">{facets}</div>
      <div className="dashboard-rows">
        <FilterToolbar filter={filter} rememberMode={false} shortcuts>
          <FacetDrawer filter={filter} className="dashboard-drawer">
            {facets}
          </FacetDrawer>
        </FilterToolbar>
        <OrderTable
          filter={filter}
          rows={rows}
          heading={(field, label) => (
            <>
              {label} <FieldFilter filter={filter} field={field} />
            </>
          )}
        />
        <NoResults filter={filter} />
        {count > 0 && (
          <nav aria-label="Pages">
            <bdi>{`${offset + 1}–${offset + rows.length} / ${count}`}</bdi>
            <button type="button" aria-label="Previous page" {...turnTo(offset - limit)}>
              ‹
            </button>
            <button type="button" aria-label="Next page" {...turnTo(offset + limit)}>
              ›
            </button>
          </nav>
        )}
      </div>
    </div>
  );
}

const LAYOUT = `
  .dashboard { container-type: inline-size; display: flex; border: 1px solid var(--ff-border); border-radius: 8px }
  .dashboard-facets { --ff-facet-inset: 16px; flex: 0 0 264px; min-width: 0; border-inline-end: 1px solid var(--ff-border) }
  .dashboard-rows { flex: 1; min-width: 0 }
  .dashboard-rows > :is([data-part='toolbar'], nav) { padding: 12px }
  .dashboard nav { display: flex; align-items: center; gap: 8px }
  .dashboard nav > bdi { color: var(--ff-text-muted) }
  .dashboard nav > button:first-of-type { margin-inline-start: auto }
  @container (width < 860px) { .dashboard-facets { display: none } }
  @container (width >= 860px) { .dashboard-drawer { display: none } }
`;

export default {
  title: 'Examples/Dashboard',
  tags: ['autodocs'],
  ...page(Example, {
    about:
      'The toolbar, facets and column filters all edit one filter. In a narrow space the facets move into a drawer.',
    args: { defaultValue: 'filter=any_of(status, ["open", "paid"]) and total >= 100&sort=-placed&limit=12' },
  }),
};

export const Basic: Story = {};
