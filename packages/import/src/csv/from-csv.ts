// Imports CSV as spreadsheets save it: one resource, and its rows.

import { fail, quote } from '@filterform/core/internal';
import type { AttributeDefinition } from 'filterform';
import { at, readNamed, runRowsImport, skip, type ImportSite, type RowsResult } from '../build/import';
import { falseUnless, toResource } from '../build/resource';
import { hideSecrets } from '../build/secrets';
import { isEncoded, toSheetText } from '../input/text';
import { inferColumn, MIN_SAMPLE_SIZE } from '../rows/infer-type';
import { readRecords } from './records';
import { readColumns } from './table';
import { readValues, type Habits, type ReadColumn } from './values';

/** What `fromCsv` would otherwise detect or assume. */
export interface CsvOptions extends Habits {
  /** The resource's name. The default is `row`. */
  readonly name?: string;
  /** One character. By default it is detected. */
  readonly delimiter?: string;
}

function assertHabits({ decimal, dateOrder }: Habits): void {
  if (![undefined, '.', ','].includes(decimal))
    fail('invalid_argument', `${quote(decimal)} is not a decimal mark. Give "." or ",".`, { culprit: decimal });
  if (![undefined, 'dmy', 'mdy'].includes(dateOrder))
    fail('invalid_argument', `${quote(dateOrder)} is not a date order. Give "dmy" or "mdy".`, { culprit: dateOrder });
}

function toAttribute({ name, heading, values, known }: ReadColumn, site: ImportSite): AttributeDefinition {
  const present = values.filter((value) => value !== null);
  const isRenamed = heading.includes('.');
  return {
    type: 'string',
    ...(!known?.type && inferColumn(present, site, name)),
    ...known,
    allowNil: falseUnless(present.length < values.length || values.length < MIN_SAMPLE_SIZE),
    ...(isRenamed && { label: heading, column: heading }),
  };
}

/**
 * Definitions and rows from CSV text or bytes, with any usual delimiter, encoding and way of writing numbers and dates.
 *
 * @example
 * const result = fromCsv(new Uint8Array(await file.arrayBuffer()), { name: 'order' });
 * if (result.ok) createMemorySource(defineSchema(result.value).order, result.rows);
 */
export function fromCsv(input: string | Uint8Array | ArrayBuffer, options: CsvOptions = {}): RowsResult {
  const { name = 'row' } = options;
  return runRowsImport((top) => {
    assertHabits(options);
    if (!isEncoded(input)) fail('invalid_value', 'Give CSV as text or bytes. For a File, await file.arrayBuffer().');
    const site = at(top, name);
    const { text, isGuessed } = toSheetText(input);
    if (isGuessed)
      skip(site, 'It is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.');
    const { delimiter, records } = readRecords(text, options.delimiter);
    const columns = readValues(readColumns(records, site), { ...options, delimiter }, site);
    const attributes = readNamed(
      site,
      columns.map((column) => [column.name, column] as const),
      toAttribute,
    );
    const rows = (columns[0]?.values ?? []).map((_, index) =>
      Object.fromEntries(columns.map((column) => [column.name, column.values[index]])),
    );
    return { definitions: hideSecrets({ [name]: toResource(site, { attributes }) }, top), rows: { [name]: rows } };
  });
}
