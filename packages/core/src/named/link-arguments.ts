import { linkFields } from '../schema/link-field';
import type { Field, Resource } from '../model/resource';

/** Inputs that are defined as attributes are. They may have any custom type that the resource's fields have. */
export function linkArguments(
  resource: Resource,
  place: string,
  definitions: Parameters<typeof linkFields>[3],
): Map<string, Field> {
  const types = Object.fromEntries(
    [...resource.fields.values()].flatMap(({ type, custom }) => (custom ? [[type, custom] as const] : [])),
  );
  return linkFields({ types, operators: resource.operators }, `${place}.arguments`, 'attribute', definitions);
}
