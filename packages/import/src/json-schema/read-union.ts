// Reads `oneOf` and `anyOf` as an enum or a union.

import type { AttributeDefinition } from 'filterform';
import { at, isName, skip, type ImportSite } from '../build/import';
import { snakeCase } from '../build/resource';
import { asList, asRecord, asText, asTexts, dig, type RawObject } from '../input/shape';
import { readType } from './read-type';
import { constantOf, resolve, type Resolved } from './resolve';

interface Choice extends Resolved {
  readonly given: unknown;
}

const referenceName = ({ given }: Choice): string | undefined => asText(dig(given, '$ref'))?.split('/').at(-1);

/** The key that holds a different constant in each choice, and those constants. */
function findTag(
  root: unknown,
  union: RawObject,
  choices: readonly Choice[],
): [tag: string, values: string[]] | undefined {
  const declared = asText(dig(union, 'discriminator', 'propertyName'));
  const mapping = Object.entries(asRecord(dig(union, 'discriminator', 'mapping')));
  const valueIn = (choice: Choice, key: string): string | undefined => {
    const constant = constantOf(resolve(root, dig(choice.schema, 'properties', key)).schema);
    if (constant !== undefined || key !== declared) return constant;
    return mapping.find(([, target]) => target === dig(choice.given, '$ref'))?.[0] ?? referenceName(choice);
  };
  for (const key of declared ? [declared] : Object.keys(asRecord(choices[0]?.schema.properties))) {
    const values = choices.flatMap((choice) => valueIn(choice, key) ?? []);
    if (new Set(values).size === choices.length) return [key, values];
  }
  return undefined;
}

/** Names members as asked, numbering those that would share a name. */
function nameMembers(
  members: readonly (readonly [string, AttributeDefinition | undefined])[],
): Record<string, AttributeDefinition> {
  const named = new Map<string, AttributeDefinition>();
  for (const [wanted, member] of members) {
    const undotted = wanted.replaceAll('.', '_');
    const base = isName(undotted) ? undotted : '_';
    let name = base;
    for (let number = 2; named.has(name); number++) name = `${base}_${number}`;
    if (member) named.set(name, member);
  }
  return Object.fromEntries(named);
}

function readTagged(
  root: unknown,
  union: RawObject,
  choices: readonly Choice[],
  [tag, values]: [string, string[]],
  site: ImportSite,
): AttributeDefinition {
  const keysOf = ({ schema }: Choice): string => Object.keys(asRecord(schema.properties)).sort().join();
  const isPair = tag === 'type' && values.every(isName) && choices.every((choice) => keysOf(choice) === 'type,value');
  const members = choices.map(({ schema }, index) => {
    const tagValue = values[index] ?? '';
    const inner = at(site, tagValue);
    if (isPair) return [tagValue, readType(root, dig(schema, 'properties', 'value'), inner)] as const;
    const properties = Object.entries({ ...asRecord(union.properties), ...asRecord(schema.properties) });
    const own = {
      ...schema,
      type: 'object',
      properties: Object.fromEntries(properties.filter(([key]) => key !== tag)),
      required: [...asTexts(union.required), ...asTexts(schema.required)],
    };
    const member = readType(root, own, inner);
    return [
      tagValue,
      member && { ...member, type: 'embedded', attributes: member.attributes ?? {}, tagValue },
    ] as const;
  });
  return { type: 'union', ...(!isPair && { storage: 'map_with_tag', tag }), members: nameMembers(members) };
}

/** `oneOf` or `anyOf`: an enum when the choices are texts, and otherwise a union, tagged where it can be. */
export function readChoices(
  root: unknown,
  { schema, choices: listed }: Resolved,
  site: ImportSite,
): AttributeDefinition | undefined {
  const choices = listed.map((given): Choice => ({ ...resolve(root, given), given }));
  const valuesOf = (choice: Choice): readonly unknown[] =>
    'const' in choice.schema ? [choice.schema.const] : asList(choice.schema.enum);
  const constants = choices.map(valuesOf);
  if (constants.every((values) => values.length)) {
    const shape = readType(root, { enum: constants.flat() }, site);
    const labels = choices.flatMap((choice) => {
      const [value, label] = [constantOf(choice.schema), asText(choice.schema.title)];
      return value !== undefined && label ? [[value, label] as const] : [];
    });
    return shape && { ...shape, labels: labels.length ? Object.fromEntries(labels) : undefined };
  }

  const tag = findTag(root, schema, choices);
  const untagged = (): AttributeDefinition => ({
    type: 'union',
    members: nameMembers(
      choices.map((choice, index) => {
        const member = readType(root, choice.given, at(site, String(index)));
        return [snakeCase(referenceName(choice) ?? asText(choice.schema.title) ?? member?.type ?? ''), member];
      }),
    ),
  });
  // Choices that only add rules to one object, such as "needs a or b", leave it that object.
  const onlyRules = schema.properties && choices.every((choice) => !choice.schema.properties);
  let union: AttributeDefinition | undefined;
  if (tag) union = readTagged(root, schema, choices, tag, site);
  else union = onlyRules ? readType(root, schema, site) : untagged();
  return union?.members && !Object.keys(union.members).length
    ? skip(site, 'None of its choices has a usable type.')
    : union;
}
