// The `filterform schema` command: reads an input, imports it, and writes the definitions.

import { fail } from '@filterform/core/internal';
import { defineSchema, FilterFailure, type Definitions } from 'filterform';
import { mkdir, realpath, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { toDocument } from '../input/document';
import { withOverrides, type Overrides } from '../overrides';
import { HELP, readArguments, UsageError, type Command } from './arguments';
import { shown, withoutCredentials } from './credentials';
import { importSource } from './import-source';
import { readInput, reasonOf } from './read-input';
import { writeModule } from './write-module';

/** Control characters, and the marks that reverse the direction of text. */
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Names come from the document, so control characters in them must not reach the terminal. */
function report(line: string): void {
  const escape = (control: string): string =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/[^ -~]/, '?');
  process.stderr.write(`${withoutCredentials(line).replace(CONTROLS, escape)}\n`);
}

async function override(definitions: Definitions, file: string): Promise<Definitions> {
  const bytes = await readInput(file);
  try {
    const changed = withOverrides(definitions, toDocument(bytes) as Overrides);
    defineSchema(changed);
    return changed;
  } catch (error) {
    return fail('invalid_value', `${shown(file)}: ${(error as Error).message}`);
  }
}

async function write(out: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(out), { recursive: true });
    await writeFile(out, text);
  } catch (error) {
    fail('source_failed', `Cannot write ${shown(out)}: ${reasonOf(error)}.`);
  }
}

async function runSchema(command: Command): Promise<void> {
  const { source, out, json, overrides, quiet } = command;
  const [target, ...inputs] = await Promise.all(
    [out, source, overrides].map(async (path) => path && realpath(path).catch(() => undefined)),
  );
  if (target && inputs.includes(target))
    throw new UsageError(`--out would overwrite the input ${out ?? ''}. Name another file.`);

  const result = await importSource(command);
  if (!result.ok)
    throw new FilterFailure(
      result.errors.map((error) => ({ ...error, message: `${shown(source)}: ${error.message}` })),
    );
  const definitions = overrides === undefined ? result.value : await override(result.value, overrides);
  const text = json ? `${JSON.stringify(definitions, null, 2)}\n` : writeModule(definitions);
  if (out === undefined || out === '-') process.stdout.write(text);
  else await write(out, text);

  if (quiet) return;
  for (const { path, reason } of result.skipped) report(`${path}: ${reason}`);
  const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  const resources = count(Object.keys(definitions).length, 'resource');
  report(
    `Imported ${resources} (${result.format ?? ''}), with ${count(result.skipped.length, 'note')} on what was skipped or assumed.`,
  );
}

/** Runs the command and gives its exit code. Nothing is written unless the whole import succeeds. */
export async function run(args: string[]): Promise<number> {
  try {
    const command = readArguments(args);
    if (command) await runSchema(command);
    else process.stdout.write(HELP);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) report(`filterform: ${error.message} See filterform --help.`);
    else if (error instanceof FilterFailure) for (const { message } of error.errors) report(`filterform: ${message}`);
    else throw error;
    return error instanceof UsageError ? 2 : 1;
  }
}
