// Imports react-querybuilder's `fields` as definitions.

import { builtInOperators, fail, isList, isRecord } from '@filterform/core/internal';
import type { AttributeDefinition, Definitions, RelationshipDefinition } from 'filterform';
import { at, enter, readNamed, runImport, skip, type ImportResult, type ImportSite } from '../build/import';
import { toResource } from '../build/resource';
import { toJson } from '../input/json';
import { asList, asRecord, asText, type RawObject } from '../input/shape';
import { MEANINGS } from './operators';

/** By `inputType`, or by the `datatype` that react-querybuilder's examples add. */
const TYPES = new Map<unknown, string>([
  ['number', 'float'],
  ['range', 'float'],
  ['bigint', 'integer'],
  ['integer', 'integer'],
  ['date', 'date'],
  ['time', 'time'],
  ['datetime-local', 'naive_datetime'],
  ['datetime', 'naive_datetime'],
  ['timestamp', 'naive_datetime'],
  ['timestamp with time zone', 'utc_datetime'],
  ['checkbox', 'boolean'],
  ['boolean', 'boolean'],
]);
const SWITCHES = new Set<unknown>(['checkbox', 'switch']);
const FREE_TEXT = new Set<unknown>(['text', 'textarea']);
const OWN_KEYS = ['inputType', 'valueEditorType', 'subproperties', 'matchModes', 'defaultOperator', 'valueSources'];

/** Options come as text or objects, in a list, in groups, or keyed by name. */
function optionsIn(given: unknown): RawObject[] {
  if (isRecord(given)) return Object.entries(given).map(([name, option]) => ({ ...asRecord(option), name }));
  return asList(given).flatMap((option): RawObject[] => {
    if (!isRecord(option)) return [{ name: option }];
    if (!isList(option.options)) return [{ ...option, name: option.name ?? option.value }];
    return option.options.map((inner) => ({ ...optionsIn([inner])[0], groupLabel: option.label }));
  });
}

const nameOf = ({ name }: RawObject): string =>
  typeof name === 'string' || typeof name === 'number' || typeof name === 'boolean' ? String(name) : '';

export function looksLikeFields(document: unknown): boolean {
  const fields = isList(document) ? optionsIn(document) : [];
  const isField = (field: RawObject): boolean => !!nameOf(field) && typeof field.label === 'string';
  return fields.every(isField) && fields.some((field) => field.groupLabel ?? OWN_KEYS.some((key) => key in field));
}

function readValueType(
  { inputType, datatype, valueEditorType, values }: RawObject,
  site: ImportSite,
): AttributeDefinition {
  const type = TYPES.get(datatype) ?? TYPES.get(inputType);
  if (SWITCHES.has(valueEditorType)) return { type: 'boolean' };
  const options = FREE_TEXT.has(valueEditorType) ? [] : optionsIn(values).filter((option) => nameOf(option) !== '');
  if (!options.length) {
    if (!type && valueEditorType && !FREE_TEXT.has(valueEditorType))
      skip(site, 'The list has neither a type nor values for it, so it is text.');
    return { type: type ?? 'string' };
  }
  if (options.every(({ name }) => typeof name === 'boolean')) return { type: 'boolean' };
  const isNumbered = !!type && options.every((option) => String(Number(option.name)) === nameOf(option));
  const names = options.map((option) =>
    typeof option.name === 'number' || isNumbered ? Number(option.name) : nameOf(option),
  );
  const labels = options.flatMap((option) => (asText(option.label) ? [[nameOf(option), asText(option.label)]] : []));
  return {
    type: 'enum',
    values: [...new Set(names)],
    ordered:
      isNumbered && names.every((name, index) => index === 0 || name > (names[index - 1] ?? name)) ? true : undefined,
    labels: labels.length ? (Object.fromEntries(labels) as Record<string, string>) : undefined,
  };
}

/** What the bar's menus offer in place of an operator that saved queries use. */
const MENU_OPERATORS = new Map([
  ['=', ['any_of', 'on']],
  ['!=', ['is_not']],
  ['<', ['before']],
  ['<=', ['on_or_before']],
  ['>', ['after']],
  ['>=', ['on_or_after']],
  ['contains', ['icontains']],
  ['doesnotcontain', ['not_icontains']],
  ['null', ['is_empty']],
  ['notnull', ['is_empty']],
  ['in', ['any_of']],
  ['notin', ['not_in']],
  ['notbetween', ['not_between']],
]);

function readOperators(
  { operators }: RawObject,
  { type, ordered }: AttributeDefinition,
  site: ImportSite,
): string[] | undefined {
  const names = optionsIn(operators).map(nameOf);
  const custom = names.filter((name) => !MEANINGS.has(name.toLowerCase()));
  if (custom.length)
    return skip(site, `The operators ${custom.join(', ')} are your own, so its list of operators was left open.`);
  const ours = names
    .map((name) => name.toLowerCase())
    .flatMap((name) => [MEANINGS.get(name)?.operator ?? name, ...(MENU_OPERATORS.get(name) ?? [])]);
  const fitting = [...builtInOperators().values()].filter(
    ({ name, fits }) => ours.includes(name) && fits({ type, ordered }),
  );
  return fitting.length ? fitting.map(({ name }) => name) : undefined;
}

function readField(field: RawObject, site: ImportSite): AttributeDefinition {
  const value = readValueType(field, site);
  const group = asText(field.groupLabel);
  if (field.validator) skip(site, 'Its validator is code, and was not brought over.');
  return {
    ...(field.matchModes
      ? { type: 'array', items: value }
      : { ...value, operators: readOperators(field, value, site) }),
    label: asText(field.label),
    meta: group === undefined ? undefined : { group },
  };
}

/** Names such as `address.city` and `address.zip` become one embedded value. */
function readAttributes(fields: readonly RawObject[], site: ImportSite): Record<string, AttributeDefinition> {
  const byHead = new Map<string, RawObject[]>();
  for (const field of fields) {
    const [head = '', ...rest] = nameOf(field).split('.');
    byHead.set(head, [...(byHead.get(head) ?? []), { ...field, name: rest.join('.') }]);
  }
  return readNamed(site, byHead, (alike, place) => {
    const parts = alike.filter(({ name }) => name);
    if (!parts.length) return readField(alike[0] ?? {}, place);
    const inner = enter(place, parts);
    return inner && { type: 'embedded', attributes: readAttributes(parts, inner) };
  });
}

/** A field with `subproperties` is a list of records, which become a resource of their own. */
function readResources(name: string, given: unknown, site: ImportSite): Definitions {
  const fields = optionsIn(given);
  const isRelated = (field: RawObject): boolean => optionsIn(field.subproperties).length > 0;
  let others: Definitions = {};
  const related = fields.filter(isRelated).map((field) => [nameOf(field), field] as const);
  const relationships = readNamed(site, related, (field, place, key): RelationshipDefinition | undefined => {
    const inner = enter(place, field.subproperties);
    if (!inner) return undefined;
    others = { ...others, ...readResources(`${name}_${key}`, field.subproperties, inner) };
    return { type: 'has_many', destination: `${name}_${key}`, label: asText(field.label) };
  });
  const attributes = readAttributes(
    fields.filter((field) => !isRelated(field)),
    site,
  );
  return { [name]: toResource(site, { attributes, relationships }), ...others };
}

/**
 * Definitions from react-querybuilder's `fields`: a list, option groups or a map, as given to it or as JSON text.
 * The resource is called `name`, or else `row`.
 */
export function fromQueryBuilderFields(
  fields: unknown,
  { name = 'row' }: { readonly name?: string } = {},
): ImportResult {
  return runImport((site) => {
    const given = toJson(fields);
    if (!optionsIn(given).length)
      fail('invalid_value', 'Give react-querybuilder’s fields, such as [{ "name": "age", "label": "Age" }].');
    return readResources(name, given, at(site, name));
  });
}
