// Collections as apps have them: ObjectIds, dates of either kind, other names, indexes, views and Mongoose.
import { defineSchema, unwrap } from 'filterform';
import { fromRows } from 'filterform/import';
import { createMongoSource, toMongoFilter } from 'filterform/mongodb';
import { BSON, Decimal128, ObjectId, UUID } from 'mongodb';
import mongoose from 'mongoose';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { holding, open, queryOf, resourceOf } from './selecting';
import { client, collectionOf, db, SERVER_URL } from './server';

const hex = (digit: number) => digit.toString(16).repeat(24);
const oid = (digit: number) => new ObjectId(hex(digit));

describe('ObjectIds', () => {
  test.each([
    ['id', { id: 'string' }],
    ['_id', { _id: 'string' }],
    ['_id', { _id: { type: 'string', primaryKey: true } }],
    ['key', { key: { type: 'string', column: '_id', primaryKey: true } }],
  ] as const)('are the key %s of %j', async (name, attributes) => {
    const { thing } = defineSchema({ thing: { attributes } });
    const collection = await collectionOf([3, 1, 10].map((digit) => ({ _id: oid(digit), hidden: 'x' })));
    const source = createMongoSource(thing, collection);
    const first = await source.read({ page: { limit: 2 } });
    expect(first.rows).toEqual([{ [name]: hex(1) }, { [name]: hex(3) }]);
    expect((await source.read({ page: { limit: 2, after: first.next } })).rows).toEqual([{ [name]: hex(10) }]);
    const counts = { [`== "${hex(3)}"`]: 1, [`!= "${hex(3)}"`]: 2, [`> "${hex(1)}"`]: 2, '> "4"': 1, '== "x"': 0 };
    for (const [text, count] of Object.entries(counts)) {
      const query = queryOf(thing, `${name} ${text}`);
      expect((await source.read(query)).count, text).toBe(count);
      expect(await collection.countDocuments(unwrap(toMongoFilter(query))), text).toBe(count);
    }
    expect(await collection.countDocuments(unwrap(toMongoFilter({ resource: thing, search: 'AAA' })))).toBe(1);
  });

  test('do not stand in for an id that the documents have', async () => {
    const { thing } = defineSchema({ thing: { attributes: { id: 'string' } } });
    const collection = await collectionOf([{ id: 'b' }, { id: 'a' }]);
    expect((await createMongoSource(thing, collection).read({})).rows).toEqual([{ id: 'a' }, { id: 'b' }]);
    expect(await collection.countDocuments(unwrap(toMongoFilter(queryOf(thing, 'id != "a"'))))).toBe(1);
  });

  test('equal their text, in a field, a list, a nested record and a base filter', async () => {
    const resource = resourceOf(
      { owner: 'string', tags: { type: 'array', items: 'string' }, org: { type: 'string', public: false } },
      { line: { attributes: { product: 'string' } } },
      { baseFilter: 'org == ^tenant()', relationships: { lines: { type: 'has_many', destination: 'line' } } },
    );
    const documentOf = (value: unknown, org: number) => ({
      owner: value,
      tags: [value],
      lines: [{ product: value }],
      org: oid(org),
    });
    const documents = [documentOf(oid(1), 7), documentOf(hex(1), 7), documentOf(oid(2), 7), documentOf(oid(1), 8)];
    const { select, source } = await open(resource, documents);
    for (const text of [`owner == "${hex(1)}"`, `has(tags, "${hex(1)}")`, `lines.product == "${hex(1)}"`]) {
      expect(await select(text, { tenant: hex(7) })).toEqual([1, 2]);
      expect(await select(`not (${text})`, { tenant: oid(7) as any })).toEqual([3]);
    }
    const { facets } = await source.facets({ fields: ['owner', 'tags', 'lines.product'] }, { tenant: hex(7) });
    for (const { values } of Object.values(facets))
      expect(values).toEqual([
        { value: hex(1), count: 2 },
        { value: hex(2), count: 1 },
      ]);
  });
});

test('an ObjectId that was stored as text after the sample does not slip through a negation', async () => {
  const { collection, select } = await open(resourceOf({ owner: 'string' }), holding('owner', oid(1), oid(2)));
  expect(await select(`owner != "${hex(1)}"`)).toEqual([2]);
  await collection.insertOne({ id: 3, owner: hex(1) });
  expect(await select(`owner != "${hex(1)}"`)).toEqual([2]);
});

test("an actor's ObjectIds are read as their text", async () => {
  const baseFilter = 'owner == ^actor(:id) or owner in ^actor(:teams)';
  const { select } = await open(
    resourceOf({ owner: 'string' }, {}, { baseFilter }),
    holding('owner', oid(1), oid(2), oid(3)),
  );
  expect(await select('true', { actor: { id: oid(1), teams: [oid(3)] } })).toEqual([1, 3]);
});

describe('other stored types', () => {
  test('a UUID is text or binary', async () => {
    const [low, high] = ['1', 'f'].map((digit) => `${digit}0000000-0000-4000-8000-000000000000`) as [string, string];
    const { select, sorted, counted } = await open(
      resourceOf({ x: 'uuid' }),
      holding('x', high, new UUID(low), new UUID(high)),
    );
    expect(await select(`x == "${high}"`)).toEqual([1, 3]);
    expect(await sorted('x', 'asc')).toEqual([2, 1, 3]);
    expect(await counted('x')).toEqual([
      [high, 2],
      [low, 1],
    ]);
  });

  test('a date is text, or a Date at any time of its day', async () => {
    const days = holding(
      'x',
      new Date('2024-03-10T23:00Z'),
      '2024-03-10',
      new Date('2024-03-10'),
      new Date('2024-03-11'),
    );
    const { select, sorted, counted } = await open(resourceOf({ x: 'date' }), days);
    expect([await select('x == "2024-03-10"'), await select('x > "2024-03-10"')]).toEqual([[1, 2, 3], [4]]);
    expect(await select('x <= "9999-12-31"')).toEqual([1, 2, 3, 4]);
    expect(await sorted('x', 'asc')).toEqual([1, 2, 3, 4]);
    expect(await counted('x')).toEqual([
      ['2024-03-10', 3],
      ['2024-03-11', 1],
    ]);
  });

  test('a datetime kept as text is compared as a moment', async () => {
    const moments = holding('x', '2024-03-10T12:00:00.5Z', '2024-03-10T12:00:00Z', '2024-03-10T13:00:00+02:00');
    const { select, sorted } = await open(resourceOf({ x: { type: 'utc_datetime', columnType: 'string' } }), moments);
    expect(await select('x >= "2024-03-10T12:00:00Z"')).toEqual([1, 2]);
    expect(await sorted('x', 'asc')).toEqual([3, 2, 1]);
  });

  test('an enum may be stored as numbers, and sorts in its own order', async () => {
    const resource = resourceOf({ x: { type: 'enum', values: [30, 4, 100], ordered: true } });
    const { select, sorted } = await open(resource, holding('x', 100, 4, null, 30));
    expect(await select('x > "30"')).toEqual([1, 2]);
    expect(await sorted('x', 'asc')).toEqual([4, 2, 1, 3]);
  });

  test('a column may be a dotted path, and a map comes back as JSON', async () => {
    const resource = resourceOf({ city: { type: 'string', column: 'address.town' }, extra: 'map' });
    const extra = { by: oid(1), at: new Date(0), price: new Decimal128('1.50') };
    const { select, source } = await open(resource, [{ address: { town: 'Oslo', code: 'secret' }, extra }, {}]);
    expect(await select('city == "Oslo"')).toEqual([1]);
    expect((await source.read({})).rows).toEqual([
      { id: 1, city: 'Oslo', extra: { by: hex(1), at: '1970-01-01T00:00:00.000Z', price: '1.50' } },
      { id: 2, city: null, extra: null },
    ]);
  });

  test('a collection that starts empty is looked at again', async () => {
    const { collection, source } = await open(resourceOf({ x: 'utc_datetime' }), []);
    const query = queryOf(source.resource!, 'x > "2020-01-01"');
    expect(await source.read(query)).toEqual({ rows: [], count: 0 });
    await collection.insertOne({ id: 1, x: '2024-03-10T12:00:00Z' });
    expect((await source.read(query)).count).toBe(1);
  });
});

describe('records in another collection', () => {
  const resource = resourceOf(
    { buyer_id: 'string' },
    { buyer: { attributes: { id: 'string', name: 'string' } } },
    { relationships: { buyer: { type: 'belongs_to', destination: 'buyer' } } },
  );

  test.each(['buyer', 'buyer_id'])('are refused when %s only refers to them', async (name) => {
    const { source } = await open(resource, holding(name, oid(1)));
    const refusal = { errors: [{ code: 'unsupported', message: expect.stringContaining('$lookup') }] };
    await expect(source.read(queryOf(resource, 'not exists(buyer, name == "Ada")'))).rejects.toMatchObject(refusal);
    await expect(source.read({ load: ['buyer'] })).rejects.toMatchObject(refusal);
  });

  test('are reached through a view', async () => {
    const buyers = await collectionOf([{ _id: oid(1), name: 'Ada' }]);
    const { collection } = await open(resource, holding('buyer_id', oid(1), null));
    const view = await db.createCollection('with_buyers', {
      viewOn: collection.collectionName,
      pipeline: [
        { $lookup: { from: buyers.collectionName, localField: 'buyer_id', foreignField: '_id', as: 'buyer' } },
        { $set: { buyer: { $first: '$buyer' } } },
      ],
    });
    const { rows } = await createMongoSource(resource, view).read({
      ...queryOf(resource, 'buyer.name == "Ada"'),
      load: ['buyer'],
    });
    expect(rows).toEqual([{ id: 1, buyer_id: hex(1), buyer: { id: hex(1), name: 'Ada' } }]);
  });

  test('may stay in the list of one that $lookup makes', async () => {
    const { source, sorted, counted } = await open(resource, holding('buyer', [], [{ name: 'Bo' }], [{ name: 'Ada' }]));
    expect(await counted('buyer.name')).toEqual([
      ['Ada', 1],
      ['Bo', 1],
      [null, 1],
    ]);
    expect(await sorted('buyer.name', 'asc')).toEqual([3, 2, 1]);
    const { rows } = await source.read({ ...queryOf(resource, 'buyer.name != "Bo"'), load: ['buyer'] });
    expect(rows).toMatchObject([{ id: 3, buyer: { name: 'Ada' } }]);
  });

  test('are refused where a list and one record are mistaken for each other', async () => {
    const nested = resourceOf(
      {},
      {
        line: { attributes: { id: 'string' }, relationships: { maker: { type: 'has_one', destination: 'maker' } } },
        maker: { attributes: { id: 'string', name: 'string' } },
      },
      { relationships: { lines: { type: 'has_many', destination: 'line' } } },
    );
    for (const [lines, advice] of [
      [[{ maker: [{ name: 'Ada' }] }], '$first'],
      [{ maker: { name: 'Ada' } }, '$unwind'],
    ] as const) {
      const { source } = await open(nested, holding('lines', lines));
      await expect(source.read(queryOf(nested, 'lines.maker.name == "Ada"'))).rejects.toThrow(advice);
    }
  });
});

describe('the work that the server does', () => {
  const { thing } = defineSchema({
    thing: { attributes: { id: 'string', rank: 'integer', price: 'decimal', name: 'string' } },
  });
  const documents = Array.from({ length: 500 }, (_, at) => ({
    rank: at % 50 ? at : null,
    price: new Decimal128(`${at}.99`),
    name: `name ${at}`,
  }));

  async function indexed() {
    const collection = await collectionOf(documents);
    await collection.createIndexes([{ key: { rank: 1, _id: 1 } }, { key: { price: 1 } }]);
    return collection;
  }

  /** The index keys and documents that the server reads for the pipelines that `work` sends. */
  async function readsOf(work: () => Promise<unknown>) {
    const sent: any[] = [];
    const note = ({ command }: any) => command.aggregate && sent.push(command);
    client.on('commandStarted', note);
    await work().finally(() => client.off('commandStarted', note));
    let reads = 0;
    for (const { aggregate, pipeline } of sent) {
      const plan = await db.collection(aggregate).aggregate(pipeline).explain('executionStats');
      const { totalKeysExamined, totalDocsExamined } = (plan.stages?.[0].$cursor ?? plan).executionStats;
      reads += Math.max(totalKeysExamined, totalDocsExamined);
    }
    expect(sent).not.toEqual([]);
    return reads;
  }

  test.each([[[]], [[{ field: 'rank', direction: 'asc' }]]] as const)(
    'a late page by %j seeks in an index',
    async (sort) => {
      const source = createMongoSource(thing, await indexed(), { count: false });
      const { next } = await source.read({ sort, page: { limit: 400 } });
      expect(await readsOf(() => source.read({ sort, page: { limit: 5, after: next } }))).toBeLessThan(20);
    },
  );

  test.each([undefined, BSON])(
    'a filter on an ObjectId or a decimal uses an index, with or without BSON',
    async (bson) => {
      const collection = await indexed();
      const { _id } = await collection.findOne();
      const keyed = defineSchema({ thing: { attributes: { _id: 'string', price: 'decimal' } } }).thing;
      for (const text of [`_id == "${_id}"`, 'price == 9.99', 'price >= 495.99', 'price > 495.99']) {
        const $match = unwrap(toMongoFilter(queryOf(keyed, text), {}, { bson }));
        expect(await readsOf(() => collection.aggregate([{ $match }]).toArray()), text).toBeLessThan(20);
      }
    },
  );

  test('facets, their searches and histograms read no rows here', async () => {
    const source = createMongoSource(thing, await indexed(), { maxScanned: 20 });
    const asked = {
      fields: ['name', 'rank'],
      limit: 2,
      valueSearch: { name: 'E 49' },
      ranges: [{ field: 'price', buckets: 1 }],
    };
    expect(await source.facets(asked)).toMatchObject({
      facets: {
        name: { values: [{ value: 'name 49' }, { value: 'name 490' }], more: true },
        rank: { values: [{ value: null, count: 10 }, { value: 1 }], more: true },
      },
      ranges: { price: { min: '0.99', max: '499.99', buckets: [{ count: 500 }] } },
    });
  });

  test('a timeout and an abort each end the work on the server', async () => {
    const sum = (each: unknown) => ({ $sum: { $map: { input: { $range: ['$rank', 5000] }, in: each } } });
    const pipeline = [{ $match: { rank: { $ne: null } } }, { $set: { rank: sum(sum('$$this')) } }];
    const slow = await db.createCollection('slow', { viewOn: (await indexed()).collectionName, pipeline });
    const onView = { currentOp: 1, 'command.aggregate': 'slow', ns: { $regex: `^${db.databaseName}` } };
    const running = async () => (await client.db('admin').command(onView)).inprog.length;
    const untilRunning = (count: number) => vi.waitFor(async () => expect(await running()).toBe(count), 30_000);
    const source = createMongoSource(thing, slow, { count: false });

    await expect(source.read({}, { timeout: 200 })).rejects.toMatchObject({ errors: [{ code: 'limit_exceeded' }] });
    await untilRunning(0);
    const stop = new AbortController();
    const reading = source.read({}, { signal: stop.signal }).catch((error) => error.name);
    await untilRunning(1);
    stop.abort();
    expect(await reading).toBe('AbortError');
    await untilRunning(0);
  });

  test('a failure names nothing of the server, and a database is not a collection', async () => {
    const pipeline = [{ $set: { rank: { $toInt: '$name' } } }];
    const broken = await db.createCollection('broken', { viewOn: (await indexed()).collectionName, pipeline });
    await expect(createMongoSource(thing, broken).read({})).rejects.toMatchObject({
      errors: [{ code: 'source_failed', message: 'MongoDB could not run this query. Try again later.' }],
    });
    expect(() => createMongoSource(thing, db)).toThrow('needs a collection');
  });
});

test("a schema from the collection's own documents filters it", async () => {
  const collection = await collectionOf(
    ['9.99', '20.50'].map((total, at) => ({
      _id: oid(at + 1),
      total: new Decimal128(total),
      placed: new Date(Date.UTC(2024, at, 1, 12)),
      lines: [{ product: oid(at + 5) }],
    })),
  );
  const { order } = defineSchema(unwrap(fromRows(await collection.find().toArray(), { name: 'order' })));
  const query = queryOf(order!, `total == 9.99 and placed < "2024-01-15" and lines.product == "${hex(5)}"`);
  expect((await createMongoSource(order!, collection).read(query)).rows).toEqual([
    { _id: hex(1), total: '9.99', placed: '2024-01-01T12:00:00Z' },
  ]);
  expect(await collection.countDocuments(unwrap(toMongoFilter(query)))).toBe(1);
});

test('a Mongoose model takes the filter, and is a source', async () => {
  const connection = mongoose.createConnection(SERVER_URL, { dbName: db.databaseName });
  onTestFinished(() => connection.close());
  const { ObjectId: Id, Decimal128: Decimal } = mongoose.Schema.Types;
  const shape = {
    name: String,
    owner: Id,
    price: Decimal,
    cost: Number,
    due: Date,
    day: String,
    tags: [String],
    lines: [{ sku: String, price: Decimal, product: Id }],
  };
  const Order = connection.model('Order', new mongoose.Schema(shape));
  const { order } = defineSchema({
    order: {
      attributes: {
        id: 'string',
        name: 'string',
        owner: 'string',
        price: 'decimal',
        cost: 'decimal',
        due: 'date',
        day: 'date',
        tags: { type: 'array', items: 'string' },
      },
      relationships: { lines: { type: 'has_many', destination: 'line' } },
    },
    line: { attributes: { id: 'string', sku: 'string', price: 'decimal', product: 'string' } },
  });
  const orderOf = (digit: number, name: string, price: string, day: string) => ({
    ...{
      _id: oid(digit),
      name,
      owner: oid(digit),
      price,
      cost: Number(price),
      due: `${day}T10:00Z`,
      day,
      tags: [name],
    },
    lines: [{ _id: oid(digit), sku: name, price, product: oid(digit) }],
  });
  await Order.create([orderOf(1, 'a', '9.99', '2024-03-10'), orderOf(2, 'b', '0.1', '2024-03-11')]);
  const source = createMongoSource(order, Order);

  const ofFirst = [
    ...['id', 'owner', 'lines.product', 'lines.id'].map((name) => `${name} == "${hex(1)}"`),
    ...['price', 'cost', 'lines.price'].flatMap((name) => [`${name} == 9.99`, `${name} > 0.1`, `${name} >= 9.99`]),
    ...['due', 'day'].flatMap((name) => [`${name} == "2024-03-10"`, `${name} <= "2024-03-10"`]),
    ...['icontains(name, "A")', 'has(tags, "a")', 'tags == ["a"]', 'every(lines, sku == "a")', 'contains(id, "11")'],
  ];
  for (const [text, digit] of ofFirst.flatMap((one) => [[one, 1] as const, [`not (${one})`, 2] as const])) {
    const query = queryOf(order, text);
    expect(
      (await source.read(query, { timeout: 60_000 })).rows.map(({ id }) => id),
      text,
    ).toEqual([hex(digit)]);
    for (const bson of [undefined, mongoose.mongo.BSON])
      expect(
        (await Order.find(unwrap(toMongoFilter(query, {}, { bson })))).map(({ id }) => id),
        text,
      ).toEqual([hex(digit)]);
  }
  expect((await createMongoSource(order, Order.collection).read({})).count).toBe(2);
});
