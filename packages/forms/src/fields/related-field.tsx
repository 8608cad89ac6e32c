'use client';
import { Button } from '@filterform/ui/internal';
import type { ReactElement } from 'react';
import { get, useWatch } from 'react-hook-form';
import { useFormSetup } from '../form-setup';
import type { RelatedShape } from '../model/shape';
import { recordOf, type FormType } from '../model/values';
import { RecordPicker } from './record-picker';
import { FIRST_INPUT, Section, useFocusAfter } from './section';
import { PartFields, ShapeField, type FieldProps } from './shape-field';
import { useWording } from './use-wording';
import { ValueField } from './value-field';

/** Without a source to search, an existing record is named by its key. */
function Existing({ name, shape }: FieldProps<RelatedShape>): ReactElement {
  const { destination } = shape.relationship;
  const source = useFormSetup().sources?.[destination.name];
  if (source) return <RecordPicker name={name} shape={shape} source={source} />;
  const keys = [...destination.fields.values()].filter((field) => destination.primaryKey.includes(field.name));
  return (
    <>
      {keys.map((field) => (
        <ValueField
          key={field.name}
          name={`${name}.${field.name}`}
          shape={{ kind: 'value', field, label: `${shape.label}: ${field.label}`, required: shape.required }}
        />
      ))}
    </>
  );
}

export function RelatedField({ name, shape, isItem }: FieldProps<RelatedShape>): ReactElement {
  const { control, edits, getValues } = useFormSetup();
  const messages = useWording();
  const formType = useWatch({ name: `${name}._form_type`, control }) as FormType | undefined;
  const [container, focusAfter] = useFocusAfter();
  const { label } = shape.relationship.destination;
  const picks = formType === 'read';
  if (picks && !shape.creates && !shape.join && !isItem) return <Existing name={name} shape={shape} />;

  function switchTo(next: FormType): void {
    focusAfter(FIRST_INPUT);
    edits.addForm(name, { data: { _form_type: next, _join: recordOf(get(getValues(), name))._join } });
  }

  return (
    <Section {...shape} bare={isItem} container={container}>
      {picks ? (
        <div className="ff-form-fields">
          <Existing name={name} shape={shape} />
        </div>
      ) : (
        <PartFields key={formType} name={name} parts={shape.parts} />
      )}
      {shape.join && <ShapeField name={`${name}._join`} shape={shape.join} isItem />}
      {(picks ? shape.creates : !isItem || formType === 'create') && (
        <div className="ff-form-actions">
          <Button variant="link" onClick={() => switchTo(picks ? 'create' : 'read')}>
            {picks ? messages.createNew(label) : messages.pickExisting(label)}
          </Button>
        </div>
      )}
    </Section>
  );
}
