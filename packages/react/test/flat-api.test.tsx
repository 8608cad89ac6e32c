// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react';
import {
  defineFlatApi,
  fromSearchParams,
  parseFilterText,
  toQuery,
  toSearchParams,
  unwrap,
  type Capabilities,
} from 'filterform';
import {
  useAppliedQuery,
  useCompletion,
  useComponentActions,
  useComponentError,
  useFacet,
  useFieldPicker,
  useFilterForm,
  useFilterResults,
  useFilterText,
  useFirstError,
  useGroup,
  useOperatorMenu,
  useValueInput,
  type Filter,
} from 'filterform/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { order, pass, recordingSource } from './form-support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const api = defineFlatApi({
  operators: {
    eq: '',
    in: '',
    greater_than_or_equal: '_gte',
    less_than_or_equal: '_lte',
    less_than: '_lt',
    icontains: '_like',
  },
  search: 'q',
});
const queryOf = (filter: string, q = '') => unwrap(toQuery(fromSearchParams(order, { filter, q })));

function mount<T>(text: string, use: (filter: Filter) => T, capabilities: Capabilities = api.capabilities) {
  return renderHook(() => {
    const filter = useFilterForm(order, { defaultValue: text, capabilities: { ...capabilities } });
    return { filter, seen: use(filter) };
  }).result;
}

const BEYOND = [
  ['status == "paid" or total == 1', 'or'],
  ['name == "a" and (status == "paid" or total == 1)', 'or'],
  ['not (status == "paid")', 'not'],
  ['is_not(status, "paid")', 'is_not'],
  ['total > 5', 'greater_than'],
  ['is_empty(total)', 'is_empty'],
  ['any_of(status, ["paid", nil])', 'status'],
  ['status == "paid" and status == "open"', 'status'],
  ['total * 2 >= id', 'total * 2 >= id'],
];

describe('writing', () => {
  it.each([
    ['', ''],
    ['status == "paid" and total >= 10', 'status=paid&total_gte=10'],
    ['any_of(status, ["paid", "open"]) and between(total, 1, 5)', 'status=paid&status=open&total_gte=1&total_lte=5'],
    ['between(total, nil, 5) and disabled(id == 1)', 'total_lte=5'],
    ['icontains(name, "50% & more=")', 'name_like=50%25+%26+more%3D'],
    ['within(placed_on, unit: "month", offset: 0)', 'placed_on_gte=2031-03-01&placed_on_lt=2031-04-01'],
  ])('%s', (text, expected) => {
    expect(String(unwrap(api.toSearchParams(queryOf(text), { now: '2031-03-05T12:00:00Z' })))).toBe(expected);
  });

  it.each([...BEYOND.map(([text]) => text), 'status in []', 'name == ""', 'total == nil', 'false'])(
    'refuses %s',
    (text = '') => expect(api.toSearchParams(queryOf(text))).toMatchObject({ errors: [{ code: 'unsupported' }] }),
  );

  it('includes the base and the search, and takes a function for other spellings', () => {
    const query = { ...queryOf('status in ["paid", "open"]', 'tea'), base: unwrap(parseFilterText(order, 'id == 1')) };
    const operators = { eq: '', in: (field: string, values: readonly string[]) => ({ [field]: values.join() }) };
    expect(String(unwrap(defineFlatApi({ operators, search: 's' }).toSearchParams(query)))).toBe(
      'id=1&status=paid%2Copen&s=tea',
    );
    expect(defineFlatApi({ operators }).toSearchParams(query)).toMatchObject({ errors: [{ culprit: 'search' }] });
  });
});

describe('a filter beyond the capabilities', () => {
  it.each([...BEYOND, ['name == "a" and (id == 1 and total == 1)', '(…)']])(
    'from the link %s is an error, and no query',
    (text = '', culprit) => {
      const { seen } = mount(text, (filter) => [useAppliedQuery(filter), useFirstError(filter)]).current;
      const error = { code: 'unsupported', culprit };
      expect(seen).toMatchObject([{ ok: false, errors: [error] }, error]);
    },
  );

  it.each(BEYOND)('typed as %s is marked, and leaves the filter alone', (text = '', culprit) => {
    const result = mount('id == 1', useFilterText);
    act(() => result.current.seen.setText(text));
    expect(result.current.seen).toMatchObject({ text, errors: [{ code: 'unsupported', culprit }] });
    expect(toSearchParams(result.current.filter.getForm()).get('filter')).toBe('id == 1');
  });

  it('is not sent to a source that declares a flat shape, until it is mended', async () => {
    const { source, texts } = recordingSource();
    const flat = { ...source, capabilities: { repeatedFields: false } };
    const { result } = renderHook(() => {
      const filter = useFilterForm(order, { source: flat, defaultValue: 'id == 1 and id == 2' });
      return { filter, errors: useFilterResults(filter).errors, second: useComponentError(filter, 'c3') };
    });
    await pass();
    expect(texts()).toEqual([]);
    expect(result.current.second?.message).toBe('A second condition on "id" cannot be used here. Remove it.');
    act(() => result.current.filter.removeComponent('c2'));
    await pass();
    expect([texts(), result.current.errors, result.current.second]).toEqual([['id == 2'], [], undefined]);
  });

  it('follows capabilities that change', () => {
    const { result, rerender } = renderHook(
      (capabilities) => useAppliedQuery(useFilterForm(order, { defaultValue: 'id == 1 or id == 2', capabilities })),
      { initialProps: { or: true } },
    );
    expect(result.current.ok).toBe(true);
    rerender({ or: false });
    expect(result.current.ok).toBe(false);
  });
});

describe.each([
  ['defineFlatApi', api.capabilities],
  ['flags alone', { groups: false, or: false, negation: false, repeatedFields: false, empty: false }],
])('what is offered under %s', (_name, capabilities) => {
  const offered = <T,>(use: (filter: Filter) => T) => mount('status == "paid"', use, capabilities).current.seen;

  it('has no groups, formulas or second conditions', () => {
    expect(offered((filter) => useGroup(filter, 'c1'))).toMatchObject({ matches: ['all'], canAddGroup: false });
    const actions = offered((filter) => [...useComponentActions(filter, 'c1'), ...useComponentActions(filter, 'c2')]);
    expect(actions.map(({ action }) => action).join()).not.toMatch(/wrap|duplicate|addFormula/);
    const labelsAt = (id: string, add: boolean) =>
      offered((filter) => useFieldPicker(filter, id, { add })).options.map(({ labels }) => labels.join());
    expect(labelsAt('c1', true)).toEqual(['Id', 'Name', 'Total', 'Placed on']);
    expect(labelsAt('c2', false)).toContain('Status');
  });

  it('has no negation and no "(Empty)"', () => {
    expect(offered((filter) => useOperatorMenu(filter, 'c2')).options.map(({ label }) => label)).toEqual(['is']);
    expect(offered((filter) => useValueInput(filter, 'c2'))?.list).toMatchObject({ canChooseEmpty: false });
    expect(offered((filter) => useFacet(filter, 'status')).canExclude).toBe(false);
    const words = (text: string) =>
      offered((filter) => useCompletion(filter, text, text.length))?.suggestions.map(({ label }) => label);
    expect(words('id == 1 ')).toEqual(['and']);
    expect(words('n')).not.toContain('not');
  });

  it("lets a facet's tick replace a condition that it cannot show", () => {
    const result = mount('total >= 5', (filter) => useFacet(filter, 'total'), capabilities);
    act(() => result.current.seen.toggle(7));
    expect(toSearchParams(result.current.filter.getForm()).get('filter')).toBe('any_of(total, [7])');
  });
});
