import { Icon } from '@filterform/ui/internal';
import type { ReactElement, ReactNode, Ref } from 'react';

export function ErrorLine({ id, message }: { readonly id?: string; readonly message?: string }): ReactNode {
  if (message === undefined) return null;
  return (
    <div id={id} className="ff-message" data-part="field-error" data-invalid="" role="alert">
      <Icon name="alert" />
      <span>{message}</span>
    </div>
  );
}

interface FrameProps {
  /** The input's id. The description and the error have ids that follow from it: see `describedBy`. */
  readonly id: string;
  readonly label: string;
  readonly required: boolean;
  readonly description?: string;
  readonly error?: string;
  /** The label leads to the input and the form, in whichever document or shadow root they are. */
  readonly labelRef?: Ref<HTMLLabelElement>;
  readonly children: ReactNode;
}

export function describedBy(id: string, description?: string, error?: string): string | undefined {
  return (
    [error !== undefined && `${id}-error`, description && `${id}-description`].filter(Boolean).join(' ') || undefined
  );
}

/** A label, one input, and what there is to say about it. */
export function Frame({ id, label, required, description, error, labelRef, children }: FrameProps): ReactElement {
  return (
    <div className="ff-form-field" data-part="form-field" data-invalid={error === undefined ? undefined : ''}>
      <label ref={labelRef} className="ff-form-label" htmlFor={id} data-required={required ? '' : undefined}>
        {label}
      </label>
      {children}
      {description && (
        <div id={`${id}-description`} className="ff-message">
          {description}
        </div>
      )}
      <ErrorLine id={`${id}-error`} message={error} />
    </div>
  );
}
