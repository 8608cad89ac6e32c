// Pieces of SQL, and how they become one statement's text and parameters.
import { fail } from '@filterform/core/internal';

/** Drivers count parameters in 16 bits, and some read that count as signed. */
const MOST_PARAMETERS = 32_767;
const MOST_CHARACTERS = 16_000_000;

export class Parameter {
  constructor(
    readonly value: unknown,
    readonly type?: string,
  ) {}
}

/** A piece of a statement. Only this file turns values and names into SQL. */
export class Sql {
  constructor(readonly parts: readonly (string | Sql | Parameter)[]) {}
}

/** A column under its table's alias. It keeps both, since a query builder may want to name it in its own way. */
export class Column extends Sql {
  constructor(
    readonly table: Sql,
    readonly name: string,
    quoted: Sql,
  ) {
    super([table, '.', quoted]);
  }
}

/** SQL text and its values. The places are `$1`, `$2`… for PostgreSQL, and `?` for SQLite and MySQL. */
export interface Statement {
  readonly sql: string;
  readonly parameters: unknown[];
}

export function sql(text: TemplateStringsArray, ...parts: Sql[]): Sql {
  const pieces: (string | Sql)[] = [];
  for (const [index, piece] of text.entries()) {
    pieces.push(piece);
    if (parts[index]) pieces.push(parts[index]);
  }
  return new Sql(pieces);
}

/** For words and numbers that this package chose, never for input. */
export function raw(text: string | number): Sql {
  return new Sql([String(text)]);
}

export function joined(parts: readonly Sql[], separator = ', '): Sql {
  return new Sql(parts.flatMap((part, index) => (index ? [separator, part] : [part])));
}

export function logic(operator: 'and' | 'or', parts: readonly Sql[]): Sql {
  if (parts.length > 1) return sql`(${joined(parts, ` ${operator} `)})`;
  return parts[0] ?? raw(operator === 'and' ? 'true' : 'false');
}

/** A FROM item that names values which are used several times. OFFSET keeps the planner from copying them to each use. */
export function computedOnce(columns: Sql): Sql {
  return sql`(select ${columns} offset 0) as given`;
}

/** A quoted identifier. A dollar sign is escaped, so that in a statement it can only start a parameter. */
export function identifier(name: string): Sql {
  const quoted = `"${name.replaceAll('"', '""')}"`;
  return raw(name.includes('$') ? `U&${quoted.replaceAll('\\', '\\\\').replaceAll('$', '\\0024')}` : quoted);
}

/** PostgreSQL rejects NUL, and a driver would turn half a surrogate pair into another character. */
export function assertStorable(value: unknown, engine = 'PostgreSQL'): void {
  if (typeof value === 'object' && value)
    for (const part of Array.isArray(value) ? value : Object.entries(value)) assertStorable(part, engine);
  if (typeof value === 'string' && (value.includes('\0') || /\p{Surrogate}/u.test(value))) {
    fail('invalid_value', `This text holds a NUL or half a character, which ${engine} cannot store. Remove it.`);
  }
}

/** Without a `type`, PostgreSQL gives the value the type of whatever it is compared with. */
export function parameter(value: unknown, type?: string): Sql {
  assertStorable(value);
  return new Sql([new Parameter(value, type)]);
}

export function assertSendable(parameters: number, characters: number, most = MOST_PARAMETERS): void {
  if (parameters > most || characters > MOST_CHARACTERS) {
    fail('limit_exceeded', 'This query is too large for one SQL statement. Use fewer conditions or facets.');
  }
}

export function render(statement: Sql): Statement {
  const parameters: unknown[] = [];
  // A value that appears again, as a long list does in each facet, is sent once.
  const numbers = new Map<unknown, Map<unknown, number>>();
  const write = (part: Parameter): string => {
    const byType = numbers.get(part.value) ?? new Map<unknown, number>();
    // An untyped value takes its type from its place, so it is shared with no other.
    const type = part.type ?? part;
    if (!byType.has(type)) {
      parameters.push(part.value);
      byType.set(type, parameters.length);
      numbers.set(part.value, byType);
    }
    const number = String(byType.get(type));
    return part.type ? `$${number}::${part.type}` : `$${number}`;
  };
  let text = '';
  const visit = (part: Sql['parts'][number]): void => {
    if (part instanceof Sql) part.parts.forEach(visit);
    else text += typeof part === 'string' ? part : write(part);
    assertSendable(parameters.length, text.length);
  };
  visit(statement);
  return { sql: text, parameters };
}

/** Text, with one value between each piece of it and the next. */
export interface Template {
  readonly texts: string[];
  readonly values: unknown[];
}

/** For whoever sends a value at each place where it is used. The columns of `ownTable` are left as values too. */
export function toTemplate(statement: Sql, mostParameters?: number, ownTable?: Sql): Template {
  const texts: string[] = [];
  const values: unknown[] = [];
  let text = '';
  let parameters = 0;
  let characters = 0;
  const place = (value: unknown, after = ''): void => {
    texts.push(text);
    values.push(value);
    text = after;
  };
  const visit = (part: Sql['parts'][number]): void => {
    if (typeof part === 'string') {
      text += part;
      characters += part.length;
    } else if (part instanceof Parameter) {
      place(part.value, part.type && `::${part.type}`);
      parameters++;
    } else if (part instanceof Column && part.table === ownTable) place(part);
    else part.parts.forEach(visit);
    assertSendable(parameters, characters, mostParameters);
  };
  visit(statement);
  return { texts: [...texts, text], values };
}
