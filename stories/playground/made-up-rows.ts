// Rows for a schema that came without any, so that a filter has something to match.
import type { Field, Resource, Row, Schema, ValueType } from 'filterform';

const COUNT = 40;
const WORDS = ['Amber', 'Birch', 'Cedar', 'Delta', 'Ember', 'Fjord', 'Grove', 'Heath', 'Islet', 'Juniper', 'Kelp'];

/** The same for the same text, and scattered enough that two fields do not move together. */
function scatter(text: string): number {
  let hash = 7;
  for (const letter of text) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x5bd1e995) ^ (hash >>> 13);
  return Math.abs(hash) >>> 4;
}

const uuidOf = (number: number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;

function valuesOf(fields: Iterable<Field>, seed: string): Record<string, unknown> {
  return Object.fromEntries([...fields].map((field) => [field.name, valueOf(field, `${field.name} ${seed} value`)]));
}

function valueOf(type: ValueType, seed: string): unknown {
  const number = scatter(seed);
  const pick = <T>(list: readonly T[]) => list[number % list.length];
  const moment = new Date(Date.now() - (number % 9000) * 3_600_000).toISOString();
  switch (type.type) {
    case 'string':
    case 'ci_string':
      return pick(WORDS);
    case 'integer':
      return number % 200;
    case 'float':
    case 'decimal':
      return (number % 2000) / 4;
    case 'boolean':
      return number % 3 === 0;
    case 'enum':
      return pick(type.values ?? []);
    case 'uuid':
      return uuidOf(number % COUNT);
    case 'date':
      return moment.slice(0, 10);
    case 'time':
      return moment.slice(11, 19);
    case 'utc_datetime':
    case 'naive_datetime':
      return moment.slice(0, 16);
    case 'array':
      return Array.from({ length: number % 3 }, (_, index) => type.items && valueOf(type.items, `${index} ${seed}`));
    case 'embedded':
    case 'map':
      return valuesOf(type.attributes?.values() ?? [], seed);
    case 'union': {
      const member = pick([...(type.members?.values() ?? [])]);
      return member && { type: member.name, value: valueOf(member, seed) };
    }
    default:
      return null;
  }
}

function rowsOf(resource: Resource): Record<string, unknown>[] {
  // What has an expression or a path is computed from the rest.
  const stored = [...resource.fields.values()].filter(({ definition }) => !definition.expression && !definition.path);
  return Array.from({ length: COUNT }, (_, index) => {
    const keys = resource.primaryKey.map((name) => [
      name,
      resource.fields.get(name)?.type === 'uuid' ? uuidOf(index) : index + 1,
    ]);
    return { ...valuesOf(stored, `${index} ${resource.name}`), ...Object.fromEntries(keys) };
  });
}

/** By resource, with related records nested in each row. */
export function makeUpRows(schema: Schema): ReadonlyMap<Resource, readonly Row[]> {
  const tables = new Map(Object.values(schema).map((resource) => [resource, rowsOf(resource)]));
  const links = [...tables.keys()].flatMap((resource) => [...resource.relationships.values()]);
  const parents = links.filter(({ type }) => type === 'belongs_to');

  for (const { name, source, destination, sourceAttribute, destinationAttribute } of parents) {
    for (const [index, row] of tables.get(source)!.entries()) {
      const parent = tables.get(destination)![scatter(`${index} ${name}`) % COUNT]!;
      Object.assign(row, { [sourceAttribute]: parent[destinationAttribute], [name]: parent });
    }
  }
  for (const { name, type, many, source, destination } of links.filter((link) => !parents.includes(link))) {
    const inverse =
      type !== 'many_to_many' && parents.find((link) => link.source === destination && link.destination === source);
    const others = tables.get(destination)!;
    for (const [index, row] of tables.get(source)!.entries()) {
      const related = inverse
        ? others.filter((other) => other[inverse.name] === row)
        : others.slice(index, index + (index % 3));
      row[name] = many ? related : (related[0] ?? null);
    }
  }
  return tables;
}
