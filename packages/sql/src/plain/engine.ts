// This folder writes SQL for SQLite and MySQL, as one filter target (target.ts) and one driver (source.ts). This file
// lists all that differs between the two, which sqlite.ts and mysql.ts fill in.
//
// Whatever a column's own type, a value is read into one form for its field's type. Booleans are 1 and 0, instants
// are in UTC, and lists, maps and unions are JSON.
import type { Context, FilterError, Json, ValueType } from 'filterform';
import type { PatternTest, TextTest } from 'filterform/backend';
import type { Sql } from '../fragment';

/** A value to test, sort by or compute with. */
export interface Operand {
  /** In the form for its type. */
  readonly sql: Sql;
  readonly type: ValueType;
  /** The column as the table has it, when the value is nothing more. An index can be used on this. */
  readonly column?: Sql;
  /** As the schema declares it, in lower case. */
  readonly columnType?: string;
  /** The most digits after the point that a decimal has, where that is known. */
  readonly places?: number;
}

/** The items of a JSON list, as a table. */
export interface Items {
  readonly from: Sql;
  /** What `unwrap` gives for the item. */
  readonly item: Sql;
  /** Never nil in a row of the table. */
  readonly place: Sql;
}

export interface Engine {
  readonly name: string;
  readonly mostParameters: number;
  identifier(name: string): Sql;

  /** A scalar that `nearest` leaves as it is, as a parameter. */
  value(value: Json, type: ValueType): Sql;
  /** The closest number that the engine can hold. None that it holds lies between the two. */
  nearest(value: Json, type: ValueType): Json;
  /** Whether decimals are exact. Otherwise they are floats, and only those with known `places` are computed with. */
  readonly hasDecimals: boolean;
  /** A number in a form that the arithmetic of `type` neither truncates nor refuses. */
  widen(number: Sql, type: ValueType): Sql;

  fromColumn(column: Sql, type: ValueType, columnType: string): Sql;
  fromUnixTime(count: Sql, places: number): Sql;
  /**
   * How the bare column follows the order of its values. `exact`: it can stand in for them. `shifted`: it sorts as they
   * do, but is compared in an unknown zone. `days`: both are right to within a day.
   */
  columnOrder(operand: Operand): 'exact' | 'shifted' | 'days' | 'none';
  /** In a form that no driver rounds, or moves to another time zone. */
  output(operand: Operand): Sql;

  /** Text that `=`, ORDER BY and GROUP BY take code point by code point. */
  exact(text: Sql): Sql;
  /** Text in which INSTR minds case and accents. */
  searchable(text: Sql): Sql;
  /** Whether `lower` knows more letters than ASCII's. */
  readonly lowersUnicode: boolean;
  /** Whether a scalar is one of these values, of which there is at least one. Case counts. */
  among(operand: Operand, values: readonly Json[]): Sql;
  matches(operand: Operand, test: TextTest | PatternTest): Sql;
  sortTerms(key: Sql, direction: 'asc' | 'desc', nils: 'first' | 'last'): Sql;

  /** The JSON at a path, such as `$."key"`. */
  jsonAt(json: Sql, path: Sql): Sql;
  /** `'array'`, `'null'` and so on, in lower case. */
  jsonType(json: Sql): Sql;
  /** A JSON scalar without its quotes. JSON's null is nil. */
  unwrap(json: Sql): Sql;
  /** The same as text, whatever it is: `10` and `"10"` alike. */
  jsonText(json: Sql): Sql;
  fromUnwrapped(scalar: Sql, type: ValueType): Sql;
  items(list: Sql): Items;
  listLength(list: Sql): Sql;

  concat(parts: readonly Sql[]): Sql;
  textLength(text: Sql): Sql;
  trim(text: Sql, characters: string): Sql;
  /** A date or a datetime, moved. Adding months keeps the day, or takes the last of a shorter month. */
  shift(moment: Operand, amount: Sql, unit: 'second' | 'month'): Sql;
  midnight(moment: Sql): Sql;

  /** `select`, with whatever stops the statement at the context's timeout. */
  select(context: Context): Sql;
  explain(error: unknown): FilterError | undefined;
}
