// The Prisma relation fields behind a relationship.
import type { Relationship } from 'filterform';
import { keysOf, oppositeOf, type PrismaField, type PrismaModel, type PrismaSchema } from '../language/schema';
import { mismatch, modelOf, type Mapping } from './mapping';

export interface Relation {
  readonly field: PrismaField;
  readonly opposite?: PrismaField;
  /** The pair of fields that it matches, if it is one pair. */
  readonly keys?: readonly [own: string, other: string];
}

function relationsBetween(schema: PrismaSchema, from: PrismaModel, to: PrismaModel): Relation[] {
  return [...from.fields.values()]
    .filter(({ type }) => type === to.name)
    .map((field) => {
      const opposite = oppositeOf(schema, from, field);
      return { field, opposite, keys: keysOf(field, opposite) };
    });
}

const placeOf = ({ source, name }: Relationship): string => `${source.name}.${name}`;

/** The relation field of the same name. Undefined for a many-to-many that goes through a model of its own. */
export function directRelation(schema: PrismaSchema, relationship: Relationship): Relation | undefined {
  const { name, source, destination, through, many } = relationship;
  const [from, to] = [modelOf(schema, source), modelOf(schema, destination)];
  const relation = relationsBetween(schema, from, to).find(({ field }) => field.name === name);
  if (!relation && through) return undefined;
  if (!relation) mismatch(placeOf(relationship), `${from.name} has no relation field of this name to ${to.name}.`);
  if (relation.field.isList !== many)
    mismatch(
      placeOf(relationship),
      `Prisma's field is ${many ? 'one record' : 'a list'}, so this is no ${relationship.type}.`,
    );
  return relation;
}

/** The relation fields to the join model and on from it. Undefined when one field leads the whole way. */
export function joinNames({ schema }: Mapping, relationship: Relationship): readonly [string, string] | undefined {
  const { source, destination, through, sourceAttributeOnJoin, destinationAttributeOnJoin } = relationship;
  if ((schema && directRelation(schema, relationship)) || !through) return undefined;
  let names: (string | undefined)[];
  if (schema) {
    const join = modelOf(schema, through);
    names = [
      relationsBetween(schema, modelOf(schema, source), join).find(({ keys }) => keys?.[1] === sourceAttributeOnJoin),
      relationsBetween(schema, join, modelOf(schema, destination)).find(
        ({ keys }) => keys?.[0] === destinationAttributeOnJoin,
      ),
    ].map((relation) => relation?.field.name);
  } else {
    names = [
      [...source.relationships.values()].find(
        (one) => one.destination === through && one.destinationAttribute === sourceAttributeOnJoin,
      ),
      [...through.relationships.values()].find(
        (one) => one.destination === destination && one.sourceAttribute === destinationAttributeOnJoin,
      ),
    ].map((step) => step?.name);
  }
  const [toJoin, fromJoin] = names;
  if (toJoin && fromJoin) return [toJoin, fromJoin];
  const advice = schema
    ? 'Check the attributes on the join.'
    : 'Give the option `prisma`, or define them as relationships.';
  return mismatch(placeOf(relationship), `the relation fields through "${through.name}" were not found. ${advice}`);
}
