// @vitest-environment happy-dom
import { renderHook, waitFor } from '@testing-library/react';
import { addPredicate, createFilterForm, defineSchema, toParams } from 'filterform';
import { createRpcSource } from 'filterform/ash';
import { useFieldOptions, useFilterForm } from 'filterform/react';
import { expect, test } from 'vitest';
import { definitions } from '../../../fixtures/parcels';

const { parcel, courier } = defineSchema({
  ...definitions,
  courier: { ...definitions.courier!, labelField: 'name' },
}) as any;

function useOptionsOf(field: string, search: string, fetch: (url: string, init: RequestInit) => Promise<Response>) {
  const filter = useFilterForm(parcel, {
    defaultValue: toParams(addPredicate(createFilterForm(parcel), { id: 'p', field, operator: 'any_of' })),
    source: createRpcSource(parcel, { url: '/rpc/run', action: 'list_parcels', fetch }),
    sources: { courier: createRpcSource(courier, { url: '/rpc/run', action: 'list_couriers', fetch }) },
    debounce: 0,
  });
  return useFieldOptions(filter, 'p', { search });
}

test('an enum is listed without counts, and without a request', () => {
  const { result } = renderHook(() => useOptionsOf('stage', '', () => expect.unreachable()));
  expect(result.current.options.map(({ value }) => value)).toEqual(
    expect.arrayContaining(['packed', 'in_transit', 'delivered']),
  );
  expect(result.current.options.filter(({ count }) => count !== undefined)).toEqual([]);
});

test('related records are found by a search of their own action', async () => {
  const bodies: unknown[] = [];
  const fetch = async (_: string, { body }: RequestInit) => {
    bodies.push(JSON.parse(body as string));
    return Response.json({
      success: true,
      data: { type: 'keyset', results: [{ id: 2, name: 'Bruno' }], count: 1, hasMore: false },
    });
  };
  const { result } = renderHook(() => useOptionsOf('courier.id', 'bru', fetch));
  await waitFor(() => expect(result.current.options).toContainEqual({ value: 2, label: 'Bruno' }), { timeout: 30_000 });
  expect(bodies.at(-1)).toMatchObject({
    action: 'list_couriers',
    filter: { name: { ilike: '%bru%' } },
    sort: 'name,id',
  });
});
