// Validation, as a react-hook-form resolver.

import { formatValue, isList, isRecord, overlay } from '@filterform/core/internal';
import { english } from '@filterform/ui/internal';
import type { JsonObject, Resource } from 'filterform';
import type { MessageOverrides } from 'filterform/react';
import { get, set, type FieldErrors, type FieldValues, type Resolver } from 'react-hook-form';
import { formShape, type ShapeOf, type ShapeOptions, type AcceptedOf } from './model/shape';
import { readShape, type FormError, type Reader, type UnionFormat } from './model/submission';
import { partValues, recordOf } from './model/values';

/** The inputs that `resourceResolver` checks, and the shape of what it gives. */
export interface ResolverOptions extends ShapeOptions {
  /** How unions are submitted. Defaults to Ash's `params`. */
  readonly unions?: UnionFormat;
  /** Rewords, moves or splits an error, the server's included. One that is dropped still stops the submit. */
  readonly transformErrors?: (error: FormError) => FormError | readonly FormError[];
  readonly locale?: string;
  /** Replacement wording, as for `useFilterForm`. Forms read the area `forms`. */
  readonly messages?: MessageOverrides;
}

export function createReader({ unions = 'params', locale, messages }: ResolverOptions): Reader {
  return {
    unions,
    errors: [],
    messages: overlay(english, messages?.forms),
    format: (type, value) => formatValue(type, value, { locale }),
  };
}

/** An error that the transform drops becomes one of the whole form, so that a failed submit never looks like nothing. */
export function transformAll(errors: readonly FormError[], options: ResolverOptions): FormError[] {
  const shown = errors.flatMap((error) => options.transformErrors?.(error) ?? error);
  return shown.length || !errors.length
    ? shown
    : [{ path: '', code: 'invalid_value', message: createReader(options).messages.failed }];
}

type NamedError = [name: string, error: { type: string; message: string }];

/** The first error of each input, and all of those for the whole form. */
export function errorsByName(errors: readonly FormError[]): NamedError[] {
  // Read backwards, an input's first error is the last to be set.
  const named = new Map<string, NamedError[1]>();
  for (const { path, code, message } of [...errors].reverse()) if (path) named.set(path, { type: code, message });
  const found = [...named].reverse();
  const general = errors.filter(({ path }) => !path).map(({ message }) => message);
  if (general.length) found.push(['root.form', { type: 'form', message: general.join('\n') }]);
  return found;
}

/** react-hook-form skips an input's own `validate` when there is a resolver. `FilterField` relies on it, so it runs here. */
async function ownErrors(values: FieldValues, { fields, names = [] }: Parameters<Resolver>[2]): Promise<FormError[]> {
  const found = await Promise.all(
    names.map(async (path) => {
      const { validate, disabled } = recordOf(get(fields, path));
      if (disabled) return [];
      const checks = (isRecord(validate) ? Object.values(validate) : [validate]).filter(
        (check) => typeof check === 'function',
      );
      const verdicts = await Promise.all(
        checks.map((check) => (check as (...args: unknown[]) => unknown)(get(values, path), values)),
      );
      return verdicts
        .flatMap((verdict) => (isList(verdict) ? verdict : [verdict]))
        .flatMap((verdict) =>
          typeof verdict === 'string' || verdict === false ? [{ path, code: 'validate', message: verdict || '' }] : [],
        );
    }),
  );
  return found.flat();
}

export function shapeResolver(
  shape: ShapeOf<'record'>,
  options: ResolverOptions,
): Resolver<FieldValues, unknown, JsonObject> {
  const resolve: Resolver<FieldValues, unknown, JsonObject> = async (values, _context, request) => {
    const reader = createReader(options);
    const submitted = readShape(reader, shape, partValues(shape.parts, values)) as JsonObject;
    const found = transformAll([...(await ownErrors(values, request)), ...reader.errors], options);
    if (!found.length) return { values: submitted, errors: {} };
    const errors: FieldErrors = {};
    for (const [name, error] of errorsByName(found)) set(errors, name, error);
    // Some versions of react-hook-form forget errors under `root`, a field's included, before they decide to submit.
    if (errors.root) set(errors, '_form', errors.root);
    return { values: {}, errors };
  };
  return Object.assign(resolve, { runsFieldRules: true });
}

/** A react-hook-form resolver that checks a resource's types, required fields and constraints, and gives cast values. */
export function resourceResolver<R extends Resource, Name extends string = string>(
  resource: R,
  options: ResolverOptions & AcceptedOf<R, Name> = {},
): Resolver<FieldValues, unknown, JsonObject> {
  return shapeResolver(formShape(resource, options), options);
}
