'use client';
import { Button, type IconName } from '@filterform/ui/internal';
import { useEffect, type ReactElement } from 'react';
import { get, useFieldArray, useFormState, type FieldError } from 'react-hook-form';
import { useFormSetup } from '../form-setup';
import type { ShapeOf } from '../model/shape';
import { ErrorLine } from './frame';
import { FIRST_INPUT, Section, useFocusAfter } from './section';
import { ShapeField, type FieldProps } from './shape-field';
import { useWording } from './use-wording';

/** Apart from the list, because every change in the list's items wakes it. */
function ListError({ name }: { readonly name: string }): ReactElement {
  const { errors } = useFormState({ name, control: useFormSetup().control });
  return <ErrorLine message={get<typeof errors, FieldError | undefined>(errors, `${name}.root`)?.message} />;
}

const itemAt = (index: number): string => `> [data-part=nested-item]:nth-of-type(${index + 1})`;
const ADD_BUTTON = '> .ff-form-actions button';

export function ListField({ name, shape }: FieldProps<ShapeOf<'list'>>): ReactElement {
  const { control, edits, lists, sources } = useFormSetup();
  const messages = useWording();
  const list = useFieldArray({ name, control, keyName: '_key' });
  useEffect(() => {
    lists.set(name, list);
    return () => void lists.delete(name);
  }, [lists, name, list]);
  const [container, focusAfter] = useFocusAfter();
  const { item } = shape;
  const count = list.fields.length;

  function add(index: number): void {
    // Shared records, such as tags, mostly exist already.
    const link = item.kind === 'related' ? item.relationship : undefined;
    const picks = link?.type === 'many_to_many' && sources?.[link.destination.name];
    focusAfter(`${itemAt(index)} ${FIRST_INPUT}`);
    edits.addForm(name, { index, data: picks ? { _form_type: 'read' } : undefined });
  }

  function itemActions(index: number, label: string): ReactElement[] {
    const path = `${name}.${index}`;
    const move = (to: number, icon: IconName) => () => {
      focusAfter(`${itemAt(to)} > .ff-form-actions button:has([data-icon=${icon}])`);
      edits.moveForm(path, to);
    };
    const remove = (): void => {
      focusAfter(`${itemAt(Math.min(index, count - 2))} ${FIRST_INPUT}`, ADD_BUTTON);
      edits.removeForm(path);
    };
    const actions: [IconName, string, (() => void) | false][] = [
      ['plus', messages.insertAbove(label), () => add(index)],
      ['arrow-up', messages.moveUp(label), index > 0 && move(index - 1, 'arrow-up')],
      ['arrow-down', messages.moveDown(label), index < count - 1 && move(index + 1, 'arrow-down')],
      ['trash', messages.remove(label), remove],
    ];
    return actions.map(([icon, title, act]) => (
      <Button
        key={icon}
        variant="ghost"
        icon={icon}
        aria-label={title}
        title={title}
        aria-disabled={!act}
        onClick={act || undefined}
      />
    ));
  }

  return (
    <Section {...shape} container={container}>
      {list.fields.map(({ _key }, index) => {
        const label = messages.item(item.label, index + 1);
        return (
          <fieldset key={_key} className="ff-fieldset ff-form-item" data-part="nested-item">
            <legend className="ff-form-label">{label}</legend>
            <div className="ff-form-actions">{itemActions(index, label)}</div>
            <ShapeField name={`${name}.${index}`} shape={item} isItem />
          </fieldset>
        );
      })}
      <div className="ff-form-actions">
        <Button variant="ghost" icon="plus" onClick={() => add(count)}>
          {messages.add(shape.label)}
        </Button>
      </div>
      <ListError name={name} />
    </Section>
  );
}
