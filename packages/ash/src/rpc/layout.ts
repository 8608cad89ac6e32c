// Where an RPC reply has each field of a record.

import { fail, own } from '@filterform/core/internal';
import type { Field, Relationship } from 'filterform';
import type { ReplyLayout } from '../source/rows';
import { innerParts } from '../source/selection';
import { asRecord, type RawObject } from '../source/shape';
import { camelCase } from '../spelling/case';
import { spellingOf } from '../spelling/meta';

type Part = Field | Relationship;

/** A resource's `field_names` apply to what is selected and returned, but not to filters and sorts. */
export function renamed(part: Part): string | undefined {
  return spellingOf(part, 'rpc').name;
}

/** The output formatter is set apart from the input one, so both of its usual spellings are tried. */
function exactKey(record: RawObject, part: Part): string | undefined {
  const spellings = [renamed(part), camelCase(part.name), part.name];
  return spellings.find((name) => name !== undefined && Object.hasOwn(record, name));
}

/** AshTypescript has `urgent?` and `line_1` renamed, and suggests `urgent` and `line1`. */
function similarKey(keys: readonly string[], part: Part): string | undefined {
  const lettersOf = (name: string): string => name.replace(/[_?]/g, '').toLowerCase();
  return keys.find((key) => lettersOf(key) === lettersOf(part.name));
}

/**
 * A record under the schema's names. The server answers a request for a renamed field under its new name, which
 * the manifest does not give. Where one field and one key are left over, they belong together.
 */
function withSchemaNames(record: RawObject, parts: readonly Part[]): RawObject {
  const spareKeys = new Set(Object.keys(record));
  const entries: [string, unknown][] = [];
  const claim = (part: Part, key: string | undefined): boolean => {
    if (key === undefined) return false;
    spareKeys.delete(key);
    entries.push([part.name, record[key]]);
    return true;
  };
  const inexact = parts.filter((part) => !claim(part, exactKey(record, part)));
  const unmatched = inexact.filter((part) => !claim(part, similarKey([...spareKeys], part)));
  const [part] = unmatched;
  const [key] = spareKeys;
  if (!part || key === undefined) return Object.fromEntries(entries);
  if (unmatched.length === 1 && spareKeys.size === 1) return Object.fromEntries([...entries, [part.name, record[key]]]);
  const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');
  const problem = `The server’s reply has ${quoted([...spareKeys])} in place of ${quoted(unmatched.map(({ name }) => name))}`;
  return fail('source_failed', `${problem}. Give each field’s name on the server in "meta.rpc.name".`);
}

export const layout: ReplyLayout = {
  prepare: withSchemaNames,
  get: (record, field) => own(record, field.name),
  related: (record, relationship) => own(record, relationship.name),
  member(union, value) {
    const members = innerParts(union.members);
    const record = withSchemaNames(asRecord(value), members);
    const member = members.find(({ name }) => Object.hasOwn(record, name));
    return member && [member, record[member.name]];
  },
};
