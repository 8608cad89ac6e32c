// Reads a field, or a value inside one, from a row.
import { isList, isRecord, jsonEquals, own } from '@filterform/core/internal';
import { FilterFailure, type Field, type Json, type Resource, type Row, type ValueType } from 'filterform';
import { castValue, findMember, type Ref, type InnerStep } from 'filterform/backend';
import { storedText } from '../values/cell';
import { failAt, failMisfit, member, NIL_ROW, strictCast } from './dataset';
import type { Environment } from './environment';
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
  const read = member(field.name);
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
  if (!complete || (nested && owner.primaryKey.includes(field.name))) return member(field.name);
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

/** The member that a union holds and the value in it, in whichever shape the row has it. */
function unionReader(
  { owner, field }: Ref,
  union: ValueType,
  id?: string,
): (raw: unknown) => readonly [Field, unknown] | undefined {
  return (raw) =>
    raw === null || raw === undefined
      ? undefined
      : (findMember(union, raw, castValue) ?? failMisfit(owner, field, union, raw, id));
}

function stepper(ref: Ref, container: ValueType, step: InnerStep, id?: string): (raw: unknown) => unknown {
  const key = String(step.key);
  if (step.member) {
    const read = unionReader(ref, container, id);
    return (raw) => {
      const [found, inner] = read(raw) ?? [];
      return found?.name === key ? inner : null;
    };
  }
  const index = /^\d+$/.test(key) ? Number(key) : -1;
  const inside = (raw: unknown): unknown => (isList(raw) ? raw[index] : isRecord(raw) ? own(raw, key) : null);
  if (container.storedAs) return inside;
  const cast = strictCast(ref.owner, ref.field, container, id);
  // A union is cast to its stored shape, whose keys these are. A scalar is cast only so that a misfit is reported.
  return (raw) => inside(container.members || typeof raw !== 'object' ? cast(raw) : raw);
}

/** What the row holds at a reference, not yet cast. */
function compileRaw(ref: Ref, env: Environment): Read {
  const [at, field] = [rowAt(env, ref.path), readField(ref, env)];
  return ref.steps.reduce(
    (outer: Read, step, index): Read => {
      const inner = stepper(ref, ref.steps[index - 1]?.type ?? ref.field, step, env.id);
      return (row) => inner(outer(row));
    },
    at ? (row) => field(at(row)) : field,
  );
}

export function compileRef(ref: Ref, env: Environment): (row: Row) => Json {
  const read = compileRaw(ref, env);
  const type = ref.steps.at(-1)?.type ?? ref.field;
  const cast = type.storedAs ? storedText : strictCast(ref.owner, ref.field, type, env.id);
  return (row) => cast(read(row));
}

/** The name of the member that a union holds, without casting what is in it. */
export function compileMemberName(ref: Ref, env: Environment): (row: Row) => Json {
  const [read, find] = [compileRaw(ref, env), unionReader(ref, ref.type, env.id)];
  return (row) => find(read(row))?.[0].name ?? null;
}
