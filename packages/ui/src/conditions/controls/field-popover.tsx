'use client';
import type { Target } from '@filterform/core/form/form';
import { cloneElement, type ReactElement } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import { preloadMenu } from '../../primitives/menu';
import { Popover, preloadPopover } from '../../primitives/popover';
import { forwardKey } from '../../primitives/type-ahead';
import type { Trigger } from '../../primitives/use-popup';
import type { FieldChoice } from '../model/choose';
import { useView, type Place } from '../view';

const FieldPicker = /* @__PURE__ */ lazyPart(async () => (await import('./field-picker')).FieldPicker);

export function preloadPickers(): void {
  preloadPopover();
  preloadMenu();
  FieldPicker.preload();
}

export interface FieldPickerProps {
  readonly place: Place;
  readonly current?: Target;
  /** Opens inside this relationship or value. */
  readonly start?: Target;
  readonly onChoose: (choice: FieldChoice) => void;
}

/** The field picker behind a button. Typing a letter on the button starts a search. */
export function FieldPopover({
  trigger,
  onChoose,
  ...picker
}: FieldPickerProps & { readonly trigger: Trigger }): ReactElement {
  const { text } = useView();
  return (
    <Popover
      label={text.field}
      closeLabel={text.close}
      size="picker"
      preload={FieldPicker.preload}
      trigger={cloneElement(trigger, { onKeyDown: searchByKey })}
    >
      {(close) => (
        <FieldPicker
          {...picker}
          onChoose={(choice) => {
            close();
            onChoose(choice);
          }}
        />
      )}
    </Popover>
  );
}

const searchByKey: NonNullable<Trigger['props']['onKeyDown']> = (event) => {
  if (!/^\p{L}$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.currentTarget.matches('[aria-expanded=true], [data-part=add-filter]')) return;
  event.preventDefault();
  forwardKey(event.key);
  event.currentTarget.click();
};
