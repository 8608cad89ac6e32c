import { existsSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import {
  addGroup,
  addPredicate,
  createFilterForm,
  defineSchema,
  fields,
  predicates,
  setPage,
  setSearch,
  setSort,
  toQuery,
  unwrap,
  type Capabilities,
  type Field,
  type FilterForm,
  type Json,
  type Operator,
  type Resource,
} from 'filterform';
import { createGraphqlSource, createJsonApiSource, parseGraphqlFilter, parseJsonApiQuery } from 'filterform/ash';
import { fromGraphql, fromOpenApi } from 'filterform/import';
import {
  buildSchema,
  getVariableValues,
  introspectionFromSchema,
  parse,
  validate,
  type OperationDefinitionNode,
} from 'graphql';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { compare } from '@filterform/testing/internal';
import { createRandom, randomValue, type Random } from '@filterform/testing/internal';

// Real generated schemas belong to other projects, so they are read from beside the checkout when they are there.
const real = (name: string) => new URL(`../../../../shared/reference/samples/${name}`, import.meta.url);
const own = (name: string) => new URL(`../fixtures/${name}`, import.meta.url);
const read = (file: URL) => readFileSync(file, 'utf8');

// Text that Ash would trim is refused, which has a test of its own.
const argumentValue = (random: Random, argument: Field) =>
  argument.type === 'string' ? random.pick(['a', 'a b', '"}']) : randomValue(random, argument);

const argumentsOf = (random: Random, field: Field) =>
  Object.fromEntries(
    [...(field.arguments?.values() ?? [])].map((argument) => [argument.name, argumentValue(random, argument)]),
  );

function operandOf(random: Random, { name, shape, operand }: Operator, field: Field): Json {
  const one = () => randomValue(random, operand(field));
  if (shape === 'flag') return random.chance(0.5);
  if (shape === 'window') return { unit: random.pick(['day', 'month']), last: 2 };
  if (shape === 'list') return random.times(1, 3, () => (name !== 'in' && random.chance(0.2) ? null : one()));
  if (shape === 'pair') return [one(), one()].sort((a, b) => compare(operand(field), a, b));
  // Without `like`, a server has no safe way to be sent a backslash. That refusal has a test of its own.
  const value = one();
  return typeof value === 'string' && (name.endsWith('like') || !field.operators?.includes('like'))
    ? value.replaceAll('\\', '/')
    : value;
}

/** A form made as the interface makes one: of offered fields and operators, with a scope for each to-many step. */
function offeredForm(seed: number, top: Resource, capabilities: Capabilities): FilterForm {
  const random = createRandom(seed);
  const usable = (resource: Resource) =>
    fields(resource).filter((field) => predicates(resource, field, capabilities).length);
  const unused = new Set(
    [...top.relationships.values()].filter(
      ({ many, filterable, destination }) => many && filterable && destination.fields.get('id')?.filterable,
    ),
  );
  let form: FilterForm = createFilterForm(top);
  let count = 0;
  const fill = (to: string, resource: Resource, depth: number): unknown =>
    random.times(1, 3, () => {
      const id = `r${++count}`;
      if (!depth && unused.size && random.chance(0.3)) {
        const relationship = random.pick([...unused]);
        unused.delete(relationship);
        form = addGroup(form, { id, to, scope: { path: [relationship.name], quantifier: 'some' } });
        return fill(id, relationship.destination, 1);
      }
      if (depth < 2 && random.chance(0.25)) {
        form = addGroup(form, { id, to, operator: random.pick(['and', 'or'] as const), negated: random.chance(0.3) });
        return fill(id, resource, depth + 1);
      }
      const steps = [...resource.relationships.values()].filter(({ many, filterable }) => !many && filterable);
      const step = steps.length && random.chance(0.25) ? random.pick(steps) : undefined;
      const owner = step?.destination ?? resource;
      const field = random.pick(usable(owner));
      const operator = random.pick(predicates(owner, field, capabilities));
      const value = operandOf(random, operator, field);
      const target = { path: step ? [step.name] : [], field: field.name, arguments: argumentsOf(random, field) };
      form = addPredicate(form, { id, to, ...target, operator: operator.name, value, negated: random.chance(0.2) });
    });
  fill(form.root.id, top, 0);
  const sortable = [...top.fields.values()].filter((field) => field.sortable && !/map|embedded/.test(field.type));
  if (sortable.length && random.chance(0.6)) {
    const field = random.pick(sortable);
    const nils = capabilities.nilSort ? random.pick([undefined, 'first', 'last'] as const) : undefined;
    form = setSort(form, [
      {
        field: field.name,
        direction: random.pick(['asc', 'desc'] as const),
        nils,
        arguments: argumentsOf(random, field),
      },
    ]);
  }
  if (top.definition.search?.length && random.chance(0.2)) form = setSearch(form, 'a 50%');
  return random.chance(0.7) ? setPage(form, { limit: 10 }) : form;
}

describe.each([
  ['our own schema', own('parcels.graphql'), 5],
  ['ash-graphql-main', real('ash-graphql-main.schema.graphql'), 16],
  ['ash-graphql-relay', real('ash-graphql-relay.schema.graphql'), 3],
])('graphql-js judges requests for %s', (_, file, queries) => {
  test.skipIf(!existsSync(file))('whole requests of every list query are valid, with their variables', () => {
    const judge = buildSchema(read(file));
    let judged = 0;
    for (const resource of Object.values(defineSchema(unwrap(fromGraphql(read(file)))))) {
      const loadable = [
        ...resource.relationships.keys(),
        ...[...resource.fields.values()]
          .filter(({ kind }) => kind === 'calculation')
          .map(({ name, arguments: args }) => {
            const given = [...(args?.values() ?? [])].map(
              (argument) => `${argument.name}: ${argument.type === 'integer' ? 2 : '"x"'}`,
            );
            return given.length ? `${name}(${given.join(', ')})` : name;
          }),
      ];
      for (const [query, endpoint] of Object.entries<any>((resource.definition.meta as any).graphql.endpoints)) {
        if (Object.values<string>(endpoint.arguments ?? {}).some((type) => type.endsWith('!'))) continue;
        const source = createGraphqlSource(resource, { url: '/gql', query });
        for (let seed = 0; seed < 40; seed++) {
          const asked = unwrap(toQuery(offeredForm(seed + 1000 * judged, resource, source.capabilities)));
          const { body } = unwrap(
            source.toRequest({ ...asked, load: seed ? loadable.filter((_, index) => index === seed % 20) : loadable }),
          );
          const document = parse(body!.query as string);
          const { variableDefinitions = [] } = document.definitions[0] as OperationDefinitionNode;
          const problems = [
            ...validate(judge, document),
            ...(getVariableValues(judge, variableDefinitions, body!.variables as any).errors ?? []),
          ];
          expect(
            problems.map(({ message }) => message),
            `${query}, seed ${seed}`,
          ).toEqual([]);
          expect(parseGraphqlFilter(resource, (body!.variables as any).filter)).toMatchObject({ ok: true });
        }
        judged++;
      }
    }
    expect(judged).toBe(queries);
  });

  test.skipIf(!existsSync(file))('introspection gives what the SDL gives, wrapped or not', () => {
    const introspection = introspectionFromSchema(buildSchema(read(file)));
    for (const input of [introspection, { data: introspection }, JSON.stringify({ data: introspection })]) {
      expect(fromGraphql(input)).toEqual(fromGraphql(read(file)));
    }
  });
});

/** Plug's nesting, with objects keyed by index as lists, which is how Ash reads them. */
function decode(url: string): any {
  const root: any = {};
  for (const [key, value] of new URLSearchParams(url.split('?')[1])) {
    const names = key.replaceAll(']', '').split('[');
    names.reduce((parent, name, index) => {
      if (index === names.length - 1) return name ? (parent[name] = value) : parent.push(value);
      return (parent[name] ??= /^\d*$/.test(names[index + 1]!) ? [] : {});
    }, root);
  }
  return root;
}

describe.each([
  ['our own document', own('parcels.openapi.yaml'), 'parcel', '/api/parcels'],
  ['wallop', real('wallop.openapi.json'), 'draw', '/draws'],
])('Ajv judges requests for %s', (_, file, name, path) => {
  test.skipIf(!existsSync(file))('the filter, sort and page fit the route’s parameters', () => {
    const document = parseYaml(read(file), { maxAliasCount: -1 });
    // Two faults of the document itself: "deepObject" is no type, and Ash does not mind a repeated operand.
    const mend = (key: string, value: unknown) =>
      key === 'uniqueItems' ? undefined : value === 'deepObject' ? 'object' : value;
    const components = JSON.parse(JSON.stringify(document.components), mend);
    const properties = Object.fromEntries(
      document.paths[path].get.parameters.map((given: any) => [given.name, given.schema]),
    );
    // Everything in a query string is text, so the judge may read "5" as 5.
    const ajv = addFormats(new Ajv({ strict: false, coerceTypes: true }));
    const judge = ajv.compile({ type: 'object', properties, additionalProperties: false, components });
    expect(
      [{ filter: { id: { gt: 1 } } }, { filter: { or: [{ nope: { eq: 1 } }] } }, { sort: 'nope' }].map((bad) =>
        judge(bad),
      ),
    ).toEqual([false, false, false]);

    const resource = defineSchema(unwrap(fromOpenApi(read(file))))[name]!;
    const source = createJsonApiSource(resource, { url: path });
    for (let seed = 0; seed < 500; seed++) {
      const { url } = unwrap(source.toRequest(unwrap(toQuery(offeredForm(seed, resource, source.capabilities)))));
      expect(judge(decode(url)) || judge.errors, url).toBe(true);
      expect(parseJsonApiQuery(resource, url), url).toMatchObject({ ok: true });
    }
  });
});

describe('what the real schemas say is kept', () => {
  const wallop = real('wallop.openapi.json');
  const main = real('ash-graphql-main.schema.graphql');
  const relay = real('ash-graphql-relay.schema.graphql');
  const names = (resource: Resource, field: string) => predicates(resource, field).map(({ name }) => name);

  test.skipIf(!existsSync(wallop))('wallop', () => {
    const { draw } = defineSchema(unwrap(fromOpenApi(JSON.parse(read(wallop)))));
    expect(draw!.fields.size).toBe(31);
    expect(fields(draw!)).toHaveLength(30);
    expect(draw!.fields.get('status')).toMatchObject({
      allowNil: false,
      values: expect.arrayContaining(['awaiting_entropy']),
    });
    expect(draw!.fields.get('executed_at')?.type).toBe('utc_datetime');
    expect(names(draw!, 'name')).toContain('icontains');
    expect(names(draw!, 'name')).not.toContain('string_starts_with');
  });

  test.skipIf(!existsSync(main))('ash-graphql-main', () => {
    const { post, movie, comment } = defineSchema(unwrap(fromGraphql(read(main))));
    expect([...movie!.relationships.values()].map(({ name, many }) => [name, many])).toEqual([
      ['actors', true],
      ['reviews', true],
      ['awards', true],
    ]);
    expect(comment!.relationships.get('post')?.type).toBe('belongs_to');
    expect(comment!.fields.get('arg_returned')?.arguments?.get('seconds')).toMatchObject({
      type: 'integer',
      allowNil: false,
    });
    expect(post!.fields.get('text1_and2')).toMatchObject({ kind: 'calculation', sortable: true });
    expect([...post!.fields.get('simple_union')!.members!.keys()]).toEqual(['int', 'string']);
    expect(names(post!, 'text').filter((name) => /contains|like|distinct/.test(name))).toEqual([]);
  });

  test.skipIf(!existsSync(relay))('ash-graphql-relay', () => {
    const { comment } = defineSchema(unwrap(fromGraphql(read(relay))));
    expect(names(comment!, 'text')).toEqual(
      expect.arrayContaining(['contains', 'string_starts_with', 'is_distinct_from']),
    );
    expect(names(comment!, 'text')).not.toContain('icontains');
    expect(names(comment!, 'type')).not.toContain('contains');
  });
});
