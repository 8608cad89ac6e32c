import { compareText } from '@filterform/core/internal';
import type { Json, Relationship, Row, ValueType } from 'filterform';
import type { Executable } from 'filterform/backend';
import { compileTest } from '../rows/condition';
import { enter, type Environment, type Run } from '../rows/environment';
import { rowsAlong } from '../rows/related';
import { compileValue } from '../rows/value';
import { identifier } from '../values/order';
import { allBits, type Bits } from './bits';
import { buildColumn, buildListColumn, type Column, type Gather, type ValueColumn } from './column';
import { pathSignature, signature } from './signature';

/** Which values a row has: those of `value` in each row along `through` where `guard` is true. */
export interface Listing {
  readonly through: readonly Relationship[];
  /** An array gives its items, or nil when it has none. */
  readonly value: Executable;
  readonly guard?: Executable;
}

/** Arguments and formulas can name endless columns, so the ones used longest ago are dropped. */
const MOST_COLUMNS = 64;

function gatherer({ through, value, guard }: Listing, env: Environment): Gather {
  const inner = through.length ? enter(env, through) : env;
  const read = compileValue(value, inner);
  const test = guard && compileTest(guard, inner);
  const isList = !!value.type.items;
  const gather: Gather = (row, add) => {
    if (test && !test(row)) return;
    const found = read(row);
    if (!isList) add(found);
    else if (!(found as Json[] | null)?.length) add(null);
    else for (const item of found as Json[]) if (item !== null) add(item);
  };
  if (!through.length) return gather;
  const related = rowsAlong(env, [], through);
  return (row, add) => {
    for (const other of related(row)) gather(other, add);
  };
}

/** Of a row's spellings of one value the first is kept, and a facet shows the first by code point. */
function bySpelling(gather: Gather): Gather {
  return (row, add) => {
    const values: Json[] = [];
    gather(row, (value) => (value === null ? add(value) : values.push(value)));
    for (const value of (values as string[]).sort(compareText)) add(value);
  };
}

export const itemType = ({ type }: Executable): ValueType => type.items ?? type;

/** A resource's rows, and the columns that queries have needed so far. */
export class Table {
  private readonly kept = new Map<string, unknown>();
  /** What a `calculate` function computed from the context holds for that request alone. */
  private readonly passing = new WeakMap<Run, Map<string, unknown>>();
  readonly rows: readonly Row[];
  readonly all: Bits;

  constructor(rows: readonly Row[]) {
    this.rows = rows;
    this.all = allBits(rows.length);
  }

  /** `name` is plain data that holds the signature of every node which `build` reads. */
  remember<T>(run: Run, name: readonly unknown[], build: () => T): T {
    const key = JSON.stringify(name);
    const passing = this.passing.get(run) ?? new Map<string, unknown>();
    if (passing.has(key)) {
      run.contextReads++;
      return passing.get(key) as T;
    }
    const readsBefore = run.contextReads;
    const value = this.kept.has(key) ? (this.kept.get(key) as T) : build();
    if (run.contextReads !== readsBefore) {
      this.passing.set(run, (this.passing.get(run) ?? passing).set(key, value));
      return value;
    }
    this.kept.delete(key);
    this.kept.set(key, value);
    if (this.kept.size > MOST_COLUMNS) this.kept.delete(this.kept.keys().next().value as string);
    return value;
  }

  /** One value for each row. */
  column(node: Executable, env: Environment): ValueColumn {
    return this.remember(env.run, ['column', signature(node, env)], () =>
      buildColumn(this.rows, compileValue(node, env)),
    );
  }

  /** The values of each row that are distinct as a `type`. */
  listColumn(listing: Listing, env: Environment, type = itemType(listing.value)): Column {
    const { through, value, guard } = listing;
    if (!through.length && !guard && !value.type.items) return this.column(value, env);
    const { run } = env;
    const name = ['list', pathSignature(through, env), signature(value, env), signature(guard, env), type.type];
    return this.remember(run, name, () => {
      const gather = gatherer(listing, env);
      return buildListColumn(this.rows, type.type === 'ci_string' ? bySpelling(gather) : gather, identifier(type));
    });
  }
}
