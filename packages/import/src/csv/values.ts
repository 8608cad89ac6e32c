// Turns each column's text into values. What one column proves about the sheet's habits settles the others.

import { isDay, quote } from '@filterform/core/internal';
import type { AttributeDefinition, Json } from 'filterform';
import { looksSecret } from 'filterform/backend';
import { at, skip, type ImportSite } from '../build/import';
import { fittingOrders, readMomentCell, type DateOrder } from './dates';
import { fittingMarks, formatOf, isTooLong, readNumeral, type DecimalMark } from './numbers';
import type { CsvColumn } from './table';

export interface Habits {
  /** The decimal mark, where a number such as 1,234 could be read either way. */
  readonly decimal?: DecimalMark;
  /** Whether 01/02/2031 has its day or its month first. */
  readonly dateOrder?: DateOrder;
}

export interface ReadColumn extends CsvColumn {
  readonly values: readonly Json[];
  /** What the values alone would not tell. */
  readonly known?: Partial<AttributeDefinition>;
}

/** In a column of text these are text. Elsewhere they stand for no value. */
const NO_VALUE = new Set(['', 'na', 'n/a', '#n/a', 'nan', 'null', 'none', '\\n', '-', '–', '—', '#div/0!', '#value!']);
const TRUE = new Set(['true', 'wahr', 'vrai', 'verdadero', 'verdadeiro', 'vero', 'waar']);
const FALSE = new Set(['false', 'falsch', 'faux', 'falso', 'onwaar']);

const hasValue = (cell: string): boolean => !NO_VALUE.has(cell.toLowerCase());
/** `="00123"` is how an export keeps Excel from dropping the zeros. */
const toText = (cell: string): string | null => (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) || null;

interface Survey extends CsvColumn {
  readonly given: readonly string[];
  readonly marks: readonly DecimalMark[];
  readonly orders: readonly DateOrder[];
}

function survey(column: CsvColumn): Survey {
  const given = [...new Set(column.cells)].filter(hasValue);
  return { ...column, given, marks: fittingMarks(given), orders: fittingOrders(given) };
}

/** The one choice that the columns which allow only one agree on. */
function proven<T>(choices: readonly (readonly T[])[]): T | undefined {
  const [only, other] = new Set(choices.filter((fitting) => fitting.length === 1).flat());
  return other === undefined ? only : undefined;
}

const convert = ({ cells }: CsvColumn, read: (cell: string) => Json | undefined): Json[] =>
  cells.map((cell) => (hasValue(cell) ? (read(cell) ?? null) : null));

function readNumbers(
  column: Survey,
  settled: DecimalMark | undefined,
  delimiter: string,
  site: ImportSite,
): ReadColumn {
  const { given, marks } = column;
  const unsure = marks.length > 1 && !settled ? given.find((cell) => /[.,]/.test(cell)) : undefined;
  // Spreadsheets turn to semicolons where the comma is the decimal mark.
  const likely = delimiter === ';' && unsure?.includes(',') ? ',' : '.';
  const mark = marks.length > 1 ? (settled ?? likely) : (marks[0] ?? '.');
  if (unsure)
    skip(
      site,
      `${unsure} was read as ${readNumeral(unsure, mark) ?? ''}. If that is wrong, give the decimal mark (--decimal).`,
    );
  const numerals = given.map((cell) => readNumeral(cell, mark) ?? '');
  const isWhole = numerals.every((numeral) => /^-?\d+$/.test(numeral));
  const isExact = numerals.some((numeral) => isTooLong(numeral) || (isWhole && !Number.isSafeInteger(Number(numeral))));
  const values = convert(column, (cell) => (isExact ? readNumeral(cell, mark) : Number(readNumeral(cell, mark)) + 0));
  const type = isWhole ? 'integer' : 'decimal';
  return { ...column, values, known: { ...(isExact && { type }), format: formatOf(given) } };
}

function readMoments(column: Survey, settled: DateOrder | undefined, site: ImportSite): Json[] | undefined {
  const { given, orders } = column;
  const unsure = given.find((cell) => new Set(orders.map((order) => readMomentCell(cell, order))).size > 1);
  if (unsure && !settled)
    return skip(
      site,
      `${unsure} may have its day or its month first, so it is text. Say which (--date-order dmy or mdy).`,
    );
  const order = (orders.length > 1 ? settled : orders[0]) ?? 'dmy';
  const short = given.find((cell) => !/\d{4}/.test(cell) && readMomentCell(cell, order)?.includes('-'));
  if (short) skip(site, `Its years have two digits: ${short} was read as ${readMomentCell(short, order) ?? ''}.`);
  // A spreadsheet leaves out the time where it is midnight.
  const hasTimes = given.some((cell) => /T[\d:.]+$/.test(readMomentCell(cell, order) ?? ''));
  return convert(column, (cell) => {
    const moment = readMomentCell(cell, order);
    return hasTimes && isDay(moment) ? `${moment ?? ''}T00:00:00` : moment;
  });
}

/** One stray cell, such as a unit under the heading, makes text of a column of numbers or dates. */
function noteStray({ given }: Survey, site: ImportSite): void {
  // A code such as 00123 is text on purpose.
  const isStray = (cell: string): boolean =>
    !/^\d+$/.test(cell) && !fittingMarks([cell]).length && !fittingOrders([cell]).length;
  const most = Math.max(1, given.length / 10);
  const strays: string[] = [];
  for (const cell of given) {
    if (isStray(cell)) strays.push(cell);
    if (strays.length > most) return;
  }
  if (strays.length && given.length > 2)
    skip(
      site,
      `It holds numbers or dates, but also ${quote(strays[0])}, so it is text. Correct that cell if it is a slip.`,
    );
}

export function readValues(
  columns: readonly CsvColumn[],
  habits: Habits & { readonly delimiter: string },
  site: ImportSite,
): ReadColumn[] {
  const surveys = columns.map(survey);
  const decimal = habits.decimal ?? proven(surveys.map(({ marks }) => marks));
  const dateOrder = habits.dateOrder ?? proven(surveys.map(({ orders }) => orders));
  return surveys.map((column) => {
    const { given, marks, orders } = column;
    // Notes quote cells, so none is kept of what may be a secret.
    const isSecret = looksSecret(site.path, column);
    const inner = at(isSecret ? { ...site, skipped: [] } : site, column.name);
    const asText = { ...column, values: column.cells.map(toText) };
    // An empty column is still one that the sheet has.
    if (!given.length) return { ...asText, known: { type: 'string' } };
    if (given.every((cell) => TRUE.has(cell.toLowerCase()) || FALSE.has(cell.toLowerCase())))
      return { ...column, values: convert(column, (cell) => TRUE.has(cell.toLowerCase())) };
    if (marks.length) return readNumbers(column, decimal, habits.delimiter, inner);
    if (!orders.length) {
      noteStray(column, inner);
      return asText;
    }
    const values = readMoments(column, dateOrder, inner);
    return values ? { ...column, values } : { ...asText, known: { type: 'string' } };
  });
}
