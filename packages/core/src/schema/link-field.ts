// Links one field's definition, with the items, attributes, members and arguments inside it.

import { isList, own, quote } from '../base/json';
import { failUnknown } from '../base/suggest';
import type { SchemaOptions } from '../model/definition';
import type { Operator } from '../model/operator';
import type { Field } from '../model/resource';
import { longName } from '../operators/table';
import { castOrFail } from '../values/cast';
import { BUILT_IN_TYPES, isKeyed } from '../values/families';
import { checkAt, checkKeys, namedEntries, refuseSchema } from './mistakes';

/** What a definition may refer to besides its own resource. */
export interface Linker {
  readonly types: SchemaOptions['types'];
  readonly operators: ReadonlyMap<string, Operator>;
}

/** A type's name is short for `{ type }`. */
type Given = string | Field['definition'];

/** `ship_on` and `shipOn` become "Ship on". */
export function toLabel(name: string): string {
  const words = name.replace(
    /([a-z\d])([A-Z])(?=[a-z])/g,
    (_, end: string, start: string) => `${end} ${start.toLowerCase()}`,
  );
  return words
    .replace(/_+/g, ' ')
    .trim()
    .replace(/^./, (first) => first.toUpperCase());
}

export function linkFields(
  linker: Linker,
  place: string,
  kind: Field['kind'],
  definitions: Readonly<Record<string, Given>> | undefined,
  unionTag?: string,
): Map<string, Field> {
  return new Map(
    namedEntries(place, definitions).map(([name, given]) => [
      name,
      linkField(linker, `${place}.${name}`, kind, name, given, unionTag),
    ]),
  );
}

function checkUnion(place: string, { members, storage }: Field): void {
  if (!members?.size) refuseSchema(place, 'a union needs "members".');
  if (storage !== 'type_and_value' && storage !== 'map_with_tag')
    refuseSchema(place, '"storage" is type_and_value or map_with_tag.');
  const taken = new Set<string>();
  for (const member of members.values()) {
    const { name, tag, tagValue } = member;
    const mark = `${tag ?? ''}=${tagValue ?? ''}`;
    const isValid = tag === undefined ? storage !== 'map_with_tag' : isKeyed(member) && !taken.has(mark);
    if (!isValid)
      refuseSchema(
        `${place}.members.${name}`,
        'a tagged member is embedded or a map, with a "tag" and a "tagValue" of its own.',
      );
    taken.add(mark);
  }
}

export function linkField(
  linker: Linker,
  place: string,
  kind: Field['kind'],
  name: string,
  given: Given,
  unionTag?: string,
): Field {
  const definition = typeof given === 'string' ? { type: given } : given;
  checkKeys(place, definition);
  const { type = '', values, items, attributes, members, arguments: args } = definition;
  const custom = own(linker.types, type);
  if (!custom && !own(BUILT_IN_TYPES, type)) {
    const known = [...Object.keys(BUILT_IN_TYPES), ...Object.keys(linker.types ?? {})];
    checkAt(place, () => failUnknown('invalid_value', 'type', type, known));
  }
  const isName = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);
  if (type === 'enum' && !(isList(values) && values.length && values.every(isName))) {
    refuseSchema(place, 'an enum needs "values", a list of strings or numbers.');
  }
  if (type === 'array' && !items) refuseSchema(place, 'an array needs "items".');
  if (type === 'embedded' && !attributes) refuseSchema(place, 'an embedded value needs "attributes".');
  const isRecordType = isKeyed({ type });
  const inheritedTag = isRecordType ? unionTag : undefined;
  const tag = kind === 'member' ? (definition.tag ?? inheritedTag) : undefined;
  const field: Field = {
    kind,
    name,
    type,
    label: definition.label ?? toLabel(name),
    description: definition.description,
    public: definition.public ?? true,
    filterable: definition.filterable ?? true,
    sortable: definition.sortable ?? true,
    allowNil: definition.allowNil ?? !definition.primaryKey,
    default: definition.default,
    constraints: definition.constraints,
    format: definition.format,
    operators: definition.operators?.map(longName),
    values: type === 'enum' ? values?.map(String) : undefined,
    ...(type === 'enum' && definition.ordered && { ordered: true }),
    labels: definition.labels,
    custom,
    items: type === 'array' && items ? linkField(linker, `${place}.items`, 'attribute', name, items) : undefined,
    attributes:
      isRecordType && attributes ? linkFields(linker, `${place}.attributes`, 'attribute', attributes) : undefined,
    members: type === 'union' ? linkFields(linker, `${place}.members`, 'member', members, definition.tag) : undefined,
    storage: type === 'union' ? (definition.storage ?? 'type_and_value') : undefined,
    arguments: args && linkFields(linker, `${place}.arguments`, 'attribute', args),
    tag,
    tagValue: tag === undefined ? undefined : (definition.tagValue ?? name),
    definition,
  };
  if (type === 'union') checkUnion(place, field);
  if ([...(field.arguments?.values() ?? [])].some((argument) => !argument.public))
    refuseSchema(place, 'an argument cannot be private. Wrap this calculation in one that passes it.');
  const misfit = field.operators?.find((operator) => !linker.operators.get(operator)?.fits(field));
  if (misfit !== undefined) refuseSchema(place, `${quote(misfit)} is not an operator for ${type}.`);
  if (field.default === undefined) return field;
  return { ...field, default: checkAt(place, () => castOrFail(field, field.default, 'its default')) };
}
