'use client';
import { Select } from '@filterform/ui/internal';
import { useId, useImperativeHandle, useRef, type ReactElement } from 'react';
import { useController } from 'react-hook-form';
import { useFormSetup } from '../form-setup';
import type { ShapeOf } from '../model/shape';
import { describedBy, Frame } from './frame';
import { Section } from './section';
import { PartFields, type FieldProps } from './shape-field';
import { useWording } from './use-wording';

export function UnionField({ name, shape, isItem }: FieldProps<ShapeOf<'union'>>): ReactElement {
  const { control, edits } = useFormSetup();
  const messages = useWording();
  const { field, fieldState } = useController({ name: `${name}._union_type`, control });
  const id = useId();
  const labelRef = useRef<HTMLLabelElement>(null);
  useImperativeHandle(field.ref, () => ({ focus: () => labelRef.current?.control?.focus() }), []);
  const member = (field.value as string | null | undefined) ?? null;
  const parts = shape.members.get(member ?? '');
  const error = fieldState.error?.message;
  const label = messages.typeOf(shape.label);
  const options = [...shape.members.keys()].map((value): { value: string | null; label: string } => ({
    value,
    label: shape.field.members?.get(value)?.label ?? value,
  }));
  return (
    <Section {...shape} bare={isItem}>
      <input type="hidden" name={field.name} value={member ?? ''} />
      <div className="ff-form-fields">
        <Frame labelRef={labelRef} id={id} label={label} required={shape.required} error={error}>
          <Select
            id={id}
            label={label}
            data-part="union-type"
            value={member}
            options={shape.required ? options : [...options, { value: null, label: messages.none }]}
            placeholder={messages.choose}
            onValueChange={(next) => edits.setUnionType(name, next)}
            data-invalid={error === undefined ? undefined : ''}
            aria-describedby={describedBy(id, undefined, error)}
          />
        </Frame>
      </div>
      {parts && <PartFields key={member} name={name} parts={parts} />}
    </Section>
  );
}
