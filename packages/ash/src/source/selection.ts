// Works out which fields and related records a read asks for.

import { fail, resourceAt, parseFieldText, resolvePath } from '@filterform/core/internal';
import type { Field, JsonObject, Relationship, Resource } from 'filterform';
import { resolveName } from 'filterform/backend';
import { spellingOf, type TransportName } from '../spelling/meta';

/** What to read of one resource's rows. */
export interface RowSelection {
  readonly resource: Resource;
  /** Each with its arguments. */
  readonly fields: Map<Field, JsonObject>;
  readonly related: Map<Relationship, RowSelection>;
}

/** `fields` replaces the default attributes; `load` adds to them, and brings each related record whole. */
export function select(
  transport: TransportName,
  root: Resource,
  { fields, load = [] }: { readonly fields?: readonly string[]; readonly load?: readonly string[] },
): RowSelection {
  const isReadable = (part: Field | Relationship): boolean => spellingOf(part, transport).readable !== false;
  const addAttributes = (selection: RowSelection, all: boolean): RowSelection => {
    const { resource } = selection;
    for (const field of resource.fields.values()) {
      const wanted = all || resource.primaryKey.includes(field.name);
      if (wanted && field.kind === 'attribute' && field.public && isReadable(field)) selection.fields.set(field, {});
    }
    return selection;
  };
  const start = (resource: Resource): RowSelection => ({ resource, fields: new Map(), related: new Map() });
  const top = addAttributes(start(root), !fields?.length);

  const add = (text: string, whole: boolean): void => {
    const { field: name, arguments: args } = parseFieldText(text);
    const scope = { resource: root, needs: 'public' } as const;
    // A name that ends in a relationship has no field to refer to.
    const ref = resourceAt(root, name.split('.')) ? undefined : resolveName(scope, name, args);
    const path = ref?.path ?? resolvePath(scope, name.split('.'));
    if (![...path, ...(ref ? [ref.field] : [])].every(isReadable)) {
      fail('unsupported', `This server does not return "${name}". Leave it out.`, { culprit: name });
    }
    let owner = top;
    for (const relationship of path) {
      const inner = owner.related.get(relationship) ?? start(relationship.destination);
      owner.related.set(relationship, inner);
      owner = addAttributes(inner, whole || !ref);
    }
    if (ref) owner.fields.set(ref.field, ref.arguments);
  };
  for (const name of fields ?? []) add(name, false);
  for (const name of load) add(name, true);
  return top;
}

/** The attributes or members inside a value that a server returns. */
export function innerParts(parts: ReadonlyMap<string, Field> | undefined): Field[] {
  return [...(parts?.values() ?? [])].filter((part) => part.public);
}
