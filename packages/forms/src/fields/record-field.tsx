'use client';
import { isRecord } from '@filterform/core/internal';
import { Button } from '@filterform/ui/internal';
import type { ReactElement } from 'react';
import { useWatch } from 'react-hook-form';
import { useFormSetup } from '../form-setup';
import type { ShapeOf } from '../model/shape';
import { FIRST_INPUT, Section, useFocusAfter } from './section';
import { PartFields, type FieldProps } from './shape-field';
import { useWording } from './use-wording';

function OptionalRecord({ name, shape }: FieldProps<ShapeOf<'record'>>): ReactElement {
  const { control, edits } = useFormSetup();
  const messages = useWording();
  const present = useWatch({ name, control, compute: (value: unknown) => isRecord(value) });
  const [container, focusAfter] = useFocusAfter();
  const toggle = (): void => {
    focusAfter(FIRST_INPUT);
    if (present) edits.removeForm(name);
    else edits.addForm(name);
  };
  return (
    <Section {...shape} container={container}>
      {present && <PartFields name={name} parts={shape.parts} />}
      <div className="ff-form-actions">
        <Button variant="ghost" icon={present ? 'trash' : 'plus'} onClick={toggle}>
          {present ? messages.remove(shape.label) : messages.addOne(shape.label)}
        </Button>
      </div>
    </Section>
  );
}

export function RecordField({ name, shape, isItem }: FieldProps<ShapeOf<'record'>>): ReactElement {
  if (!shape.required) return <OptionalRecord name={name} shape={shape} />;
  return (
    <Section {...shape} bare={isItem}>
      <PartFields name={name} parts={shape.parts} />
    </Section>
  );
}
