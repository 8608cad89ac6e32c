// Reads an OpenAPI or Swagger document from any server: what its routes return, and each schema with an `id`.

import { fail } from '@filterform/core/internal';
import type { Definitions } from 'filterform';
import type { ImportSite } from '../build/import';
import { toName } from '../build/resource';
import { hideSecrets } from '../build/secrets';
import { asRecord, asTexts, dig, type RawObject } from '../input/shape';
import { readRecords, recordOf } from '../json-schema/records';
import { resolve, type Resolved } from '../json-schema/resolve';
import { ENVELOPE_KEYS } from '../rows/envelope';
import { JSON_API_MEMBERS } from '../rows/json-api';

type Named = readonly [name: string, record: Resolved];

const MAX_ENVELOPES = 3;

const propertiesOf = ({ schema }: Resolved): RawObject => asRecord(schema.properties);

/** The record inside a page such as `{ data: […], total }`. A record that has a key of its own is no page. */
function withoutEnvelope(root: RawObject, given: unknown, routeName: string, depth = 0): Resolved {
  const record = recordOf(root, given);
  const properties = Object.entries(propertiesOf(record));
  if (record.many || depth >= MAX_ENVELOPES || 'id' in propertiesOf(record)) return record;
  const inner = properties.find(
    ([key, part]) =>
      (ENVELOPE_KEYS.has(key) || toName(key) === routeName || properties.length === 1) &&
      recordOf(root, part).schema.properties,
  );
  return inner ? withoutEnvelope(root, inner[1], routeName, depth + 1) : record;
}

function returnedRecords(root: RawObject): Named[] {
  return Object.entries(asRecord(root.paths)).flatMap(([path, item]): Named[] => {
    const response = resolve(root, dig(item, 'get', 'responses', '200')).schema;
    const media = Object.values(asRecord(response.content)).map((each) => dig(each, 'schema'));
    const name = toName(
      path
        .replace(/\{[^}]*\}/g, '')
        .split('/')
        .filter(Boolean)
        .at(-1) ?? '',
    );
    const record = withoutEnvelope(root, response.schema ?? media.find(Boolean), name);
    return record.schema.properties ? [[name, record]] : [];
  });
}

/** A record as it is read: a JSON:API object's attributes stand beside its id, and what is only written is left out. */
function asRow(root: RawObject, record: Resolved): Resolved {
  const { id, attributes } = propertiesOf(record);
  const inner = resolve(root, attributes).schema;
  const isJsonApi = inner.properties && Object.keys(propertiesOf(record)).every((key) => JSON_API_MEMBERS.has(key));
  const all = isJsonApi ? { ...(id !== undefined && { id }), ...asRecord(inner.properties) } : propertiesOf(record);
  const read = Object.entries(all).filter(([, part]) => resolve(root, part).schema.writeOnly !== true);
  const required = [...asTexts(record.schema.required), ...(isJsonApi ? asTexts(inner.required) : [])];
  return { ...record, schema: { ...record.schema, properties: Object.fromEntries(read), required } };
}

export function readOrdinary(root: RawObject, site: ImportSite): Definitions {
  const shared = Object.entries(asRecord(dig(root, 'components', 'schemas') ?? root.definitions))
    .map(([name, given]): Named => [toName(name), resolve(root, given)])
    .filter(([, { schema }]) => schema.properties);
  const returned = returnedRecords(root);
  const isReturned = ({ origin }: Resolved): boolean => returned.some(([, record]) => record.origin === origin);
  // A shared schema's own name comes before that of a route.
  const chosen = [...shared.filter(([, record]) => isReturned(record) || 'id' in propertiesOf(record)), ...returned];
  const records = (chosen.length ? chosen : shared).map(([name, record]): Named => [name, asRow(root, record)]);
  if (!records.length)
    fail(
      'unsupported',
      'This OpenAPI document describes no object with "properties". If it has several files, bundle them.',
    );
  return hideSecrets(readRecords(root, records, site), site);
}
