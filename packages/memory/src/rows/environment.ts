// What compiling needs to know besides the node itself.
import { blame } from '@filterform/core/internal';
import type { Context, Relationship, Resource, Row } from 'filterform';
import { baseFilterOf, type Executable } from 'filterform/backend';
import type { Dataset } from './dataset';

export type RowTest = (row: Row) => boolean;

/** One request's reading of the data. */
export class Run {
  /** Counts the times that a `calculate` function has looked at the context. */
  contextReads = 0;
  /** Whether anything compiled so far remembers verdicts. */
  remembers = false;
  private readonly verdicts = new Set<Map<Row, boolean>>();
  /** Compiled base filters. */
  readonly visibility = new Map<Resource, RowTest>();
  readonly baseFilters = new Map<Resource, Executable | undefined>();
  readonly data: Dataset;
  readonly context: Context;
  /** The context as `calculate` functions get it. */
  readonly watchedContext: Context;

  /** Pass a context from `withNow`. */
  constructor(data: Dataset, context: Context) {
    this.data = data;
    this.context = context;
    const noting =
      <Args extends unknown[], T>(read: (...args: Args) => T) =>
      (...args: Args): T => {
        this.contextReads++;
        return read(...args);
      };
    this.watchedContext = new Proxy(context, {
      get: noting(Reflect.get),
      has: noting(Reflect.has),
      ownKeys: noting(Reflect.ownKeys),
      getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
    });
  }

  /** A test that runs once for each row, or for each `decidedBy(row)`, until `forget` is called. */
  remembering(test: RowTest, decidedBy?: (row: Row) => Row): RowTest {
    this.remembers = true;
    const verdicts = new Map<Row, boolean>();
    let readsContext = false;
    return (row) => {
      const key = decidedBy ? decidedBy(row) : row;
      const known = verdicts.get(key);
      if (known !== undefined) {
        // What is built on this verdict must not be kept for another actor either.
        if (readsContext) this.contextReads++;
        return known;
      }
      const readsBefore = this.contextReads;
      const verdict = test(row);
      readsContext ||= this.contextReads !== readsBefore;
      verdicts.set(key, verdict);
      this.verdicts.add(verdicts);
      return verdict;
    };
  }

  /** Call it whenever the app may have changed its rows. */
  forget(): void {
    for (const verdicts of this.verdicts) verdicts.clear();
    this.verdicts.clear();
  }
}

/** Holds the related row that a to-many path stands for, while a loop tries each in turn. */
export interface Binding {
  row: Row;
}

/** What a node is compiled against: the request, the resource whose rows it reads, and the enclosing loops. */
export interface Environment {
  readonly run: Run;
  readonly resource: Resource;
  /** By the dotted name of each to-many path that an enclosing loop has bound. */
  readonly bindings?: ReadonlyMap<string, Binding>;
  /** The condition to blame for what goes wrong in a row. */
  readonly id?: string;
  /** Set where the rows are related ones. */
  readonly nested?: boolean;
  readonly insideExists?: boolean;
  /** Makes an attribute that a row lacks an error. Otherwise it is nil. */
  readonly complete?: boolean;
}

/** The environment of a filter of its own over the rows that `path` leads to. */
export function enter({ run, resource, id, complete }: Environment, path: readonly Relationship[]): Environment {
  return { run, resource: path.at(-1)?.destination ?? resource, id, complete, nested: true };
}

/** A resource's base filter. If it needs an actor or a tenant that is missing, the condition that reached it fails. */
export function baseFilter(
  { run: { baseFilters, context }, id }: Environment,
  resource: Resource,
): Executable | undefined {
  if (!baseFilters.has(resource))
    baseFilters.set(
      resource,
      blame({ id }, () => baseFilterOf(resource, context)),
    );
  return baseFilters.get(resource);
}

/** The same environment, in which failures are blamed on this node if it has an id. */
export function blaming(env: Environment, { id }: { readonly id?: string }): Environment {
  return id === undefined || id === env.id ? env : { ...env, id };
}
