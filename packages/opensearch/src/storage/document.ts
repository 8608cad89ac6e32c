// Turns a row into its document, and a document back into a row.
import type { Json, JsonObject, Relationship, Resource, Result, Row } from 'filterform';
import { castValue } from 'filterform/backend';
import { attempt, fail, NAME } from '../base/failure';
import { exceedsBytes, isRecord, own } from '../base/json';
import { LONG, LONG_RANGE, type Codec, type Term } from './codecs';
import { escapeName, storedAttributes } from './columns';
import { layoutOf, type Layout, type NestingOptions } from './layout';
import { recordColumn } from './mapping';

const MOST_TERM_BYTES = 32_766;
const MOST_ID_BYTES = 512;

function invalid(field: string, problem: string): never {
  return fail({ code: 'invalid_value', message: `"${field}" ${problem}`, field });
}

/** Rows may be instances of a class with getters, but what every object inherits is not a value. */
function valueIn(row: Row, name: string): unknown {
  return name in Object.prototype ? own(row, name) : row[name];
}

function assertIndexable(name: string, codec: Codec, terms: Term | readonly Term[]): void {
  if (typeof terms === 'object') return terms.forEach((term) => assertIndexable(name, codec, term));
  if (typeof terms !== 'string' || codec.mapping.ignore_above) return;
  if (codec === LONG && (BigInt(terms) < BigInt(LONG_RANGE.min) || BigInt(terms) > BigInt(LONG_RANGE.max)))
    invalid(name, `is outside the integers that ${NAME} holds. Declare it as a decimal.`);
  if (exceedsBytes(terms, MOST_TERM_BYTES))
    invalid(name, `is over ${MOST_TERM_BYTES} bytes. Shorten it, or set its "filterable" and "sortable" to false.`);
}

function recordsOf(row: Row, step: Relationship, name: string): readonly Row[] {
  const nested = valueIn(row, step.name);
  const leadsNowhere = step.type === 'belongs_to' && (valueIn(row, step.sourceAttribute) ?? null) === null;
  // Taking it for "none" would give wrong answers, and a base filter that reads it could show a hidden row.
  if (nested === undefined && !leadsNowhere)
    invalid(
      name,
      `is absent. Nest its records, give ${step.many ? '[]' : 'null'}, or leave it out of "relationships".`,
    );
  if (nested === undefined || nested === null) return [];
  const records: unknown = step.many ? nested : [nested];
  if (Array.isArray(records) && records.every(isRecord)) return records;
  return invalid(name, step.many ? 'must be a list of records.' : 'must be one record, or null.');
}

/** Throws `invalid_value`, naming the field. */
export function writeDocument(resource: Resource, row: Row, layout: Layout, prefix = ''): JsonObject {
  const document: Record<string, Json> = {};
  for (const { field, key, fillings } of storedAttributes(resource)) {
    const name = prefix + field.name;
    const value = castValue(field, valueIn(row, field.name) ?? null);
    if (value === undefined) invalid(name, `is not of the type ${field.type}.`);
    if (value === null) {
      if (!field.allowNil) invalid(name, 'has no value, and the schema requires one.');
      continue;
    }
    document[key] = value;
    for (const filling of fillings) {
      const terms = filling.read(value);
      if (terms === undefined) continue;
      assertIndexable(name, filling.codec, terms);
      if (filling.name !== key) document[filling.name] = terms;
    }
  }
  for (const [step, inner] of layout) {
    const name = prefix + step.name;
    const records = recordsOf(row, step, name).map((one) => writeDocument(step.destination, one, inner, `${name}.`));
    const [first] = records;
    if (!first) continue;
    document[escapeName(step.name)] = step.many ? records : first;
    const column = recordColumn(step);
    if (column) document[column.name] = true;
  }
  return document;
}

/**
 * The document for a row whose related records are nested under their relationships' names. It holds private fields
 * too, since base filters read them.
 */
export function toOpenSearchDocument(resource: Resource, row: object, options?: NestingOptions): Result<JsonObject> {
  return attempt(() => writeDocument(resource, row as Row, layoutOf(resource, options)));
}

export function assertKeyed({ name, primaryKey }: Resource): void {
  const message = `"${name}" has no primary key, which ${NAME} needs to page through it. Mark an attribute as the key.`;
  if (!primaryKey.length) fail({ code: 'invalid_argument', message, culprit: name });
}

/** The `_id`: the key's text, or the JSON of a key with several parts. */
export function documentId({ primaryKey }: Resource, document: JsonObject): string {
  const parts = primaryKey.map(
    (name) => own(document, escapeName(name)) ?? invalid(name, 'has no value, and is a key.'),
  );
  const [only] = parts;
  const id = parts.length === 1 && typeof only === 'string' ? only : JSON.stringify(parts.length > 1 ? parts : only);
  if (!id || exceedsBytes(id, MOST_ID_BYTES))
    invalid(primaryKey.join(', '), `must have from 1 to ${MOST_ID_BYTES} bytes, to be a document's id.`);
  return id;
}

/** The row under the schema's names, with every relationship of the layout. */
export function readDocument(resource: Resource, document: Row, layout: Layout): Row {
  const related = [...layout].map(([step, inner]): [string, unknown] => {
    const records = [own(document, escapeName(step.name))].flat().filter(isRecord);
    return [step.name, records.map((record) => readDocument(step.destination, record, inner))];
  });
  const values = storedAttributes(resource).map(({ field, key }): [string, unknown] => [
    field.name,
    own(document, key),
  ]);
  return Object.fromEntries([...values, ...related]);
}
