'use client';
import type { FieldPickerOptions } from 'filterform/react';
import { cloneElement, type ReactElement } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { forwardKey } from '../../primitives/type-ahead';
import type { PopupProps, Trigger } from '../../primitives/use-popup';
import { useView } from '../view';

const LocalPicker = /* @__PURE__ */ lazyPart(async () => (await import('../deferred')).LocalFieldPicker);
const SourcePicker = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-source')).SourceFieldPicker);

/** The field picker that suits a filter. */
export function pickerFor(listsValues: boolean): typeof LocalPicker {
  return listsValues ? SourcePicker : LocalPicker;
}

export interface FieldPickerProps extends Pick<FieldPickerOptions, 'add' | 'start'> {
  /** The condition to change, or with `add` the group to add to. */
  readonly id: string;
  /** A condition that is added, and then left without a value, goes away again. */
  readonly dropsBlank?: boolean;
  /** Called after a field is chosen, with the id of the component to go on with. A finished condition needs nothing more. */
  readonly onChosen: (id: string) => void;
}

/** The field picker behind a button, or beside an anchor. Typing a letter on the button starts a search. */
export function FieldPopover(props: FieldPickerProps & Omit<PopupProps, 'label' | 'align'>): ReactElement {
  const { trigger, anchor, open, onOpenChange, ...picker } = props;
  const { text, listsValues } = useView();
  const FieldPicker = pickerFor(listsValues);
  return (
    <Popover
      label={text.field}
      closeLabel={text.close}
      size="picker"
      preload={FieldPicker.preload}
      {...{ anchor, open, onOpenChange }}
      trigger={trigger && cloneElement(trigger, { onKeyDown: searchByKey })}
    >
      {(close) => <FieldPicker {...picker} close={close} />}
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
