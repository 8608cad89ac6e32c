import {
  createFilterForm,
  defineSchema,
  fields,
  formErrors,
  parseFilterMap,
  parseFilterText,
  parseQueryJson,
  predicates,
  publicDefinitions,
  setSort,
  toFilterMap,
  toFilterText,
  type Definitions,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { context, definitions, order, randomForm, schema as orders } from '@filterform/testing/internal';
import { errorOf, formOf, load, parse, seeds, selector } from './support';

const hidden = { type: 'string', public: false } as const;
const hiddenMember = { type: 'embedded', public: false, attributes: { note: 'string' } } as const;
const given: Definitions = {
  user: {
    table: 'secret_table',
    baseFilter: 'secret != "x" or is_nil(secret)',
    labelField: 'secret',
    search: ['name', 'secret'],
    attributes: {
      id: 'integer',
      name: { type: 'string', column: 'secret_column' },
      secret: hidden,
      pin: { type: 'string', operators: ['eq'] },
      profile: { type: 'embedded', default: { secret: 'a' }, attributes: { city: 'string', secret: hidden } },
      prefs: { type: 'map', attributes: { secret: hidden } },
      login: {
        type: 'union',
        members: { card: { type: 'embedded', attributes: { brand: 'string', secret: hidden } } },
      },
      plain: { type: 'union', members: { text: 'string', secret: hiddenMember } },
      tagged: {
        type: 'union',
        storage: 'map_with_tag',
        tag: 'kind',
        members: { open: { type: 'embedded', attributes: { note: 'string' } }, secret: hiddenMember },
      },
      secret_id: { type: 'integer', public: false },
    },
    calculations: {
      has_code: { type: 'boolean', expression: 'not is_nil(secret)' },
      secret_calculation: { ...hidden, expression: 'name' },
    },
    aggregates: { friends: { kind: 'count', path: 'secret_link', filter: 'secret == "a"' } },
    relationships: {
      boss: { type: 'belongs_to', destination: 'user', sourceAttribute: 'secret_id' },
      secret_link: { type: 'has_many', destination: 'user', destinationAttribute: 'secret_id', public: false },
    },
  },
};
const schema = defineSchema(given);
const user = schema.user!;

describe('a private field does not exist for user input', () => {
  test.each([
    'secret == "a"',
    'boss.secret == "a"',
    'exists(boss, secret == "a")',
    'exists(secret_link)',
    'secret_link.name == "a"',
    'string_length(secret_calculation) > 1',
    'profile.secret == "a"',
    'profile[:secret] == "a"',
    'get_path(profile, [:secret]) == "a"',
    'login.card.secret == "a"',
    'login[:value][:secret] == "a"',
    'plain.secret.note == "a"',
    'type_in(tagged, [:secret])',
  ])('%s fails as an unknown name does', (text) => {
    const [known, unknown] = [text, text.replace('secret', 'zzzzzz')].map((one) =>
      JSON.stringify(errorOf(parseFilterText(user, one))),
    );
    expect(known?.replaceAll('secret', 'zzzzzz')).toBe(unknown);
    expect(formErrors(formOf(text, user))).toHaveLength(1);
  });

  test.each([
    'prefs[:secret] == "a"',
    'contains(login[:value], "a")',
    'plain[:type] == "secret"',
    'plain[:value][:note] == "a"',
    'tagged[:kind] == "secret"',
    'tagged[:note] == "a"',
    'profile == %{city: "a", secret: "a"}',
    'prefs == %{secret: "a"}',
  ])('stored JSON is no way in: %s', (text) => expect(parseFilterText(user, text).ok).toBe(false));

  test('nor is a map, params or a sort', () => {
    const results = [
      parseFilterMap(user, { boss: { secret: 'a' } }),
      parseFilterMap(user, { secret_link: { name: 'a' } }),
      parseFilterMap(user, { tagged: { at_path: ['note'], eq: 'a' } }),
      toFilterMap(load({ path: 'secret_link', field: 'name', value: 'a' }, user)),
      toFilterMap(load({ field: 'plain', _union_type: 'secret', at_path: ['note'], value: 'a' }, user)),
      parseQueryJson(user, { version: 1, sort: [{ field: 'secret' }] }),
    ];
    expect(results.filter(({ ok }) => ok)).toEqual([]);
  });

  test('no suggestion or listing names it', () => {
    const texts = [
      'secrat == 1',
      'zzz == 1',
      'exists(secrat_link)',
      'profile.secrat == 1',
      'plain.secrat == 1',
      'type_in(plain, [:secrat])',
    ];
    const errors = [
      ...texts.map((text) => errorOf(parseFilterText(user, text))),
      ...formErrors(setSort(createFilterForm(user), 'secrat')),
    ];
    expect(errors.filter(Boolean)).toHaveLength(7);
    expect(JSON.stringify([errors, fields(user).map(({ name }) => name)])).not.toContain('secret');
  });

  test('public parts beside it still work', () => {
    for (const text of [
      'profile.city == "a"',
      'prefs[:other] == "a"',
      'login[:value][:brand] == "a"',
      'tagged.open.note == "a"',
      'has_code',
      'boss == 1',
    ]) {
      expect(errorOf(parseFilterText(user, text)), text).toBeUndefined();
    }
  });
});

test('a field with an operators list allows nothing else', () => {
  expect(predicates(user, 'pin').map(({ name }) => name)).toEqual(['eq']);
  const texts = [
    'pin == "a"',
    'pin > "a"',
    'string_length(pin) > 1',
    'name < pin',
    'contains(name, pin)',
    '(pin || "") > "a"',
    'has([pin], "a")',
  ];
  expect(texts.filter((text) => parseFilterText(user, text).ok)).toEqual(['pin == "a"']);
});

describe('publicDefinitions', () => {
  test('is JSON that names nothing private', () => {
    const json = JSON.stringify(publicDefinitions(schema));
    expect(json).not.toContain('secret');
    expect(fields(defineSchema(JSON.parse(json) as Definitions).user!).map(({ name }) => name)).toEqual(
      fields(user).map(({ name }) => name),
    );
  });

  test("gives a browser the server's outputs", () => {
    const browser = defineSchema(publicDefinitions(orders)).order!;
    expect(Object.keys(publicDefinitions({ order }))).toEqual(
      expect.arrayContaining(Object.keys(definitions).filter((name) => name !== 'order_label')),
    );
    for (const seed of seeds(60)) {
      const form = randomForm(seed);
      const copy = { ...form, resource: browser };
      expect([toFilterText(copy), toFilterMap(copy, context)]).toEqual([
        toFilterText(form),
        toFilterMap(form, context),
      ]);
    }
  });
});

describe('the context', () => {
  const { post } = defineSchema({
    post: {
      baseFilter: 'shop == ^tenant() and published_at <= now()',
      attributes: { id: 'integer', shop: 'string', author: 'integer', published_at: 'utc_datetime' },
      calculations: { mine: { type: 'boolean', expression: 'author == ^actor(:id)' } },
    },
  });
  const select = selector(
    post,
    [2020, 2040].map((year) => ({ id: year, shop: 'a', author: 1, published_at: `${year}-01-01T00:00:00Z` })),
  );

  test('a missing actor or tenant is an error, never nil', async () => {
    await expect(select(parse('', post), {})).rejects.toThrow('needs a tenant');
    await expect(select(parse('not mine', post), { tenant: 'a', actor: { id: null } })).rejects.toThrow(
      'an actor with "id"',
    );
  });

  test("a client's clock does not move a base filter", async () => {
    const client = { tenant: 'a', now: '2050-01-01T00:00:00Z' };
    expect(await select(parse('', post), client)).toEqual([2020, 2040]);
    expect(
      await select(parse('', post), { ...client, server: { now: '2030-01-01T00:00:00Z', timeZone: 'UTC' } }),
    ).toEqual([2020]);
  });
});
