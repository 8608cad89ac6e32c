// Stands for your API. A server does the same with the text that it is sent, and a source over its database.

import { fromSearchParams, toQuery, unwrap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import fakeRestProvider from 'ra-data-fakerest';
import type { DataProvider, RaRecord } from 'react-admin';
import { penguins } from './data';
import { penguin } from './schema';

export const source = createMemorySource(penguin, penguins);

const provider = fakeRestProvider({ penguins });

export const dataProvider: DataProvider = {
  ...provider,
  async getList(resource, params) {
    const { rows } = await source.read(unwrap(toQuery(fromSearchParams(penguin, params.filter?.where ?? ''))));
    const isMatch = (record: RaRecord) => rows.some(({ id }) => id === record.id);
    return provider.getList(resource, { ...params, filter: isMatch });
  },
};
