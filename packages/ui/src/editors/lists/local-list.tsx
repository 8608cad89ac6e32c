'use client';
import type { Field } from 'filterform';
import { declaredValues } from 'filterform/headless';
import { useState, type ReactElement } from 'react';
import { ChoiceList, type ChoiceListProps } from './choice-list';
import { NoRows } from './no-rows';

/** A list of the values that the type itself declares. For an array it takes several, and typed ones too. */
export function LocalList(
  props: Pick<ChoiceListProps, 'wording' | 'type' | 'chosen' | 'onChosenChange'>,
): ReactElement {
  const { text } = props.wording;
  const { items, label = '', allowNil = true } = props.type as Partial<Field>;
  const type = items ?? props.type;
  const declared = declaredValues(type);
  const [search, setSearch] = useState('');
  const values = [...(declared ?? []), ...(allowNil && !items ? [null] : [])];
  const shared = { free: !declared, search, onSearchChange: setSearch };
  return (
    <ChoiceList
      {...props}
      {...shared}
      label={declared ? text.search(label).trim() : text.typeOrPaste}
      type={type}
      options={values.map((value) => ({ value }))}
      multiple={!!items}
    >
      {(empty) => empty && <NoRows text={text} {...shared} />}
    </ChoiceList>
  );
}
