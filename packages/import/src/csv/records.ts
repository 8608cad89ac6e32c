// Splits CSV text into records, whatever its delimiter.

import { attempt, fail } from '@filterform/core/internal';

export interface CsvRecord {
  /** Where it starts, from 1. */
  readonly line: number;
  /** Without their quotes, and trimmed. */
  readonly cells: readonly string[];
}

/** In the order in which they win a tie: a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** Excel reads a first line such as `sep=;`. */
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t ]*\n/i;
const RECORDS_TO_JUDGE_BY = 50;

export const filledCount = ({ cells }: CsvRecord): number => cells.filter(Boolean).length;

/** The place of the quote that closes the one at `open`, or -1. A doubled quote is part of the text. */
function closingQuote(text: string, open: number): number {
  let place = text.indexOf('"', open + 1);
  while (place >= 0 && text[place + 1] === '"') place = text.indexOf('"', place + 2);
  return place;
}

function endOfCell(text: string, from: number, delimiter: string): number {
  let end = from;
  while (end < text.length && text[end] !== delimiter && text[end] !== '\n') end++;
  return end;
}

/** Blank records are left out. */
function split(text: string, delimiter: string, most = Infinity): CsvRecord[] {
  const records: CsvRecord[] = [];
  let place = 0;
  let line = 1;

  function readCell(): string {
    while (text[place] === ' ') place++;
    let quoted = '';
    if (text[place] === '"') {
      const close = closingQuote(text, place);
      if (close < 0) fail('syntax_error', `A quote on line ${line} is never closed. Close it, or write it as "".`);
      quoted = text.slice(place + 1, close).replaceAll('""', '"');
      line += quoted.split('\n').length - 1;
      place = close + 1;
    }
    const start = place;
    place = endOfCell(text, place, delimiter);
    const rest = text.slice(start, place);
    // Otherwise one stray quote would swallow every row up to the next.
    if (quoted.includes('\n') && rest.trim())
      fail('syntax_error', `A quote closes on line ${line} in the middle of a cell. Look for a stray one above it.`);
    return (quoted + rest).trim();
  }

  while (place < text.length && records.length < most) {
    const record = { line, cells: [readCell()] };
    while (text[place] === delimiter) {
      place++;
      record.cells.push(readCell());
    }
    place++;
    line++;
    if (filledCount(record)) records.push(record);
  }
  return records;
}

/** How well a delimiter makes a table: how many of the first records share a width, and what share of them that is. */
function fitOf(text: string, delimiter: string): { agreeing: number; share: number; isSound: boolean } {
  const read = attempt(() => split(text, delimiter, RECORDS_TO_JUDGE_BY));
  // A stray quote is reported later. Here it must not hide the delimiter.
  const records = read.ok ? read.value : split(text.replaceAll('"', ''), delimiter, RECORDS_TO_JUDGE_BY);
  const widths = records.map(({ cells }) => cells.length);
  const fits = [...new Set(widths)]
    .filter((width) => width > 1)
    .map((width) => ({ width, agreeing: widths.filter((other) => other === width).length }));
  const [best = { width: 1, agreeing: 0 }] = fits.sort((a, b) => b.agreeing - a.agreeing || b.width - a.width);
  return {
    agreeing: best.agreeing,
    isSound: read.ok,
    share: widths.filter((width) => width > 1).length / widths.length,
  };
}

function likeliestDelimiter(text: string): string {
  const fits = DELIMITERS.map((delimiter) => ({ delimiter, ...fitOf(text, delimiter) }));
  const [best] = fits
    .filter(({ agreeing }) => agreeing > 0)
    .sort((a, b) => Number(b.isSound) - Number(a.isSound) || b.agreeing - a.agreeing);
  return best?.delimiter ?? ',';
}

/** The delimiter may be given, or stand on a `sep=` line. Otherwise it is the one that makes the most even table. */
export function readRecords(text: string, given?: string): { delimiter: string; records: CsvRecord[] } {
  if (given !== undefined && (given.length !== 1 || '" \n'.includes(given)))
    fail('invalid_argument', 'A delimiter is one character, such as ";" or a tab.', { culprit: given });
  const body = text.replace(DELIMITER_LINE, '\n');
  const delimiter = given ?? DELIMITER_LINE.exec(text)?.[1] ?? likeliestDelimiter(body);
  return { delimiter, records: split(body, delimiter) };
}

/** Such as `title: a, b` or `- item`. */
const YAML_LINE = /^\s*(- |[\w"'$/-]+:(\s|$))/;

/** Whether most of the first lines split into cells, and are not YAML. */
export function looksLikeCsv(text: string): boolean {
  if (DELIMITER_LINE.test(text)) return true;
  const lines = text.split('\n', RECORDS_TO_JUDGE_BY).filter((line) => line.trim());
  if (lines.filter((line) => YAML_LINE.test(line)).length * 2 > lines.length) return false;
  return fitOf(text, likeliestDelimiter(text)).share >= 0.5;
}
