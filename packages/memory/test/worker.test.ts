import { EventEmitter } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import {
  addPredicate,
  createFilterForm,
  defineSchema,
  parseFilterText,
  toQuery,
  unwrap,
  type Resource,
  type Source,
} from 'filterform';
import { createMemorySource, createWorkerSource, serveSource } from 'filterform/memory';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parcel, records } from '../../../fixtures/parcels';
import { context, order, randomForm, randomTables } from '@filterform/testing/internal';

function channel() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  return { inside: port1, outside: port2 };
}

function bridge(source: Source | Promise<Source>, resource: Resource = parcel) {
  const { inside, outside } = channel();
  const stop = serveSource(source, inside);
  return { remote: createWorkerSource(resource, outside), stop, inside, outside };
}

function deferred<T>() {
  let resolve!: (value: T) => void;
  return { promise: new Promise<T>((given) => (resolve = given)), resolve };
}

const failsWith = (message: RegExp, code = 'source_failed') => ({
  name: 'FilterFailure',
  errors: [{ code, message: expect.stringMatching(message) as string }],
});

test('gives what the source gives', async () => {
  const local = createMemorySource(order, randomTables(1));
  const { remote } = bridge(local, order);
  for (let seed = 0; seed < 40; seed++) {
    const query = {
      ...unwrap(toQuery(randomForm(seed, { search: true }))),
      page: { limit: 5 },
      load: ['lines', 'mine'],
    };
    expect(await remote.read(query, context), `seed ${seed}`).toEqual(await local.read(query, context));
    const asked = {
      fields: ['tags', 'customer'],
      limit: 3,
      valueSearch: { tags: 'a' },
      ranges: [{ field: 'price' }],
      stages: true,
    };
    expect(await remote.facets({ ...query, ...asked }, context)).toEqual(
      await local.facets({ ...query, ...asked }, context),
    );
  }
});

test('forwards the whole context, and ignores the messages of the app', async () => {
  const read = vi.fn<Source['read']>(() => Promise.resolve({ rows: [] }));
  const { remote, inside, outside } = bridge({ resource: parcel, key: 'spy', capabilities: {}, read });
  inside.postMessage({ progress: 0.5 });
  outside.postMessage(null);
  const given = { ...context, timeout: 50, server: { now: 5, timeZone: 'Asia/Tokyo' } };
  await remote.read({}, given);
  expect(read.mock.calls).toMatchObject([[{}, given]]);
  await expect(remote.facets({ fields: [] })).rejects.toMatchObject(failsWith(/no facets/, 'unsupported'));
});

test('waits for a worker that starts late and then loads its data', async () => {
  const { inside, outside } = channel();
  // Like a browser's worker, this end drops what comes before it listens.
  const dropped = new Promise((resolve) => inside.once('message', resolve));
  const reply = createWorkerSource(parcel, outside).read({});
  await dropped;
  const loading = deferred<Source>();
  serveSource(loading.promise, inside);
  loading.resolve(createMemorySource(parcel, records));
  expect((await reply).count).toBe(6);
});

test('tells subscribers when the data changes', async () => {
  const local = createMemorySource(parcel, records);
  const { remote } = bridge(local);
  await remote.read({});
  const changed = new Promise<void>((resolve) => remote.subscribe(resolve));
  local.setData({ ...records, parcel: records.parcel.slice(0, 2) });
  await changed;
  expect((await remote.read({})).count).toBe(2);
});

describe('cancelling', () => {
  test('drops queued requests before they run', async () => {
    const local = createMemorySource(parcel, records);
    const read = vi.spyOn(local, 'read');
    const { remote } = bridge(local);
    await remote.read({ search: 'warm' });
    const typed = ['g', 'gl', 'gla', 'glas'].map((search) => {
      const controller = new AbortController();
      const reply = remote.read({ search }, { signal: controller.signal });
      controller.abort();
      return expect(reply).rejects.toMatchObject({ name: 'AbortError' });
    });
    expect((await remote.read({ search: 'glass' })).count).toBe(2);
    await Promise.all(typed);
    // The first of them may have left already.
    expect(read.mock.calls.map(([{ search }]) => search).filter((search) => search !== 'g')).toEqual(['warm', 'glass']);
  });

  test('aborts the signal of a request that has started, which holds up no other', async () => {
    const [started, aborted] = [deferred<null>(), deferred<null>()];
    const read: Source['read'] = ({ search }, { signal } = {}) => {
      if (!search) return Promise.resolve({ rows: [] });
      signal?.addEventListener('abort', () => aborted.resolve(null));
      started.resolve(null);
      return new Promise(() => undefined);
    };
    const { remote } = bridge({ resource: parcel, key: 'slow', capabilities: {}, read });
    const controller = new AbortController();
    const slow = remote.read({ search: 'slow' }, { signal: controller.signal });
    await started.promise;
    expect(await remote.read({})).toEqual({ rows: [] });
    controller.abort(new Error('left the page'));
    await expect(slow).rejects.toThrow('left the page');
    await aborted.promise;
  });
});

describe('failures', () => {
  test('carry the id of the condition', async () => {
    const { remote } = bridge(createMemorySource(parcel, records.parcel));
    let form = addPredicate(createFilterForm(parcel), { field: 'weight', operator: 'greater_than', value: 0 });
    form = addPredicate(form, { id: 'culprit', field: 'courier.name', value: 'Ada' });
    await expect(remote.read(unwrap(toQuery(form)))).rejects.toMatchObject({
      errors: [{ id: 'culprit', message: expect.stringContaining('"courier"') as string }],
    });
  });

  test('of loading reach every request', async () => {
    const { remote } = bridge(Promise.reject(new Error('No network')));
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/No network/));
    await expect(remote.facets({ fields: [] })).rejects.toMatchObject(failsWith(/No network/));
  });

  test('to copy a request or a reply leave the bridge working', async () => {
    const { remote } = bridge(createMemorySource(parcel, [{ id: 1, handlers: new Set([() => 0]) }, { id: 2 }]));
    await expect(remote.read({}, { actor: { can: () => true } })).rejects.toMatchObject(failsWith(/plain data/));
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/could not be cloned/));
    expect((await remote.read({ page: { limit: 1, offset: 1 } })).rows).toMatchObject([{ id: 2 }]);
  });

  test('name a mix-up of resources', async () => {
    const { other } = defineSchema({ other: { attributes: { id: 'integer' } } });
    const local = createMemorySource(parcel, records);
    await expect(bridge(local, other).remote.read({})).rejects.toMatchObject(failsWith(/serves "parcel", not "other"/));
    const filter = unwrap(parseFilterText(other, 'id == 1'));
    await expect(bridge(local).remote.read({ filter })).rejects.toMatchObject(
      failsWith(/another resource/, 'invalid_filter'),
    );
  });

  test.each([
    ['throw new Error("Out of cheese")', /Out of cheese/],
    ['process.exit(1)', /has stopped/],
  ])('follow from a worker that runs %s', async (script, message) => {
    const remote = createWorkerSource(parcel, new Worker(script, { eval: true }));
    await expect(remote.read({})).rejects.toMatchObject(failsWith(message));
    await expect(remote.read({})).rejects.toMatchObject(failsWith(message));
  });

  test('follow from a worker that failed before the source was made', async () => {
    const worker = new Worker('throw new Error("Too early")', { eval: true }).on('error', () => undefined);
    await new Promise((resolve) => worker.once('exit', resolve));
    const remote = createWorkerSource(parcel, worker, { startTimeout: 20 });
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/has not answered/));
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/has not answered/));
  });

  test('end when a worker was only slow to start, and subscribers are told', async () => {
    const { inside, outside } = channel();
    const remote = createWorkerSource(parcel, outside, { startTimeout: 20 });
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/has not answered/));
    const told = new Promise<void>((resolve) => remote.subscribe(resolve));
    serveSource(createMemorySource(parcel, records), inside);
    await told;
    expect((await remote.read({})).count).toBe(6);
  });

  test('end with the next request when the source can start another worker', async () => {
    const { inside, outside } = channel();
    serveSource(createMemorySource(parcel, records), inside);
    const failing = new Worker('throw new Error("No script")', { eval: true });
    const terminate = vi.spyOn(failing, 'terminate');
    const ports = [failing, outside];
    const remote = createWorkerSource(parcel, () => ports.shift()!);
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/No script/));
    expect((await remote.read({})).count).toBe(6);
    expect(terminate).toHaveBeenCalledOnce();
    remote.close();
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/closed/));
  });

  test('end when a worker turns out to have survived its error', async () => {
    const { inside, outside } = channel();
    serveSource(createMemorySource(parcel, records), inside);
    const worker = Object.assign(new EventEmitter(), {
      postMessage: (message: unknown) => outside.postMessage(message),
    });
    outside.on('message', (message) => worker.emit('message', message));
    const remote = createWorkerSource(parcel, worker);
    await remote.read({});
    const open = remote.read({});
    worker.emit('error', new Error('Unrelated'));
    await expect(open).rejects.toMatchObject(failsWith(/Unrelated/));
    await vi.waitFor(async () => expect((await remote.read({})).count).toBe(6));
  });

  test('follow from stopping either end', async () => {
    const served = bridge(new Promise(() => undefined));
    const open = served.remote.read({});
    served.stop();
    await expect(open).rejects.toMatchObject(failsWith(/has stopped/));
    const { remote } = bridge(createMemorySource(parcel, records));
    remote.close();
    await expect(remote.read({})).rejects.toMatchObject(failsWith(/closed/));
  });
});
