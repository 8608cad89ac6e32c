'use client';
import type { Json } from 'filterform';
import { ValueInput } from 'filterform/ui';
import { useId, useRef, type ReactElement } from 'react';
import { useController } from 'react-hook-form';
import { useFormSetup } from '../form-setup';
import type { ShapeOf } from '../model/shape';
import { describedBy, Frame } from './frame';

export function ValueField({ name, shape }: { readonly name: string; readonly shape: ShapeOf<'value'> }): ReactElement {
  const { control, locale, context, messages } = useFormSetup();
  const { field, fieldState } = useController({ name, control });
  const id = useId();
  const error = fieldState.error?.message;
  const labelRef = useRef<HTMLLabelElement>(null);
  const { label, required, description } = shape;
  return (
    <Frame {...{ id, label, required, description, error, labelRef }}>
      <ValueInput
        id={id}
        ref={field.ref}
        name={name}
        type={shape.field}
        value={(field.value as Json | undefined) ?? undefined}
        // Given alone, a map with a `target` would be taken for an event.
        onChange={(value) => field.onChange({ target: { value } })}
        onBlur={field.onBlur}
        disabled={field.disabled}
        locale={locale}
        timeZone={context?.timeZone}
        now={context?.now}
        messages={messages}
        aria-label={label}
        aria-required={required}
        invalid={error !== undefined}
        onEnter={() => labelRef.current?.closest('form')?.requestSubmit()}
        aria-describedby={describedBy(id, description, error)}
      />
    </Frame>
  );
}
