'use client';
import { declaredValues, valueListOf, type FieldOption } from 'filterform/headless';
import { useFieldOptions, useValueLabels } from 'filterform/react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { ListNotice, ListSkeleton } from '../../primitives/list-states';
import type { EditorProps } from '../editor-footer';
import { WithMessage } from '../value-message';
import { ChoiceList } from './choice-list';
import { backToSearch, NoRows } from './no-rows';

const PAGE = 50;
/** This many declared values fit on screen, so they show at once, in the schema's order. More wait for their counts. */
const SHORT_LIST = 12;

/** Enums, booleans, union members, related records, and lists of anything else. */
export function OptionEditor({ subject, onDone }: EditorProps): ReactElement {
  const { filter, id, text, records, operator } = subject;
  const type = subject.type.items ?? subject.type;
  const [search, setSearch] = useState('');
  const [pages, setPages] = useState(1);
  const declared = declaredValues(type);
  const isFlag = operator.shape === 'flag';
  const limit = declared ? Math.max(PAGE, declared.length) : pages * PAGE;
  const enabled = !isFlag && !operator.custom;
  const remote = useFieldOptions(filter, id, { search: declared ? '' : search, limit, enabled });
  const { labelOf } = useValueLabels(filter, id);
  const available = enabled && remote.available;
  const { values: chosen, setValues, multiple, canChooseEmpty } = valueListOf(subject);
  const free = !declared && !(records && available);
  const status = available ? remote.status : 'ready';
  const waiting = status === 'loading' && !(declared && declared.length <= SHORT_LIST);

  const sent = available && status === 'ready' ? remote.options : [];
  const counts = new Map(sent.map(({ value, count }) => [value, count]));
  const inOrder = declared && (declared.length <= SHORT_LIST || !sent.length);
  const values: readonly FieldOption[] = inOrder
    ? declared.map((value) => ({ value, count: counts.get(value) }))
    : sent.filter(({ value }) => value !== null);
  const offersEmpty = canChooseEmpty && (status === 'ready' || !!declared) && (!free || counts.has(null));
  const allCounted = !remote.more && !!declared && sent.some(({ count }) => count !== undefined);
  const nil = { value: null, count: counts.get(null) ?? (allCounted ? 0 : undefined) };
  const options = waiting ? [] : offersEmpty ? [...values, nil] : values;
  const name = records?.pluralLabel ?? subject.label;

  function state(empty: boolean): ReactNode {
    if (waiting || (empty && available && remote.fetching)) return <ListSkeleton label={text.loading(name)} />;
    if (status === 'failed' && !declared) {
      return (
        <ListNotice failed title={text.failed(name)} hint={text.failedHint}>
          <Button
            icon="retry"
            onClick={(event) => {
              backToSearch(event);
              remote.retry();
            }}
          >
            {text.retry}
          </Button>
        </ListNotice>
      );
    }
    return empty && <NoRows text={text} free={free} search={search} onSearchChange={setSearch} />;
  }

  return (
    <div className="ff-editor" data-part="value-editor" data-kind="list">
      <WithMessage subject={subject}>
        <ChoiceList
          wording={subject}
          label={!free ? text.search(name) : available ? text.searchOrAdd : text.typeOrPaste}
          type={type}
          options={options}
          labelOf={labelOf}
          chosen={chosen}
          onChosenChange={(next) => {
            setValues(next);
            if (!multiple) onDone?.();
          }}
          multiple={multiple}
          free={free}
          search={search}
          onSearchChange={(next) => {
            setSearch(next);
            setPages(1);
          }}
          searched={!declared && !remote.fetching}
          busy={available && remote.fetching}
          onMore={status === 'ready' && available && remote.more && !declared ? () => setPages(pages + 1) : undefined}
        >
          {state}
        </ChoiceList>
      </WithMessage>
    </div>
  );
}
