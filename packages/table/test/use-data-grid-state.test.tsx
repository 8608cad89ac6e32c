// @vitest-environment happy-dom
import { act, renderHook } from '@testing-library/react';
import { defineSchema, type Resource } from 'filterform';
import { useDataGridState, useRowFilter } from 'filterform/table';
import { expect, it } from 'vitest';

const attributes = { id: 'integer', homeGoals: 'integer' } as const;
const { paged, whole } = defineSchema({
  paged: { attributes, page: { defaultLimit: 2, maxLimit: 100 } },
  whole: { attributes },
});
const data = [3, 1, 4, 2].map((homeGoals, id) => ({ id, homeGoals }));

function renderGrid(resource: Resource, defaultValue = '') {
  return renderHook(() => {
    const { filter, rows } = useRowFilter(resource, data, { defaultValue });
    return { goals: rows.map((row) => row.homeGoals), ...useDataGridState(filter) };
  }).result;
}

it('shows the first sorter, as the same array on every page', () => {
  const grid = renderGrid(paged, 'sort=-homeGoals,id');
  const { sortModel } = grid.current;
  expect(sortModel).toEqual([{ field: 'homeGoals', sort: 'desc' }]);
  act(() => grid.current.onPaginationModelChange({ page: 1, pageSize: 2 }));
  expect(grid.current).toMatchObject({ goals: [2, 1], paginationModel: { page: 1, pageSize: 2 } });
  expect(grid.current.sortModel).toBe(sortModel);
});

it('takes a sort from the grid, and clears it', () => {
  const grid = renderGrid(paged);
  act(() => grid.current.onSortModelChange([{ field: 'homeGoals', sort: 'asc' }]));
  expect(grid.current.goals).toEqual([1, 2]);
  act(() => grid.current.onSortModelChange([{ field: 'homeGoals', sort: null }]));
  expect(grid.current).toMatchObject({ goals: [3, 1], sortModel: [] });
});

it('calls a filter without pages "all rows"', () => {
  expect(renderGrid(whole).current).toMatchObject({ goals: [3, 1, 4, 2], paginationModel: { page: 0, pageSize: -1 } });
});

it('never gives a page size over the most that the resource allows', () => {
  expect(renderGrid(paged, 'limit=500').current.paginationModel).toEqual({ page: 0, pageSize: 100 });
});
