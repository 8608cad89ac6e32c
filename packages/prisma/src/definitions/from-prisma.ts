// Chooses the models and fields that users may see, and links them.
import {
  FilterFailure,
  unwrap,
  type AttributeDefinition,
  type RelationshipDefinition,
  type ResourceDefinition,
} from 'filterform';
import {
  chooseColumns,
  chooseLabelField,
  type ColumnChoice,
  type ImportResult,
  type Skipped,
} from 'filterform/backend';
import {
  delegateName,
  keysOf,
  oppositeOf,
  readSchema,
  type PrismaField,
  type PrismaModel,
  type PrismaSchema,
} from '../language/schema';
import { attributeOf } from './attributes';

/** What `fromPrisma` shows to users. */
export interface FromPrismaOptions {
  /** The models that users may see, each with its fields. `'*'` is every model, each as `'*'`. */
  readonly models: '*' | Readonly<Record<string, ColumnChoice>>;
}

interface Reading {
  readonly schema: PrismaSchema;
  /** The fields that users may see, for each chosen model. */
  readonly shown: ReadonlyMap<PrismaModel, readonly string[]>;
  readonly skipped: Skipped[];
}

function fail(message: string): never {
  throw new FilterFailure([{ code: 'invalid_argument', message }]);
}

function chosenModels(schema: PrismaSchema, options?: FromPrismaOptions): [PrismaModel, ColumnChoice][] {
  const all = [...schema.models.values()];
  if (!all.length) fail('This Prisma schema has no models. If other files have them, give the whole folder.');
  const models = options?.models;
  if (models === '*') return all.map((model) => [model, '*']);
  if (typeof models !== 'object' || !models || Array.isArray(models) || !Object.keys(models).length)
    fail(`Name the models that users may see, as in { models: { ${all[0]?.name}: "*" } }.`);
  return Object.entries(models).map(([name, choice]) => {
    const model = schema.models.get(name) ?? all.find((one) => delegateName(one) === name);
    const known = all.map((one) => one.name).join(', ');
    return [model ?? fail(`The Prisma schema has no model "${name}". It has: ${known}.`), choice];
  });
}

function chooseFields(schema: PrismaSchema, model: PrismaModel, choice: ColumnChoice, skipped: Skipped[]): string[] {
  const columns = [...model.fields.values()]
    .filter(({ type }) => !schema.models.has(type))
    .map((field) => ({ name: field.name, type: attributeOf(schema, field)?.type }));
  const chosen = unwrap(chooseColumns(delegateName(model), columns, choice));
  const untyped = columns.find(({ name, type }) => !type && chosen.shown.includes(name));
  if (untyped) fail(`No field type fits "${model.name}.${untyped.name}". Take it off the list.`);
  skipped.push(...chosen.skipped);
  return [...chosen.shown];
}

function relationshipOf(reading: Reading, model: PrismaModel, field: PrismaField): RelationshipDefinition | undefined {
  const { schema, shown, skipped } = reading;
  const other = schema.models.get(field.type);
  if (!other || !shown.has(other)) return undefined;
  const destination = delegateName(other);
  const opposite = oppositeOf(schema, model, field);
  if (field.isList && opposite?.isList) return { type: 'many_to_many', destination };

  const skip = (reason: string): undefined =>
    void skipped.push({ path: `${delegateName(model)}.${field.name}`, reason });
  const keys = keysOf(field, opposite);
  if (!keys) return skip('It does not join on one pair of fields. Add it by hand, and Prisma will follow it.');
  const [sourceAttribute, destinationAttribute] = keys;
  const holdsKey = field.foreignKey.length > 0;
  const [holder, foreignKey] = holdsKey ? [model, sourceAttribute] : [other, destinationAttribute];
  const [target, referenced] = holdsKey ? [other, destinationAttribute] : [model, sourceAttribute];
  if (!shown.get(holder)?.includes(foreignKey)) return skip(`It needs "${holder.name}.${foreignKey}" to be shown.`);
  if (!shown.get(target)?.includes(referenced) && !target.key.includes(referenced))
    return skip(`It needs "${target.name}.${referenced}" to be shown.`);
  const type = holdsKey ? 'belongs_to' : field.isList ? 'has_many' : 'has_one';
  return { type, destination, sourceAttribute, destinationAttribute };
}

function resourceOf(reading: Reading, model: PrismaModel): ResourceDefinition {
  const { schema, shown } = reading;
  const { provider = 'postgresql' } = schema;
  const attributes: [string, AttributeDefinition][] = [];
  const relationships: [string, RelationshipDefinition][] = [];
  for (const field of model.fields.values()) {
    const { name } = field;
    const [isShown, isKey] = [shown.get(model)?.includes(name), model.key.includes(name)];
    const attribute = (isShown || isKey) && attributeOf(schema, field);
    if (attribute)
      attributes.push([name, { ...attribute, ...(isKey && { primaryKey: true }), ...(!isShown && { public: false }) }]);
    const relationship = relationshipOf(reading, model, field);
    if (relationship) relationships.push([name, relationship]);
  }
  const labelField = chooseLabelField(delegateName(model), Object.fromEntries(attributes));
  const table = model.table ?? model.name;
  return {
    table: model.namespace === undefined ? table : `${model.namespace}.${table}`,
    ...(labelField && { labelField }),
    ...(provider !== 'postgresql' && { meta: { prismaProvider: provider } }),
    attributes: Object.fromEntries(attributes),
    ...(relationships.length > 0 && { relationships: Object.fromEntries(relationships) }),
  };
}

/**
 * Definitions from the text of a Prisma schema, or the texts of its files, with enums, relationships and a label for
 * each record. Resources are named as on the client. A field that looks like a secret is shown only if it is listed.
 *
 * @example
 * import { readFileSync } from 'node:fs';
 *
 * const text = readFileSync('prisma/schema.prisma', 'utf8');
 * const definitions = unwrap(fromPrisma(text, { models: { Order: '*', Customer: ['id', 'name'] } }));
 */
export function fromPrisma(text: string | readonly string[], options: FromPrismaOptions): ImportResult {
  try {
    const texts: unknown[] = [text].flat();
    if (texts.some((one) => typeof one !== 'string')) fail('Give the Prisma schema as text.');
    const schema = readSchema(texts.join('\n'));
    const skipped: Skipped[] = [];
    const shown = new Map(
      chosenModels(schema, options).map(([model, choice]) => [model, chooseFields(schema, model, choice, skipped)]),
    );
    const resources = [...shown.keys()].map(
      (model) => [delegateName(model), resourceOf({ schema, shown, skipped }, model)] as const,
    );
    return { ok: true, value: Object.fromEntries(resources), skipped };
  } catch (error) {
    if (error instanceof FilterFailure) return { ok: false, errors: error.errors };
    throw error;
  }
}
