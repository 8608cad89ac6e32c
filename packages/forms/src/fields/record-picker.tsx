'use client';
import { Button, lazyPart, Popover } from '@filterform/ui/internal';
import { addPredicate, createFilterForm, toParams, type Resource, type Row, type Source } from 'filterform';
import { useFilterForm, useFilterResults } from 'filterform/react';
import { useId, useImperativeHandle, useMemo, useRef, type ReactElement } from 'react';
import { useController, useFormContext, useWatch } from 'react-hook-form';
import { useFormSetup } from '../form-setup';
import type { RelatedShape } from '../model/shape';
import { recordOf } from '../model/values';
import { describedBy, Frame } from './frame';
import { loadForName, nameOfRecord } from './record-name';
import type { FieldProps } from './shape-field';
import { useLeave } from './use-leave';
import { useWording } from './use-wording';

const RecordList = /* @__PURE__ */ lazyPart(async () => (await import('./record-list')).RecordList);

/** Fetches the name of a record that is known only by its key. */
function SavedName({
  resource,
  source,
  record,
}: {
  readonly resource: Resource;
  readonly source: Source<unknown>;
  readonly record: Row;
}): string {
  const value = useMemo(
    () =>
      toParams(
        resource.primaryKey.reduce(
          (form, field) => addPredicate(form, { field, value: record[field] }),
          createFilterForm(resource),
        ),
      ),
    [resource, record],
  );
  const filter = useFilterForm(resource, { source, context: useFormSetup().context, value });
  const { data, isPlaceholderData } = useFilterResults(filter, { load: loadForName(resource) });
  return nameOfRecord(resource, (!isPlaceholderData && data?.rows[0]) || record);
}

export function RecordPicker({
  name,
  shape,
  source,
}: FieldProps<RelatedShape> & { readonly source: Source<unknown> }): ReactElement {
  const { destination } = shape.relationship;
  const { primaryKey, labelField } = destination;
  const { control } = useFormSetup();
  const { setValue } = useFormContext();
  const messages = useWording();
  const { field, fieldState } = useController({ name: `${name}.${primaryKey[0] ?? 'id'}`, control });
  const record = recordOf(useWatch({ name, control }));
  const id = useId();
  const labelRef = useRef<HTMLLabelElement>(null);
  useImperativeHandle(field.ref, () => ({ focus: () => labelRef.current?.control?.focus() }), []);
  const chosen = field.value !== null && field.value !== undefined;
  const error = fieldState.error?.message;

  function pick(row: Row | undefined): void {
    for (const key of [...(labelField ? [labelField] : []), ...primaryKey.slice(1)])
      setValue(`${name}.${key}`, row?.[key] ?? null);
    field.onChange(row?.[primaryKey[0] ?? 'id'] ?? null);
  }

  const isNamed = !labelField || (record[labelField] ?? null) !== null;
  return (
    <Frame
      labelRef={labelRef}
      id={id}
      label={shape.label}
      required={shape.required}
      description={shape.description}
      error={error}
    >
      <div className="ff-form-picker" {...useLeave(field.onBlur)}>
        <Popover
          label={shape.label}
          size="picker"
          closeLabel={messages.close}
          preload={RecordList.preload}
          trigger={
            <Button
              id={id}
              variant="select"
              data-placeholder={chosen ? undefined : ''}
              data-invalid={error === undefined ? undefined : ''}
              aria-describedby={`${id}-value ${describedBy(id, shape.description, error) ?? ''}`}
            >
              <span id={`${id}-value`} className="ff-truncate">
                {!chosen ? (
                  messages.choose
                ) : isNamed ? (
                  nameOfRecord(destination, record)
                ) : (
                  <SavedName resource={destination} source={source} record={record} />
                )}
              </span>
            </Button>
          }
        >
          {(close) => (
            <RecordList
              resource={destination}
              source={source}
              chosen={chosen ? record : undefined}
              clearable={chosen && !shape.required}
              onPick={(row) => {
                pick(row);
                close();
              }}
            />
          )}
        </Popover>
      </div>
    </Frame>
  );
}
