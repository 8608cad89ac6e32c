import type { Context, Json, JsonObject, Resource, ValueType } from 'filterform';
import { asAshParses, found, idsOf, selectRows, type Joined, type Tables } from './rows';
import { and, asText, inside, not, or, primitive, type Truth } from './values';

const PATTERNS: Readonly<Record<string, readonly [string, string]>> = {
  contains: ['%', '%'],
  string_starts_with: ['', '%'],
  string_ends_with: ['%', ''],
};

function insist(holds: boolean, rule: string, part: Json): void {
  if (!holds) throw new Error(`${JSON.stringify(part)} is not safe to send to Ash: ${rule}.`);
}

function onlyEntry(part: Json): [string, Json] {
  const entries = typeof part === 'object' && part && !Array.isArray(part) ? Object.entries(part) : [];
  insist(entries.length === 1, 'use one key per object', part);
  return entries[0] as [string, Json];
}

function testField(row: Joined, name: string, condition: JsonObject): Truth {
  const { at_path: atPath = [], input, ...rest } = condition;
  const [operator, value] = onlyEntry(rest);
  const field = found(row.resource.fields.get(name), name);
  const values = [value].flat();
  insist(field.public && field.filterable, 'the field is closed', name);
  insist(!values.includes(null), 'send no nil', condition);
  insist(values.length > 0 || (!!field.items && operator !== 'intersects'), 'only an array equals []', condition);
  insist(!field.items || !(atPath as Json[]).length, 'an array column is not JSON', condition);

  let subject = row.get(name, input as JsonObject | undefined);
  let type: ValueType | undefined = field;
  const steps = atPath as readonly (string | number)[];
  for (const step of steps)
    [subject, type] = [inside(subject, step), type?.items ?? type?.attributes?.get(String(step))];
  if (!type) {
    insist(
      operator === 'is_nil' || values.every((item) => typeof item === 'string'),
      'untyped JSON is text',
      condition,
    );
    [subject, type] = [asText(subject), { type: 'string' }];
  }
  // Ash escapes % and _, but not the backslash.
  const pattern = PATTERNS[operator];
  if (pattern) return primitive('like', type, subject, pattern.join((value as string).replace(/[%_]/g, '\\$&')));
  return primitive(steps.length ? operator : asAshParses(operator, field, value), type, subject, value);
}

function testMap(row: Joined, map: Json, isRelated = false): Truth {
  const [key, value] = onlyEntry(map);
  if (row.resource.relationships.has(key)) return testMap(row.at([key]), value, true);
  if (!['and', 'or', 'not'].includes(key)) return testField(row, key, value as JsonObject);
  insist(!isRelated, 'boolean words go above relationships', map);
  if (key === 'not') return not(testMap(row, value));
  insist(Array.isArray(value) && value.length > 0, 'a boolean word needs a list of filters', map);
  return (key === 'and' ? and : or)(...(value as Json[]).map((operand) => testMap(row, operand)));
}

/** The ids that AshPostgres would give for a filter map. Throws on a map that is not safe on every transport. */
export function selectByMap(resource: Resource, map: JsonObject, tables: Tables, context: Context = {}): Json[] {
  return idsOf(selectRows({ tables, context }, resource, (row) => !Object.keys(map).length || testMap(row, map)));
}
