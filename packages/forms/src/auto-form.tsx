'use client';
import { Button, classes, focusedNear, followPage, reveal } from '@filterform/ui/internal';
import { useEffect, useRef, type FormHTMLAttributes, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { FormProvider, get, useFormState } from 'react-hook-form';
import { ErrorLine } from './fields/frame';
import { PartFields, ShapeField } from './fields/shape-field';
import { useWording } from './fields/use-wording';
import { RenderersContext, SetupContext, useFormSetup, type FieldRenderers } from './form-setup';
import { shapeAt, splitPath } from './model/values';
import { setupOf, type ResourceForm } from './use-resource-form';

/** The props of `AutoForm`. */
export interface AutoFormProps extends Omit<FormHTMLAttributes<HTMLFormElement>, 'onSubmit'> {
  /** What `useResourceForm` gave. */
  readonly form: ResourceForm;
  /** Replaces single fields. Inside, react-hook-form's hooks find the form by themselves. */
  readonly fields?: FieldRenderers;
  /** A layout of `AutoField`s and anything else, in place of every field in order. */
  readonly children?: ReactNode;
  /** The text of the submit button. */
  readonly submitLabel?: ReactNode;
  /** Beside the submit button, such as a Cancel button. */
  readonly actions?: ReactNode;
}

/** Errors of the whole form, and those of fields that a hand-made layout leaves out. */
function GeneralErrors({ errorsAt }: Pick<ResourceForm, 'errorsAt'>): ReactNode {
  const { control, lists } = useFormSetup();
  const { errors, submitCount } = useFormState({ control });
  const container = useRef<HTMLDivElement>(null);
  const unseen = (Object.keys(errors).length ? errorsAt() : []).filter(
    ({ path }) => !path || !(get(control._fields, `${path}._f.mount`) || lists.has(path)),
  );
  useEffect(() => reveal(container.current), [submitCount]);
  if (!unseen.length) return null;
  return (
    <div ref={container} className="ff-form-errors" data-part="form-errors">
      <ErrorLine message={unseen.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n')} />
    </div>
  );
}

function SubmitButton({ children }: { readonly children?: ReactNode }): ReactElement {
  const { isSubmitting, disabled } = useFormState({ control: useFormSetup().control });
  const messages = useWording();
  return (
    <Button type="submit" variant="primary" disabled={disabled} aria-disabled={isSubmitting}>
      {isSubmitting ? messages.submitting : (children ?? messages.submit)}
    </Button>
  );
}

/** Leaving a field shows or hides its error, which could move a button from under the press. So focus waits for the click. */
function leaveFieldAtClick({ currentTarget: form, target, nativeEvent }: MouseEvent): void {
  const button = (target as Element).closest('button');
  const focused = focusedNear(form);
  if (!button || !form.contains(button) || !form.contains(focused)) return;
  nativeEvent.preventDefault();
  // A menu that opens on the press has taken focus by then, and keeps it.
  button.addEventListener('click', () => focusedNear(form) === focused && button.focus(), { once: true });
}

/** Draws a form from `useResourceForm`: its errors, its fields and a submit button. */
export function AutoForm({
  form,
  fields,
  children,
  submitLabel,
  actions,
  className,
  ...rest
}: AutoFormProps): ReactElement {
  const setup = setupOf(form);
  const { submit, errorsAt, addForm, removeForm, moveForm, setUnionType, ...methods } = form;
  return (
    <FormProvider {...methods}>
      <SetupContext.Provider value={setup}>
        <RenderersContext.Provider value={fields}>
          <form
            ref={followPage}
            noValidate
            className={classes('ff-root ff-form', className)}
            data-part="form"
            {...rest}
            onMouseDown={(event) => {
              rest.onMouseDown?.(event);
              leaveFieldAtClick(event);
            }}
            onSubmit={(event) => {
              event.preventDefault();
              if (event.target === event.currentTarget) void submit(event);
            }}
          >
            <GeneralErrors errorsAt={errorsAt} />
            <fieldset className="ff-fieldset" data-bare="" role="none" disabled={form.formState.disabled}>
              {children ?? <PartFields parts={setup.shape.parts} />}
            </fieldset>
            <div className="ff-form-footer">
              {actions}
              <SubmitButton>{submitLabel}</SubmitButton>
            </div>
          </form>
        </RenderersContext.Provider>
      </SetupContext.Provider>
    </FormProvider>
  );
}

/** One field of the enclosing `AutoForm`, with any nested forms under it. */
export function AutoField({
  name,
}: {
  /** Its path in the form’s values, such as `lines.0.note`. */
  readonly name: string;
}): ReactElement {
  const { shape, getValues } = useFormSetup();
  return <ShapeField name={splitPath(name).join('.')} shape={shapeAt(shape, getValues(), name)} />;
}
