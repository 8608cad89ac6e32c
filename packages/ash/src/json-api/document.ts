// Reads records, and their related records, out of a JSON:API document.

import { isList, isRecord, own } from '@filterform/core/internal';
import { readUnion, type Field, type Resource, type ValueType } from 'filterform';
import type { ReplyLayout } from '../source/rows';
import { innerParts } from '../source/selection';
import { asRecord, recordsOf, type RawObject } from '../source/shape';
import { jsonApiName } from './filter';

/** A union arrives as its bare value, so a record without a tag goes to the member that has most of its keys. */
function findMember(union: ValueType, value: unknown): readonly [Field, unknown] | undefined {
  const member = union.members?.get(readUnion(union, value)?.member ?? '');
  if (member || !isRecord(value)) return member && [member, value];
  const shared = ({ attributes }: Field): number =>
    innerParts(attributes).filter((attribute) => Object.hasOwn(value, jsonApiName(attribute))).length;
  const [best] = innerParts(union.members).sort((a, b) => shared(b) - shared(a));
  return best && shared(best) ? [best, value] : undefined;
}

/** Flattens resource objects into records, and finds related ones among all that the document holds. */
export function readDocument(resource: Resource, body: RawObject): { records: RawObject[]; layout: ReplyLayout } {
  const identity = ({ type, id }: RawObject): string => JSON.stringify([type, id]);
  const data = recordsOf(body.data, 'list of records under "data"');
  const known = new Map<string, RawObject>();
  for (const object of [...recordsOf(body.included ?? [], '"included" list'), ...data]) {
    const earlier = known.get(identity(object));
    const linked = Object.entries(asRecord(object.relationships)).filter(([, link]) => 'data' in asRecord(link));
    known.set(identity(object), {
      id: object.id,
      attributes: { ...asRecord(earlier?.attributes), ...asRecord(object.attributes) },
      relationships: { ...asRecord(earlier?.relationships), ...Object.fromEntries(linked) },
    });
  }
  const links = new WeakMap<RawObject, RawObject>();
  const flatten = ({ primaryKey, fields }: Resource, object: RawObject): RawObject => {
    // A lone key is not among the attributes.
    const key = primaryKey.length === 1 ? fields.get(primaryKey[0] ?? '') : undefined;
    const record = { ...(key && { [jsonApiName(key)]: object.id }), ...asRecord(object.attributes) };
    links.set(record, asRecord(object.relationships));
    return record;
  };
  // Every record of a resource without a key has the id nil.
  const lookUp = (identifier: RawObject): RawObject | undefined =>
    identifier.id === null ? undefined : known.get(identity(identifier));
  return {
    records: data.map((object) => flatten(resource, lookUp(object) ?? object)),
    layout: {
      get: (record, field) => own(record, jsonApiName(field)),
      member: findMember,
      related(record, relationship) {
        const { data: linkage } = asRecord(own(links.get(record), jsonApiName(relationship)));
        const find = (identifier: unknown): unknown => {
          const object = lookUp(asRecord(identifier));
          return object && flatten(relationship.destination, object);
        };
        return isList(linkage) ? linkage.map(find) : linkage && find(linkage);
      },
    },
  };
}
