// Reads a field, or a value inside one, from a row.
import { isList, isRecord, jsonEquals, own } from '@filterform/core/internal';
import { FilterFailure, type Field, type Json, type Resource, type Row, type ValueType } from 'filterform';
import { castValue, findMember, type Ref } from 'filterform/backend';
import { cellOf, member, storedText } from '../values/cell';
import { NIL_ROW } from './dataset';
import type { Environment } from './environment';
import { failAt, failMisfit, strictCast, type Reading } from './misfit';
import { rowAt } from './related';

type Read = (row: Row) => unknown;

/** Runs the app's own code, so that what it throws is a failure of this condition. */
export function callApp<T>(what: string, id: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof FilterFailure) throw error;
    return failAt(id, 'source_failed', `The function of ${what} threw an error. Its "cause" has the details.`, error);
  }
}

export const fieldInMessage = (owner: Resource, field: Field): string =>
  field.public ? `"${field.name}"` : `a field of "${owner.name}"`;

function required(field: Field, missing: () => never): Read {
  const read = cellOf(field);
  return (row) => {
    const value = read(row);
    return value !== undefined || row === NIL_ROW ? value : missing();
  };
}

/** A field that only a server can compute is read from the row, which must have it. */
export function precomputed(owner: Resource, field: Field, id?: string): Read {
  const advice = 'Include its value in every row, or give it an expression or a "calculate" function.';
  return required(field, () =>
    failAt(id, 'unsupported', `Only a server can compute ${fieldInMessage(owner, field)}. ${advice}`),
  );
}

function readAttribute(owner: Resource, field: Field, { complete, nested, id }: Environment): Read {
  // Related rows are asked for their keys only to put them in order.
  if (!complete || (nested && owner.primaryKey.includes(field.name))) return cellOf(field);
  return required(field, () =>
    failAt(id, 'invalid_argument', `This calculation reads ${fieldInMessage(owner, field)}. Give its value, or null.`),
  );
}

function readField({ owner, field, arguments: args }: Ref, env: Environment): Read {
  if (field.kind === 'attribute') return readAttribute(owner, field, env);
  const { run, id } = env;
  const { calculate } = field.definition;
  const name = fieldInMessage(owner, field);
  if (field.kind === 'calculation' && typeof calculate === 'function') {
    const compute = calculate as (...args: unknown[]) => unknown;
    return (row) => (row === NIL_ROW ? null : callApp(name, id, () => compute(row, args, run.watchedContext)));
  }
  const usual = [...(field.arguments?.values() ?? [])].every((argument) =>
    jsonEquals(own(args, argument.name) ?? null, argument.default ?? null),
  );
  if (!usual)
    failAt(
      id,
      'unsupported',
      `Only a server can compute ${name} with arguments. Give it an expression or a "calculate" function.`,
    );
  return precomputed(owner, field, id);
}

/** Takes a part of a cell, and the row that has the cell. */
type ReadPart<T> = (raw: unknown, row: Row) => T;

const readingOf = ({ owner, field }: Ref, { id, run }: Environment): Reading => ({
  owner,
  field,
  id,
  lists: run.data.lists,
});

/** The member that a union holds and the value in it, in whichever shape the row has it. */
function unionReader(reading: Reading, union: ValueType): ReadPart<readonly [Field, unknown] | undefined> {
  return (raw, row) =>
    raw === null || raw === undefined
      ? undefined
      : (findMember(union, raw, castValue) ?? failMisfit(reading, union, raw, row));
}

function stepper(reading: Reading, container: ValueType, step: Ref['steps'][number]): ReadPart<unknown> {
  const key = String(step.key);
  if (step.member) {
    const read = unionReader(reading, container);
    return (raw, row) => {
      const [found, inner] = read(raw, row) ?? [];
      return found?.name === key ? inner : null;
    };
  }
  const index = /^\d+$/.test(key) ? Number(key) : -1;
  const readKey = container.attributes?.has(key) ? member(key) : (record: Row) => own(record, key);
  const inside = (raw: unknown): unknown => (isList(raw) ? raw[index] : isRecord(raw) ? readKey(raw) : null);
  if (container.storedAs) return inside;
  const cast = strictCast(reading, container);
  // A union is cast to its stored shape, whose keys these are. A scalar is cast only so that a misfit is reported.
  const needsCast = (raw: unknown): boolean => typeof raw !== 'object' || raw instanceof Map || raw instanceof Set;
  return (raw, row) => inside(container.members || needsCast(raw) ? cast(raw, row) : raw);
}

/** Reads what a row holds at a reference, and has `finish` cast it. */
function compileCell(ref: Ref, env: Environment, finish: ReadPart<Json>): (row: Row) => Json {
  const at = rowAt(env, ref.path);
  const read = ref.steps.reduce(
    (outer: Read, step, index): Read => {
      const inner = stepper(readingOf(ref, env), ref.steps[index - 1]?.type ?? ref.field, step);
      return (row) => inner(outer(row), row);
    },
    readField(ref, env),
  );
  const value = (row: Row): Json => finish(read(row), row);
  return at ? (row) => value(at(row)) : value;
}

export function compileRef(ref: Ref, env: Environment): (row: Row) => Json {
  const type = ref.steps.at(-1)?.type ?? ref.field;
  return compileCell(ref, env, type.storedAs ? storedText : strictCast(readingOf(ref, env), type));
}

/** The name of the member that a union holds, without casting what is in it. */
export function compileMemberName(ref: Ref, env: Environment): (row: Row) => Json {
  const find = unionReader(readingOf(ref, env), ref.type);
  return compileCell(ref, env, (raw, row) => find(raw, row)?.[0].name ?? null);
}
