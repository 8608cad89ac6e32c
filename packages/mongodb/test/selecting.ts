// Asks one collection in every way that the package offers, and requires one answer.
import { defineSchema, parseFilterText, unwrap, type Context, type Resource, type Source } from 'filterform';
import { createMongoSource, toMongoFilter } from 'filterform/mongodb';
import { BSON, type CollectionOptions, type CreateCollectionOptions } from 'mongodb';
import { expect } from 'vitest';
import { collectionOf } from './server';

export const resourceOf = (attributes: object, others: object = {}, rest: object = {}): Resource =>
  (defineSchema({ thing: { attributes: { id: 'integer', ...attributes }, ...rest }, ...others } as any) as any).thing;

export const queryOf = (resource: Resource, text: string) => ({
  resource,
  filter: unwrap(parseFilterText(resource, text)),
});

/** Numbers the documents from 1. */
export async function open(
  resource: Resource,
  documents: readonly object[],
  options?: CreateCollectionOptions & CollectionOptions,
) {
  const numbered = documents.map((document, index) => ({ id: index + 1, ...document }));
  const collection = await collectionOf(numbered, options);
  const source = createMongoSource(resource, collection) as Source<any> & Required<Pick<Source, 'facets'>>;
  const idsIn = (rows: readonly { id: number }[]) => rows.map(({ id }) => Number(id));

  async function select(text: string, context?: Context) {
    const query = queryOf(resource, text);
    const ids = idsIn((await source.read(query, context)).rows);
    for (const bson of [undefined, BSON]) {
      const filter = unwrap(toMongoFilter(query, context, { bson }));
      const found = await collection.find(filter, { collation: { locale: 'simple' }, sort: { id: 1 } }).toArray();
      expect(idsIn(found), `toMongoFilter ${bson ? 'with' : 'without'} BSON, for ${text}`).toEqual(ids);
    }
    return ids;
  }

  /** Walks the pages by cursor and by offset. */
  async function sorted(field: string, direction: 'asc' | 'desc', nils?: 'first' | 'last') {
    const sort = [{ field, direction, nils }];
    const ids: number[] = [];
    let after: string | undefined;
    do {
      const page = await source.read({ sort, page: { limit: 2, after } });
      const byOffset = await source.read({ sort, page: { limit: 2, offset: ids.length } });
      expect(byOffset.rows).toEqual(page.rows);
      ids.push(...idsIn(page.rows));
      after = page.next;
    } while (after);
    return ids;
  }

  async function counted(field: string, rest?: object) {
    const { facets } = await source.facets({ fields: [field], ...rest });
    return facets[field]!.values.map(({ value, count }) => [value, count]);
  }

  return { collection, source, select, sorted, counted };
}

export const holding = (name: string, ...values: unknown[]) =>
  values.map((value) => (value === undefined ? {} : { [name]: value }));
