'use client';
import { declaredValues, valueListOf, type FieldOption } from 'filterform/headless';
import type { FieldOptions } from 'filterform/react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { ListNotice, ListSkeleton } from '../../primitives/list-states';
import type { EditorProps } from '../editor-footer';
import { WithMessage } from '../value-message';
import type { LabelOf } from '../wording';
import { ChoiceList } from './choice-list';
import { backToSearch, NoRows } from './no-rows';

/** This many declared values fit on screen, so they show at once, in the schema's order. More wait for their counts. */
const SHORT_LIST = 12;

/** What is being looked for in a list. */
export interface OptionSearch {
  readonly search: string;
  readonly setSearch: (search: string) => void;
  /** How many pages of a source's values have been asked for. */
  readonly pages: number;
  readonly showMore: () => void;
}

export function useOptionSearch(): OptionSearch {
  const [{ search, pages }, set] = useState({ search: '', pages: 1 });
  return {
    search,
    setSearch: (next) => set({ search: next, pages: 1 }),
    pages,
    showMore: () => set({ search, pages: pages + 1 }),
  };
}

const NO_SOURCE: FieldOptions = {
  available: false,
  status: 'ready',
  fetching: false,
  options: [],
  more: false,
  approximate: false,
  retry: () => undefined,
};

/** The list of a filter that has no source to ask. */
export function LocalOptionEditor(props: EditorProps): ReactElement {
  return <OptionEditor {...props} {...useOptionSearch()} remote={NO_SOURCE} />;
}

interface OptionEditorProps extends EditorProps, OptionSearch {
  readonly remote: FieldOptions;
  readonly labelOf?: LabelOf;
}

/** Enums, booleans, union members, related records, and lists of anything else. */
export function OptionEditor(props: OptionEditorProps): ReactElement {
  const { subject, onDone, search, setSearch, showMore, remote, labelOf } = props;
  const { text, records } = subject;
  const { available } = remote;
  const type = subject.type.items ?? subject.type;
  const declared = declaredValues(type);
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
          onSearchChange={setSearch}
          searched={!declared && !remote.fetching}
          approximate={available && remote.approximate}
          busy={available && remote.fetching}
          onMore={status === 'ready' && available && remote.more && !declared ? showMore : undefined}
        >
          {state}
        </ChoiceList>
      </WithMessage>
    </div>
  );
}
