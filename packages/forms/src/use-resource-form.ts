'use client';
import { isList, isRecord, jsonEquals, reuse } from '@filterform/core/json';
import type { Context, JsonObject, Resource, Source } from 'filterform';
import { useEffect, useMemo, useRef, useState, type BaseSyntheticEvent } from 'react';
import { get, useForm, type FieldValues, type UseFormReturn } from 'react-hook-form';
import type { Kit } from './kit';
import { placeServerErrors } from './model/server-errors';
import { formShape, type Shape } from './model/shape';
import { readShape, type FormError } from './model/submission';
import { recordOf, splitPath, toFormValues } from './model/values';
import { createNestedEdits, type NestedEdits } from './nested-edits';
import { createReader, errorsByName, shapeResolver, transformAll, type ResolverOptions } from './resolver';

export interface ResourceFormOptions extends ResolverOptions {
  /** The record to update. Without it, the form creates one. New data replaces the form's unless the user has edited the same record. */
  readonly data?: object | null;
  /** Gets cast values. To report a failure, throw or return `{ errors }`, each with a `message` and a `path` or `field`. */
  readonly onSubmit?: (values: JsonObject) => unknown;
  /** In an update, submits only the fields and relationships that changed. */
  readonly onlyChanged?: boolean;
  /** By resource name: where existing related records are looked up. */
  readonly sources?: Readonly<Record<string, Source<unknown>>>;
  readonly context?: Context;
  readonly disabled?: boolean;
}

/** All of react-hook-form's `useForm`, and what nested forms add. */
export interface ResourceForm extends UseFormReturn<FieldValues, unknown, JsonObject>, NestedEdits {
  /** Validates, calls `onSubmit` and places its errors. */
  readonly submit: (event?: BaseSyntheticEvent) => Promise<void>;
  /** The errors on show at a path and below it. Without a path, all of them. */
  readonly errorsAt: (path?: string) => FormError[];
}

const kits = new WeakMap<ResourceForm['submit'], Kit>();

export function kitOf({ submit }: ResourceForm): Kit {
  const kit = kits.get(submit);
  if (!kit) throw new Error('AutoForm needs the result of useResourceForm as its "form".');
  return kit;
}

/** Lets options be written inline: equal content keeps its identity. */
function useStable<T>(value: T): T {
  const [held, setHeld] = useState(value);
  const next = reuse(held, value);
  if (next !== held) setHeld(next);
  return next;
}

function listErrors(node: unknown, path: string): FormError[] {
  if (!isRecord(node) && !isList(node)) return [];
  const { type, message } = node as Readonly<Record<string, unknown>>;
  if (typeof type === 'string')
    return [{ path: path.replace(/^root\.form$|\.root$/, ''), code: type, message: String(message) }];
  return Object.entries(node).flatMap(([key, child]) =>
    key === '_form' ? [] : listErrors(child, path ? `${path}.${key}` : key),
  );
}

function changedParts(shape: Shape, before: FieldValues, submitted: JsonObject, options: ResolverOptions): JsonObject {
  const original = recordOf(readShape(createReader(options), shape, before));
  return Object.fromEntries(Object.entries(submitted).filter(([name, value]) => !jsonEquals(original[name], value)));
}

/** A create or update form derived from a resource. Draw it with `AutoForm`. */
export function useResourceForm(resource: Resource, options: ResourceFormOptions = {}): ResourceForm {
  const { data, onSubmit, onlyChanged, disabled, locale } = options;
  const structure = useStable({
    accept: options.accept,
    arguments: options.arguments,
    relationships: options.relationships,
  });
  const shape = useMemo(() => formShape(resource, structure), [resource, structure]);
  const initial = useStable(useMemo(() => toFormValues(shape, data), [shape, data]));
  const methods = useForm<FieldValues, unknown, JsonObject>({
    defaultValues: initial,
    resolver: shapeResolver(shape, options),
    mode: 'onTouched',
    disabled,
  });
  const { control, getValues, setValue, unregister, clearErrors, reset, setError, handleSubmit } = methods;

  const [{ lists, setAside }] = useState(() => ({
    lists: new Map() as Kit['lists'],
    setAside: new Map<string, unknown>(),
  }));
  const identity = JSON.stringify([resource.name, ...resource.primaryKey.map((name) => String(recordOf(data)[name]))]);
  const saved = useRef({ identity, initial, values: initial });
  useEffect(() => {
    const last = saved.current;
    if (last.initial === initial && last.identity === identity) return;
    const isEdited = !jsonEquals(toFormValues(shape, getValues()), last.values);
    if (isEdited && last.identity === identity) return;
    saved.current = { identity, initial, values: initial };
    setAside.clear();
    reset(initial);
  }, [identity, initial, shape, getValues, reset, setAside]);

  async function send(submitted: JsonObject): Promise<void> {
    const entered = toFormValues(shape, getValues());
    let failure: unknown;
    try {
      const reply: unknown = await onSubmit?.(
        onlyChanged && data ? changedParts(shape, saved.current.values, submitted, options) : submitted,
      );
      const { errors, ok } = recordOf(reply);
      if ((isList(errors) && errors.length) || ok === false) failure = reply;
    } catch (error) {
      failure = error ?? {};
    }
    if (failure === undefined) {
      // What was saved is the new starting point of an update. Anything typed since then stays.
      if (data && saved.current.identity === identity) {
        saved.current = { ...saved.current, values: entered };
        reset(entered, { keepValues: true, keepFieldsRef: true, keepIsSubmitted: true, keepSubmitCount: true });
      }
      return;
    }
    const placed = placeServerErrors(shape, getValues(), failure, createReader(options).messages.failed);
    // An error for an input that a hand-made layout leaves out would never be seen.
    const shown = transformAll(placed, options).map((error) => {
      const isMounted = !error.path || error.path.endsWith('.root') || get(control._fields, error.path) !== undefined;
      return isMounted ? error : { ...error, path: '', message: `${error.path}: ${error.message}` };
    });
    errorsByName(shown).forEach(([name, error], index) => setError(name, error, { shouldFocus: index === 0 }));
  }

  const edits = useMemo(
    () => createNestedEdits(shape, { getValues, setValue, unregister, clearErrors }, lists, setAside),
    [shape, getValues, setValue, unregister, clearErrors, lists, setAside],
  );
  const { sources, context, messages } = options;
  const kit = useMemo(
    (): Kit => ({
      shape,
      control: control as Kit['control'],
      getValues,
      edits,
      lists,
      sources,
      context,
      locale,
      messages,
    }),
    [shape, control, getValues, edits, lists, sources, context, locale, messages],
  );
  const submit: ResourceForm['submit'] = async (event) => void (await handleSubmit(send)(event));
  kits.set(submit, kit);
  return {
    ...methods,
    ...edits,
    submit,
    errorsAt(path = '') {
      const name = splitPath(path).join('.');
      // Reading the errors subscribes the caller to them; the control has the latest.
      const all: unknown = methods.formState.errors && control._formState.errors;
      return listErrors(name ? get(all, name) : all, name);
    },
  };
}
