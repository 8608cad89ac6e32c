'use client';
import { declaredValues } from 'filterform/headless';
import { useFieldOptions, useValueLabels } from 'filterform/react';
import type { ReactElement } from 'react';
import type { EditorProps } from '../editor-footer';
import { OptionEditor, useOptionSearch } from './option-editor';

const PAGE = 50;

/** A list with the values, counts and names that the filter's sources give. */
export function SourceOptionEditor(props: EditorProps): ReactElement {
  const { filter, id, type, operator } = props.subject;
  const looking = useOptionSearch();
  const declared = declaredValues(type.items ?? type);
  const enabled = operator.shape !== 'flag' && !operator.custom;
  const limit = declared ? Math.max(PAGE, declared.length) : looking.pages * PAGE;
  const remote = useFieldOptions(filter, id, { search: declared ? '' : looking.search, limit, enabled });
  const { labelOf } = useValueLabels(filter, id);
  const available = enabled && remote.available;
  return <OptionEditor {...props} {...looking} remote={{ ...remote, available }} labelOf={labelOf} />;
}
