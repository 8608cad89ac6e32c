// Finds the table among a sheet's records: its header and its rows, without titles, totals and blank columns.

import { fail } from '@filterform/core/internal';
import { at, skip, type ImportSite } from '../build/import';
import { filledCount, type CsvRecord } from './records';

export interface CsvColumn {
  /** A name that a field can have, and that no other column has. */
  readonly name: string;
  readonly heading: string;
  readonly cells: readonly string[];
}

const TOTALS = new Set(['total', 'totals', 'grand total', 'sum']);

/** Titles and remarks fill fewer cells than a header. One that leaves its corner blank is over a column of row names. */
function isHeader(record: CsvRecord, width: number): boolean {
  const filled = filledCount(record);
  if (record.cells[0]?.startsWith('# ') && filled < width) return false;
  return filled * 2 > width || (filled === width - 1 && !record.cells[0]);
}

/** How many cells most records fill, at the most: a stray wide record does not count. */
function usualWidth(records: readonly CsvRecord[]): number {
  const counts = records.map(filledCount).sort((a, b) => a - b);
  return counts[Math.floor((counts.length - 1) * 0.75)] ?? 0;
}

/** A last row of totals, or remarks that a blank line sets apart from the rows. */
function footerStart(rows: readonly CsvRecord[], width: number): number {
  let start = rows.length;
  while (width > 2 && start > 1 && filledCount(rows[start - 1] as CsvRecord) === 1) start--;
  const isApart = (index: number): boolean => (rows[index]?.line ?? 0) > (rows[index - 1]?.line ?? 0) + 1;
  while (start < rows.length && !isApart(start)) start++;
  const isTotal = ({ cells }: CsvRecord): boolean =>
    TOTALS.has(cells.find(Boolean)?.toLowerCase().replace(/:$/, '') ?? '');
  return start > 1 && rows.findIndex(isTotal) === start - 1 ? start - 1 : start;
}

function nameColumns(columns: readonly Omit<CsvColumn, 'name'>[], site: ImportSite): CsvColumn[] {
  const headings = new Set(columns.map(({ heading }) => heading));
  const taken = new Set<string>();
  return columns.map((column, index) => {
    const { heading } = column;
    const wanted = heading === '__proto__' ? 'proto' : heading.replaceAll('.', '_') || `column_${index + 1}`;
    const isFree = (name: string): boolean => !taken.has(name) && (name === heading || !headings.has(name));
    let name = wanted;
    for (let number = 2; !isFree(name); number++) name = `${wanted}_${number}`;
    taken.add(name);
    if (!heading || name !== wanted)
      skip(at(site, name), 'Its heading is blank or repeated, so it was given this name.');
    return { ...column, name };
  });
}

export function readColumns(records: readonly CsvRecord[], site: ImportSite): CsvColumn[] {
  const width = usualWidth(records);
  const start = records.findIndex((record) => isHeader(record, width));
  const header = records[start];
  const isHeaderAgain = ({ cells }: CsvRecord): boolean =>
    width > 1 && cells.every((cell, index) => cell === (header?.cells[index] ?? '')) && cells.length >= width;
  const below = records.slice(start + 1).filter((record) => !isHeaderAgain(record));
  if (!header || !below.length) fail('invalid_value', 'The CSV has no rows below its header. Give at least one.');
  const end = footerStart(below, width);
  const rows = below.slice(0, end);
  if (start > 0) skip(site, `The header was found on line ${header.line}. What is above it was left out.`);
  if (below[end])
    skip(site, `Line ${below[end].line} and what follows it look like totals or remarks, and were left out.`);

  const wide = rows.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
  if (wide) {
    fail(
      'syntax_error',
      `Line ${wide.line} has ${wide.cells.length} cells, and the header on line ${header.line} has ${header.cells.length}. Put quotes around a cell that holds the delimiter.`,
    );
  }
  const columns = header.cells.map((heading, index) => ({
    heading: heading.normalize('NFC').replace(/\s+/g, ' '),
    cells: rows.map(({ cells }) => cells[index] ?? ''),
  }));
  return nameColumns(
    columns.filter(({ heading, cells }) => heading || cells.some(Boolean)),
    site,
  );
}
