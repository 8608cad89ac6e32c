// What the three kinds of field (scalars, scalar lists and Json) have in common.
import { refuse, type StoredField, type TargetTests } from 'filterform/backend';
import type { Mapping } from '../mapping/mapping';
import type { Part } from './parts';

/** The tests of one kind of field. One that is absent is refused. */
export interface FieldTests extends TargetTests<Part> {
  missing(field: StoredField, isMissing: boolean): Part;
}

/** A base filter may test a private field, whose name users must not learn. */
export function refuseOn(mapping: Mapping, what: string, { attribute }: StoredField): never {
  return refuse(mapping.name, `${what} ${attribute.public ? `"${attribute.name}"` : 'a field that this query needs'}`);
}
