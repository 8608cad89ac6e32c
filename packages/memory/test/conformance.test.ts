import {
  createFilterForm,
  parseFilterMap,
  parseFilterText,
  toFilterExpression,
  unwrap,
  type Expression,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { cases, parcel, records } from '../../../fixtures/parcels';

const readers: Record<string, (input: never) => Expression> = {
  'form-params': (params) => unwrap(toFilterExpression(createFilterForm(parcel, { params }))),
  'filter-map': (map) => unwrap(parseFilterMap(parcel, map)),
  expression: (text) => unwrap(parseFilterText(parcel, text)),
};

describe.each(cases.filter(({ kind, expect: { ids } }) => ids && kind in readers))(
  '$name',
  ({ kind, input, expect: { ids } }) => {
    test('from tables', async () => {
      const { rows } = await createMemorySource(parcel, records).read({ filter: readers[kind]!(input as never) });
      expect(rows.map(({ id }) => id)).toEqual(ids);
    });
  },
);
