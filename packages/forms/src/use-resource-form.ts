'use client';
// This package derives create and update forms from a resource. This file is the hook that joins `model/` to
// react-hook-form; `auto-form.tsx` and `fields/` draw its result.

import { isList, isRecord, jsonEquals, own, reuse } from '@filterform/core/internal';
import type { Context, JsonObject, Resource, Source } from 'filterform';
import { useEffect, useMemo, useRef, useState, type BaseSyntheticEvent } from 'react';
import { get, useForm, type FieldErrors, type FieldValues, type UseFormReturn } from 'react-hook-form';
import type { FormSetup, NestedEdits } from './form-setup';
import { errorsIn, placeServerErrors } from './model/server-errors';
import { formShape, type ShapeOf, type AcceptedOf } from './model/shape';
import { readShape, type FormError } from './model/submission';
import { toUpdate } from './model/update';
import { partValues, recordOf, splitPath } from './model/values';
import { createNestedEdits } from './nested-edits';
import { createReader, errorsByName, shapeResolver, transformAll, type ResolverOptions } from './resolver';
import { useSurroundings } from './use-surroundings';

/** The options of `useResourceForm`. */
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
  /** Validates, calls `onSubmit` and places its errors. It does nothing while the form is disabled or already submitting. */
  readonly submit: (event?: BaseSyntheticEvent) => Promise<void>;
  /** The errors on show at a path and below it. Without a path, all of them. */
  readonly errorsAt: (path?: string) => FormError[];
}

/** What `AutoForm` needs is kept off the public result. It is found by `submit`, which survives a copy of that. */
const setups = new WeakMap<ResourceForm['submit'], FormSetup>();

export function setupOf({ submit }: ResourceForm): FormSetup {
  const setup = setups.get(submit);
  if (!setup) throw new Error('AutoForm needs the result of useResourceForm as its "form".');
  return setup;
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

/** What an update sends. Arguments are not stored, so they always go. */
function updateOf(
  shape: ShapeOf<'record'>,
  start: FieldValues,
  submitted: JsonObject,
  options: ResourceFormOptions,
): JsonObject {
  const before = recordOf(readShape(createReader(options), shape, start));
  const update = toUpdate(shape.parts, { now: submitted, before, stored: options.data });
  return Object.fromEntries(
    Object.entries(submitted).flatMap(([name, value]) => {
      if (own(options.arguments, name)) return [[name, value]];
      const sent = own(update, name);
      return sent === undefined || (options.onlyChanged && jsonEquals(before[name], value)) ? [] : [[name, sent]];
    }),
  );
}

/** A create or update form derived from a resource. Draw it with `AutoForm`. */
export function useResourceForm<R extends Resource, Name extends string = string>(
  resource: R,
  options: ResourceFormOptions & AcceptedOf<R, Name> = {},
): ResourceForm {
  const { data, onSubmit, disabled } = options;
  const { locale, context } = useSurroundings(options);
  const structure = useStable({
    accept: options.accept,
    arguments: options.arguments,
    relationships: options.relationships,
  });
  const shape = useMemo(() => formShape(resource, structure), [resource, structure]);
  const initial = useStable(useMemo(() => partValues(shape.parts, data), [shape, data]));
  // Older versions of react-hook-form enable a form only for `false`, which also enables inputs that the app disabled.
  const [wasDisabled, setWasDisabled] = useState(false);
  if (disabled && !wasDisabled) setWasDisabled(true);
  const methods = useForm<FieldValues, unknown, JsonObject>({
    defaultValues: initial,
    resolver: shapeResolver(shape, { ...options, locale }),
    mode: 'onTouched',
    disabled: wasDisabled ? !!disabled : undefined,
  });
  const { control, getValues, setValue, unregister, clearErrors, reset, setError, handleSubmit } = methods;

  const [{ lists, setAside }] = useState(() => ({
    lists: new Map() as FormSetup['lists'],
    setAside: new Map<string, unknown>(),
  }));
  const identity = JSON.stringify([resource.name, ...resource.primaryKey.map((name) => String(recordOf(data)[name]))]);
  const saved = useRef({ identity, initial, values: initial });
  // Data that arrives during a save finds the form edited, so it is looked at again afterwards.
  const [saves, setSaves] = useState(0);
  useEffect(() => {
    const last = saved.current;
    if (last.initial === initial && last.identity === identity) return;
    const isEdited = !jsonEquals(partValues(shape.parts, getValues()), last.values);
    if (isEdited && last.identity === identity) return;
    saved.current = { identity, initial, values: initial };
    setAside.clear();
    reset(initial);
  }, [identity, initial, shape, getValues, reset, setAside, saves]);

  async function send(submitted: JsonObject): Promise<boolean> {
    let failure: unknown;
    try {
      const reply: unknown = await onSubmit?.(
        data ? updateOf(shape, saved.current.values, submitted, options) : submitted,
      );
      if (!errorsIn(reply).length && recordOf(reply).ok !== false) return true;
      failure = reply;
    } catch (error) {
      failure = error ?? {};
    }
    // The fields of another record say nothing about this failure, so it then goes to the top.
    const shown = saved.current.identity === identity ? getValues() : undefined;
    const placed = placeServerErrors(shape, shown, failure, createReader(options).messages.failed);
    errorsByName(transformAll(placed, options)).forEach(([name, error], index) =>
      setError(name, error, { shouldFocus: index === 0 }),
    );
    return false;
  }

  /** Puts back the errors that react-hook-form forgot, from the resolver's copy. */
  function restoreRoot({ root, _form: copy }: FieldErrors): void {
    for (const [name, error] of root ? [] : errorsByName(listErrors(copy, 'root'))) setError(name, error);
  }

  const [underWay] = useState(() => new Set<string>());
  async function submit(event?: BaseSyntheticEvent): Promise<void> {
    event?.preventDefault();
    // react-hook-form leaves disabled fields out, which would submit lists and embedded values as empty.
    if (disabled || underWay.has(identity)) return;
    underWay.add(identity);
    const entered = partValues(shape.parts, getValues());
    const outcome = { isSaved: false };
    const onValid = async (submitted: JsonObject): Promise<void> => {
      outcome.isSaved = await send(submitted);
    };
    try {
      await handleSubmit(onValid, restoreRoot)(event);
    } finally {
      underWay.delete(identity);
    }
    if (!outcome.isSaved || !data || saved.current.identity !== identity) return;
    // What was saved is the new starting point of an update. Anything typed since then stays.
    // A reset inside handleSubmit would keep it from recording that the submit succeeded.
    saved.current = { identity, initial, values: entered };
    reset(entered, { keepValues: true, keepIsSubmitted: true, keepIsSubmitSuccessful: true, keepSubmitCount: true });
    setSaves((count) => count + 1);
  }

  const edits = useMemo(
    () => createNestedEdits(shape, { getValues, setValue, unregister, clearErrors }, lists, setAside),
    [shape, getValues, setValue, unregister, clearErrors, lists, setAside],
  );
  const { sources, messages } = options;
  const setup = useMemo(
    (): FormSetup => ({
      shape,
      control,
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
  setups.set(submit, setup);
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
