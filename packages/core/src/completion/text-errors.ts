// Places a filter's errors in its text.
import { attempt, type FilterError } from '../base/result';
import { checkCondition } from '../expression/check';
import { checkForm } from '../form/check';
import type { Component, FilterForm, Group } from '../form/form';
import { textToRoot } from '../form/from-text';
import { asRootGroup } from '../form/load';
import { rootToText } from '../form/to-text';
import { allComponents, findTrail, withUniqueIds } from '../form/tree';
import type { FindExcess } from '../form/user-input';
import type { Resource } from '../model/resource';
import { parseSyntax } from '../syntax/parser';
import { printName } from '../syntax/print-value';
import type { Syntax } from '../syntax/syntax';
import type { TextEdit } from './complete';

/** A mistake in a filter's text, and where it is. */
export interface TextError extends FilterError {
  readonly position: number;
  readonly end: number;
  /** The edit that corrects it, where there is a likely one. */
  readonly fix?: TextEdit;
}

const MOST_ERRORS = 20;

function conditionsOf(syntax: Syntax): Syntax[] {
  return syntax.kind === 'logic' ? syntax.operands.flatMap(conditionsOf) : [syntax];
}

function locate(resource: Resource, text: string): readonly FilterError[] {
  const parsed = attempt(() => parseSyntax(text));
  if (!parsed.ok) return parsed.errors;
  return conditionsOf(parsed.value).flatMap((syntax) => {
    const checked = attempt(() => checkCondition({ resource }, syntax));
    return checked.ok ? [] : checked.errors.filter(({ code }) => code !== 'incomplete');
  });
}

function excessErrors(resource: Resource, text: string, typed: Group, excessOf: FindExcess): TextError[] {
  const form = { resource, root: withUniqueIds(typed) };
  const refused = excessOf(form).map(
    ({ id, ...error }) => [findTrail(form.root, id ?? '')?.at(-1) ?? form.root, error] as const,
  );
  return refusalErrors(form, text, new Map(refused));
}

/** What is wrong with a filter's text, each error with its place in that text. */
export function textErrors(resource: Resource, text: string, excessOf: FindExcess): TextError[] {
  const root = textToRoot(resource, text);
  const invalid = checkForm({ resource, root }).errors.filter((error) => !error.unfinished);
  if (!invalid.length) return excessErrors(resource, text, root, excessOf);
  const located = locate(resource, text);
  return (located.length ? located : invalid.map(({ code, message }): FilterError => ({ code, message })))
    .slice(0, MOST_ERRORS)
    .map((error) => {
      const { position = 0, end = text.length, suggestion, code } = error;
      // An unknown argument is reported at its calculation, whose name is not what to replace.
      const fits = suggestion !== undefined && code !== 'invalid_argument';
      const insert = fits && (code === 'invalid_value' ? suggestion : printName(suggestion));
      return { ...error, position, end, ...(insert && { fix: { position, end, insert } }) };
    });
}

/** What the source refused to run, marked on the condition's own text, or on all of it if that is spelled another way. */
export function refusalErrors(
  { resource, root }: Pick<FilterForm, 'resource' | 'root'>,
  text: string,
  refusals: ReadonlyMap<Component, FilterError>,
): TextError[] {
  return (refusals.size ? allComponents(root) : []).flatMap((component) => {
    const error = refusals.get(component);
    if (!error) return [];
    const spelling = rootToText(resource, asRootGroup(component));
    const at = text.indexOf(spelling);
    return [{ ...error, position: Math.max(0, at), end: at < 0 ? text.length : at + spelling.length }];
  });
}
