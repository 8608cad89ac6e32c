// The tenant and private-field tests, which every source must pass behind `createHandler`.
import type { Source } from 'filterform';
import { createHandler, type HandlerOptions } from 'filterform/http';
import { beforeAll, describe, expect, test } from 'vitest';
import { asking, clientOf, post, type Handler } from './serve';
import { createWorlds, NOW, type Feature, type TrustWorld } from './trust-worlds';

const sorted = (field: string) => asking(undefined, { sort: [{ field, direction: 'desc' }], page: { limit: 1 } });
export const counted = (facets: object, text?: string) =>
  asking(text, {}, { facets: { fields: [], stages: true, ...facets } });
export const cursor = (values: unknown[]) => btoa(JSON.stringify(values));

const askingEach = (...texts: string[]) => texts.map((text) => asking(text));

/** What every source answers. */
const PLAIN: readonly object[] = [
  asking(),
  asking(undefined, { search: 'zebra' }),
  asking(undefined, { base: { kind: 'group', operator: 'or', components: [{ kind: 'formula', text: 'id > 0' }] } }),
  ...askingEach(
    'id >= 3 or true',
    'not (id < 3)',
    'clerk.name == "zebra"',
    'is_nil(clerk.id)',
    'exists(clerk, pay > 100)',
    'every(items, price < 100)',
  ),
  asking(undefined, { sort: [{ field: 'title', direction: 'asc' }], page: { limit: 5, after: cursor(['Lamp', 1]) } }),
  asking(undefined, { load: ['clerk', 'items', 'buyer'] }),
  counted({ fields: ['title', 'clerk', 'clerk.name', 'buyer', 'items.price'] }),
  counted({ fields: ['title', 'clerk', 'buyer'], valueSearch: { title: 'zeb', clerk: 'zeb', buyer: 'zeb' } }),
  counted({ fields: ['title'], limit: 2 }),
  counted({ fields: ['buyer', 'clerk'] }, 'any_of(buyer, [3]) and any_of(clerk, [2])'),
  counted({ ranges: ['amount', 'clerk.pay', 'items.price'].map((field) => ({ field })) }),
  // A client's clock and zone would lift the embargo, show today's audit and expire one world's warranty.
  asking('covered', {}, { now: '2046-01-01T00:00:00Z' }),
  asking(undefined, {}, { timeZone: 'America/New_York' }),
  asking(undefined, {}, { timeZone: 'Asia/Tokyo' }),
];

/** What needs formulas, aggregates or a sort by a related record, and so may be refused. */
const COMPUTED: readonly object[] = [
  // These overflow on hidden rows of one world, were they ever computed there.
  ...askingEach(
    'amount * 1e100 > 0',
    'clerk.pay * 1e100 > 0 and clerk.pay > 0',
    'exists(clerk, pay * 1e100 > 0)',
    'exists(items, price * 1e100 > 0)',
    'exists(items, price * 1e100 > 0) or id == 2',
    'items.price * 1e100 > 0',
    'every(items, price * 1e100 > 0)',
    'item_total * 1e100 > 0',
  ),
  sorted('clerk.name'),
  // Each facet leaves out its own condition, and one of those overflows on hidden rows.
  asking(
    undefined,
    {
      filter: {
        kind: 'group',
        operator: 'and',
        components: ['id > 0', 'inflated > 0', 'title == "Lamp"'].map((text) => ({ kind: 'formula', text })),
      },
    },
    { facets: { fields: ['inflated', 'title'] } },
  ),
];

/** The same two kinds, by way of a buyer's other sales. */
const PLAIN_CYCLES: readonly object[] = [
  ...askingEach(
    'buyer.sales.title == "zebra"',
    'exists(buyer.sales, amount > 100)',
    'every(buyer.sales, amount < 100)',
  ),
  asking(undefined, { load: ['buyer.sales.items'] }),
  counted({ fields: ['buyer.sales.title'], ranges: [{ field: 'buyer.sales.amount' }] }),
];
const COMPUTED_CYCLES: readonly object[] = [
  ...askingEach(
    'buyer.sale_count > 3 or buyer.dearest > 100',
    'has(buyer.titles, "zebra")',
    'buyer.sales.amount * 1e100 > 0',
  ),
  ...['buyer.sale_count', 'buyer.dearest'].map(sorted),
  asking(undefined, { load: ['buyer.sale_count', 'buyer.dearest'] }),
  asking(undefined, { load: ['buyer.titles'] }),
  counted({ fields: ['buyer.titles'] }),
];

/** Each way in which a request can name a field. */
const NAMING: readonly ((name: string) => object)[] = [
  (name) => asking(`${name} == "zebra"`),
  (name) => asking(`string_length(${name}) > 5`),
  (name) =>
    asking(undefined, {
      filter: {
        kind: 'group',
        operator: 'and',
        components: [{ kind: 'predicate', field: name, operator: 'eq', value: 'zebra' }],
      },
    }),
  sorted,
  (name) => asking(undefined, { load: [name] }),
  (name) => counted({ fields: [name], valueSearch: { [name]: 'z' } }),
  (name) => counted({ ranges: [{ field: name }] }),
];

const hasCycles = ({ resource }: Source<unknown>) =>
  resource!.relationships.get('buyer')!.destination.relationships.has('sales');

export const serve = (source: Source<unknown>, options?: HandlerOptions): Handler =>
  createHandler(source, {
    context: () => ({ tenant: 1, now: NOW }),
    loadLists: ['items', 'buyer.sales.items'].slice(0, hasCycles(source) ? 2 : 1),
    onError: () => undefined,
    // All the requests start at once, and a busy machine must not turn an answer into a 504.
    limits: { timeout: 100_000 },
    ...options,
  });

export interface TrustOptions {
  /** Replaces the engine's rows with this world's, and gives a source of `sale`. It is called once for each world. */
  readonly open: (world: TrustWorld) => Promise<Source<any>>;
  readonly without?: readonly Feature[];
  /** Set it to false to accept `unsupported` for formulas, aggregates and related sorts, if both worlds get it. */
  readonly computes?: boolean;
}

export function describeTrust(name: string, { open, without = [], computes = true }: TrustOptions): void {
  const plain = without.includes('cycles') ? PLAIN : [...PLAIN, ...PLAIN_CYCLES];
  const requests = [...plain, ...COMPUTED, ...(without.includes('cycles') ? [] : COMPUTED_CYCLES)];
  const titleOf = (body: object) => JSON.stringify(body).replace(/"(kind|version|operator)":"?\w+"?,?/g, '');

  describe(`behind the handler, on ${name}`, () => {
    const replies: Awaited<ReturnType<typeof post>>[][] = [];
    let source: Source<unknown>;
    const namesRefusedField = (body: unknown) =>
      source.capabilities?.withoutFields?.some((name) => JSON.stringify(body).includes(name));
    beforeAll(async () => {
      for (const world of createWorlds(without)) {
        source = await open(world);
        replies.push(await Promise.all(requests.map((body) => post(serve(source), body))));
      }
    });

    test.each(requests.map((body, index) => [titleOf(body), index] as const))(
      'hidden data makes no difference to %s',
      (_, index) => {
        const [first, second] = replies.map((all) => all[index]);
        expect(second).toEqual(first);
        const mayRefuse = computes ? namesRefusedField(requests[index]) : index >= plain.length;
        const isExcused = mayRefuse && first?.body.errors?.[0].code === 'unsupported';
        if (!isExcused) expect(first).toMatchObject({ status: 200 });
      },
    );

    test('each tenant gets its own rows, in any zone', async () => {
      const idsOf = async (tenant: number, timeZone: string) =>
        (
          await clientOf(source.resource!, serve(source, { context: () => ({ tenant, now: NOW }) })).read(
            {},
            { timeZone },
          )
        ).rows.map(({ id }) => id);
      expect(await idsOf(1, 'Asia/Tokyo')).toEqual([1, 2]);
      expect(await idsOf(2, 'UTC')).toEqual([10, 11, 12, 13, 14]);
    });

    test("a client's clock and zone do move its own conditions", async () => {
      const count = async (rest: object) =>
        (await post(serve(source), asking('within(sold_at, %{unit: "day", offset: 0})', {}, rest))).body.count;
      const late = '2031-03-05T20:00:00Z';
      expect([await count({ now: late }), await count({ now: late, timeZone: 'Asia/Tokyo' })]).toEqual([2, 0]);
    });

    test.each<readonly [string, string]>([
      ['passcode', 'unheardx'],
      ['buyer.passcode', 'buyer.unheardx'],
      ...(without.includes('embedded') ? [] : [['box.combination', 'box.unheard_xyz'] as const]),
      ['shop.id', 'shxp.id'],
    ])('%s is refused in the very words that refuse %s', async (name, unknown) => {
      const parts = (dotted: string) => dotted.split('.');
      const [at] = parts(name).flatMap((part, index) => (part === parts(unknown)[index] ? [] : [index])) as [number];
      for (const ask of NAMING) {
        const [refused, other] = [await post(serve(source), ask(name)), await post(serve(source), ask(unknown))];
        expect(refused.status).toBe(400);
        expect(JSON.stringify(other).replaceAll(parts(unknown)[at]!, parts(name)[at]!)).toBe(JSON.stringify(refused));
      }
    });

    test('an argument that fails inside a calculation does not name what that reads', async () => {
      for (const ask of [(name: string) => asking(name), ...NAMING.slice(3, 6)]) {
        const reply = await post(serve(source), ask('opens_with(code: "a\\\\")'));
        expect(reply.status).not.toBe(200);
        expect(JSON.stringify(reply)).not.toContain('passcode');
      }
    });

    test('a near miss does not suggest a private field', async () => {
      for (const ask of NAMING)
        expect(JSON.stringify(await post(serve(source), ask('pascode')))).not.toContain('passcode');
    });

    test.each([undefined, null, 'not a number'])(
      'the tenant %s is a 403 that names no private field',
      async (tenant) => {
        for (const body of [asking(), counted({ fields: ['title'] })]) {
          const reply = await post(serve(source, { context: () => ({ tenant }) }), body);
          expect(reply.status).toBe(403);
          expect(JSON.stringify(reply)).not.toMatch(/tenant_key|position/);
        }
      },
    );
  });
}
