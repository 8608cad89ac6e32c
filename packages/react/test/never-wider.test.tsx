// @vitest-environment happy-dom
import { renderHook } from '@testing-library/react';
import {
  defineFlatApi,
  defineSchema,
  fromSearchParams,
  toFilterText,
  toQuery,
  unwrap,
  type FilterForm,
} from 'filterform';
import { filterByCell } from 'filterform/headless';
import { useFilterForm } from 'filterform/react';
import { expect, test } from 'vitest';

const { order } = defineSchema({
  order: {
    attributes: {
      id: 'integer',
      status: 'string',
      total: 'integer',
      placed_at: 'utc_datetime',
      priority: { type: 'enum', values: ['low', 'medium', 'high'], ordered: true },
    },
    calculations: {
      scaled: { type: 'integer', arguments: { by: { type: 'integer', default: 1 } }, expression: 'total * ^arg(:by)' },
    },
  },
});
const api = defineFlatApi({ operators: { eq: '', not_eq: '_ne', greater_than: '_gt', in: '' } });
const formOf = (filter: string) => fromSearchParams(order, { filter });
const textOf = (form: FilterForm) => unwrap(toFilterText(form));

test.each([
  ['status="paid"', 'status == "paid"'],
  ['total=5 and id > 1', 'total == 5 and id > 1'],
  ['id=7&filter=total+%3E+5', 'total > 5'],
  ['tab=open', ''],
])('the value %s is read as "%s"', (defaultValue, text) => {
  const { result } = renderHook(() => useFilterForm(order, { defaultValue }));
  expect(textOf(result.current.getForm())).toBe(text);
});

test('filtering by a cell keeps a condition on the same calculation with other arguments', () => {
  const form = filterByCell(formOf('scaled(by: 2) == 4'), 'scaled', 3);
  expect(textOf(form)).toMatch(/^scaled\(by: 2\) == 4 and scaled(\(by: 1\))? == 3$/);
});

test.each(['total > 100', 'total != 7'])('hiding a cell under a flat API does not replace %s', (text) => {
  const form = formOf(text);
  expect(filterByCell(form, 'total', 150, { capabilities: api.capabilities, exclude: true })).toBe(form);
});

test('showing a day takes back hiding it', () => {
  const cell = '2024-01-02T10:00:00Z';
  const hidden = filterByCell(formOf(''), 'placed_at', cell, { exclude: true });
  expect(textOf(filterByCell(hidden, 'placed_at', cell))).toBe('on(placed_at, "2024-01-02")');
});

test('a flat API is sent the values of an ordered enum that pass, not a comparison of names', () => {
  const params = unwrap(api.toSearchParams(unwrap(toQuery(formOf('priority > "low"')))));
  expect(String(params)).toBe('priority=medium&priority=high');
});
