'use client';
import { jsonEquals } from '@filterform/core/internal';
import { draftErrors, wordError } from '@filterform/react/internal';
import { english, useFollowPage } from '@filterform/ui/internal';
import { createFilterForm, formErrors, toFilterExpression, toParams, type FilterForm, type Resource } from 'filterform';
import { useFilterForm, useFilterSettings, useMessages, type Filter, type FilterOptions } from 'filterform/react';
import { FilterBuilder } from 'filterform/ui';
import { useEffect, useId, useImperativeHandle, useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { get, useController, useFormContext, type Control, type FieldPath, type FieldValues } from 'react-hook-form';
import { ErrorLine } from './fields/frame';
import { useLeave } from './fields/use-leave';

/** The props of `FilterField`. */
export interface FilterFieldProps<Values extends FieldValues = FieldValues, Submitted = Values> extends Pick<
  FilterOptions,
  'source' | 'sources' | 'base' | 'context' | 'locale' | 'messages'
> {
  /** Where the filter’s params are in the form’s values. */
  readonly name: FieldPath<Values>;
  /** Defaults to that of the enclosing `FormProvider` or `AutoForm`. */
  readonly control?: Control<Values, unknown, Submitted>;
  /** What is being filtered. */
  readonly resource: Resource;
  /** Shown above the filter, and its accessible name. */
  readonly label?: ReactNode;
  /** Refuses a filter with no condition, which would match every row. */
  readonly required?: boolean;
  /** Nothing can be changed. */
  readonly disabled?: boolean;
  /** Draws the filter. Defaults to a `FilterBuilder`. */
  readonly children?: (filter: Filter) => ReactNode;
}

function hasConditions(form: FilterForm): boolean {
  const expression = toFilterExpression(form);
  return !expression.ok || expression.value.root.kind !== 'literal';
}

const CONTROLS = 'input:not(:disabled), textarea:not(:disabled), button:not(:disabled)';

function focusProblem(container: HTMLElement | null): void {
  const culprit = container?.querySelector(
    ':is([data-part=predicate], [data-part=chip]):is([data-invalid], [data-unfinished])',
  );
  const target =
    culprit?.querySelector<HTMLElement>(`[data-part=value]:is(${CONTROLS})`) ??
    (culprit ?? container)?.querySelector<HTMLElement>(CONTROLS);
  target?.focus();
}

/** A filter as one value of a react-hook-form form. The value is params. Invalid and unfinished conditions block submission. */
export function FilterField<Values extends FieldValues = FieldValues, Submitted = Values>(
  props: FilterFieldProps<Values, Submitted>,
): ReactElement {
  const { name, control: given, resource, label, required, disabled, children, ...options } = props;
  const provided = useFormContext<Values, unknown, Submitted>() as {
    control: Control<Values, unknown, Submitted>;
  } | null;
  const control = given ?? provided?.control;
  if (!control) throw new Error('FilterField needs a form. Pass "control", or put it inside a FormProvider.');

  const problemWith = (params: unknown): string | undefined => {
    const form = createFilterForm(resource, { params });
    const [error] = [...draftErrors(filter), ...formErrors(form, { requireComplete: true })];
    if (error) return wordError(error, form, settings).message;
    return required && !hasConditions(form) ? messages.noConditions : undefined;
  };
  const { field, fieldState } = useController({
    name,
    control,
    disabled,
    rules: { validate: (params) => problemWith(params) ?? true },
  });
  const empty = useMemo(() => toParams(createFilterForm(resource)), [resource]);
  const filter: Filter = useFilterForm(resource, {
    ...options,
    value: field.value ?? empty,
    onValueChange(params) {
      // Back where it began, the field is clean again, even if the default was null or in Ash's format.
      const initial: unknown = get(control._defaultValues, name);
      const isBack = jsonEquals(toParams(createFilterForm(resource, { params: initial })), params);
      field.onChange(isBack && initial !== undefined ? initial : params);
    },
  });
  const settings = useFilterSettings(filter);
  const messages = useMessages(filter, 'forms', english);

  const container = useRef<HTMLFieldSetElement>(null);
  useFollowPage(container);
  useImperativeHandle(field.ref, () => ({ focus: () => focusProblem(container.current) }), []);

  // Under a resolver, react-hook-form skips the rule above. The submit is then stopped here instead.
  useEffect(() => {
    const host = container.current?.form;
    const guard = (event: Event): void => {
      const { resolver } = control._options;
      const message =
        resolver && !('runsFieldRules' in resolver) && !field.disabled ? problemWith(field.value) : undefined;
      if (message === undefined) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      control.setError(name, { type: 'validate', message }, { shouldFocus: true });
    };
    host?.addEventListener('submit', guard);
    return () => host?.removeEventListener('submit', guard);
  });

  const errorId = useId();
  const { error } = fieldState;
  return (
    <fieldset
      ref={container}
      className="ff-root ff-fieldset"
      data-part="filter-field"
      data-invalid={error ? '' : undefined}
      disabled={field.disabled}
      aria-describedby={error ? errorId : undefined}
      {...useLeave(field.onBlur)}
    >
      <legend className={label === undefined ? 'ff-visually-hidden' : 'ff-form-label'}>
        {label ?? resource.pluralLabel}
      </legend>
      {children ? children(filter) : <FilterBuilder filter={filter} />}
      <ErrorLine id={errorId} message={error?.message} />
    </fieldset>
  );
}
