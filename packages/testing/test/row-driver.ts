// A driver over plain rows, on public names alone, whose filters are JavaScript functions.
import type { Json, Relationship, Row } from 'filterform';
import {
  compareValues,
  escapeRegex,
  spellPattern,
  toStoredField,
  type Driver,
  type FilterTarget,
  type PatternTest,
  type Ref,
  type StoredField,
  type TextTest,
} from 'filterform/backend';
import type { Sample } from 'filterform/testing';

export type RowTest = (row: Row) => boolean;

function read(row: Row, { attribute, keys, type }: StoredField): Json {
  const value =
    keys.reduce((inner: any, key) => (typeof inner === 'object' ? inner?.[key] : null), row[attribute.name]) ?? null;
  return type.storedAs && value !== null && typeof value !== 'string' ? JSON.stringify(value) : value;
}

const having = (field: StoredField, holds: boolean, answer: (value: any) => boolean) => (row: Row) =>
  read(row, field) !== null && answer(read(row, field)) === holds;

function matching(field: StoredField, test: TextTest | PatternTest, holds: boolean) {
  const source = spellPattern(test, { escape: escapeRegex, anyCharacter: '.', anyText: '.*' });
  return having(field, holds, (value) => new RegExp(`^${source}$`, test.ignoreCase ? 'isu' : 'su').test(value));
}

const isAmong = ({ type }: StoredField, values: readonly Json[], value: Json) =>
  values.some((other) => compareValues(type.items ?? type, value, other) === 0);

export function rowDriver({ tables, documents }: Sample, storage: 'tables' | 'documents') {
  const rowsWith = (table: string, key: string, value: unknown) => tables[table]!.filter((row) => row[key] === value);
  function follow(row: Row, step: Relationship, link?: RowTest): Row[] {
    if (storage === 'documents') return [row[step.name] ?? []].flat() as Row[];
    const key = row[step.sourceAttribute];
    const joins = step.through && rowsWith(step.through.name, step.sourceAttributeOnJoin, key).filter(link ?? Boolean);
    const keys = joins?.map((join) => join[step.destinationAttributeOnJoin]) ?? [key];
    return keys.flatMap((one) => rowsWith(step.destination.name, step.destinationAttribute, one));
  }
  const related = (step: Relationship, quantifier: string, where?: RowTest, link?: RowTest) => (row: Row) =>
    follow(row, step, link).some(where ?? Boolean) === (quantifier === 'some');
  const filter: FilterTarget<RowTest> = {
    name: 'Rows',
    innerFields: true,
    freeKeys: true,
    foldsCase: storage === 'tables',
    all: (parts) => (row) => parts.every((part) => part(row)),
    any: (parts) => (row) => parts.some((part) => part(row)),
    missing: (field, isMissing) => (row) => (read(row, field) === null) === isMissing,
    supports: (_, type) => type.type !== 'map',
    tests: {
      oneOf: (field, values, holds) => having(field, holds, (value) => isAmong(field, values, value)),
      compare: (field, { operator, value: bound }) =>
        having(field, true, (value) => {
          const order = compareValues(field.type, value, bound);
          return { lt: order < 0, lte: order <= 0, gt: order > 0, gte: order >= 0 }[operator];
        }),
      text: matching,
      pattern: matching,
      hasAny: (field, values, holds) =>
        having(field, holds, (items: Json[]) => items.some((item) => isAmong(field, values, item))),
      equals: (field, list, holds) => having(field, holds, (value) => JSON.stringify(value) === JSON.stringify(list)),
    },
    related,
    relatedThrough: related,
  };
  const rowsOf = (name: string) => (storage === 'documents' ? documents : tables[name]!);
  return {
    key: 'rows',
    filter,
    nests: () => storage === 'documents',
    count: async ({ resource, where }) => rowsOf(resource.name).filter(where).length,
    async rows({ resource, where, sort, offset, limit = Infinity, attributes }) {
      const order = (left: Row, right: Row) => {
        for (const { value, direction, nils } of sort) {
          const [a, b] = [left, right].map((row) => read(row, toStoredField(value as Ref))) as [Json, Json];
          const byNil = (Number(a === null) - Number(b === null)) * (nils === 'last' ? 1 : -1);
          const sign =
            a === null || b === null ? byNil : compareValues(value.type, a, b) * (direction === 'asc' ? 1 : -1);
          if (sign) return sign;
        }
        return 0;
      };
      const page: Row[] = rowsOf(resource.name)
        .filter(where)
        .sort(order)
        .slice(offset, offset + limit);
      if (storage === 'documents') return page;
      return page.map((row) => Object.fromEntries(attributes.map(({ name }) => [name, row[name]])));
    },
  } satisfies Driver<RowTest>;
}
