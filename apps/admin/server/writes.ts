import { createFilterForm, formErrors, toFilterMap, toParams, type JsonObject, type Resource } from 'filterform';
import { resourceResolver, type FormError } from 'filterform/forms';
import { alert } from '../src/alert-schema';
import { EDITABLE, schema, type Strike } from '../src/schema';
import type { Database } from './database';

export class Refusal extends Error {
  readonly errors: readonly Omit<FormError, 'code'>[];

  constructor(...errors: Omit<FormError, 'code'>[]) {
    super(errors[0]?.message);
    this.errors = errors;
  }
}

/** Checks a request with the same resolver that the browser's form runs. */
async function cast(resource: Resource, accept: readonly string[], body: JsonObject): Promise<JsonObject> {
  const errors: FormError[] = [];
  const transformErrors = (error: FormError): FormError => {
    errors.push(error);
    return error;
  };
  const resolve = resourceResolver(resource, { accept, unions: 'stored', transformErrors });
  const { values } = await resolve(body, undefined, { fields: {}, shouldUseNativeValidation: false });
  if (errors.length) throw new Refusal(...errors);
  return values;
}

export async function updateStrike(database: Database, id: number, body: JsonObject): Promise<void> {
  const unknown = Object.keys(body).find((name) => !EDITABLE.includes(name));
  if (unknown !== undefined) throw new Refusal({ path: unknown, message: 'This cannot be changed.' });
  const { outcome, species, ...plain } = (await cast(schema.strike, Object.keys(body), body)) as Partial<Strike>;
  if (plain.date && Date.parse(plain.date) > Date.now() + 86_400_000)
    throw new Refusal({ path: 'date', message: 'A strike cannot be in the future.' });
  if (outcome?.type === 'damaged' && outcome.value.level === 'Substantial' && !outcome.value.repair_cost) {
    throw new Refusal({ path: 'outcome.value.repair_cost', message: 'Substantial damage needs a repair cost.' });
  }
  if (species && !(await database.selectFrom('species').select('id').where('id', '=', species.id).executeTakeFirst())) {
    throw new Refusal({ path: 'species', message: 'This species no longer exists. Choose another.' });
  }
  const changes = { id, ...plain, outcome: outcome && JSON.stringify(outcome), species_id: species?.id };
  const { numUpdatedRows } = await database
    .updateTable('strike')
    .set(changes)
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows) throw new Refusal({ path: '', message: `There is no report number ${id}.` });
}

/** PostgreSQL's code for a value that a unique column already has. */
const UNIQUE_VIOLATION = '23505';

/** Replaces the alert with that id, or else adds one. */
export async function saveAlert(database: Database, body: JsonObject, id?: number): Promise<void> {
  const { name, priority, conditions } = await cast(alert, ['name', 'priority', 'conditions'], body);
  const form = createFilterForm(schema.strike, { params: conditions });
  const problems = formErrors(form, { requireComplete: true }).map(({ message }) => ({ path: 'conditions', message }));
  if (problems.length) throw new Refusal(...problems);
  const map = toFilterMap(form);
  if (map.ok && !Object.keys(map.value).length)
    throw new Refusal({ path: 'conditions', message: 'Add at least one condition.' });
  const row = { name, priority, conditions: JSON.stringify(toParams(form)) };
  const writing =
    id === undefined
      ? database.insertInto('alert').values(row).returning('id').execute()
      : database.updateTable('alert').set(row).where('id', '=', id).returning('id').execute();
  const saved = await writing.catch((error: Error & { code?: string }) => {
    if (error.code !== UNIQUE_VIOLATION) throw error;
    throw new Refusal({ path: 'name', message: 'Another alert has this name. Choose a different one.' });
  });
  if (!saved.length) throw new Refusal({ path: '', message: 'This alert has been deleted. Make a new one instead.' });
}
