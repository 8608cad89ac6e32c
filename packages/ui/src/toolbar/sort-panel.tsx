'use client';
import { isBestMatch } from '@filterform/core/internal';
import { foldText, type Sorter } from 'filterform';
import { sortFields, sortLabel } from 'filterform/headless';
import { useComponentError, useFilterSettings, useFilterState, useMessages, type Filter } from 'filterform/react';
import { useMemo, useState, type ReactElement } from 'react';
import { Button } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { Menu, Select, type MenuItem } from '../primitives/menu';
import { SearchList } from '../primitives/search-list';
import { iconOf } from '../primitives/type-icon';
import { english } from './messages';

const BEST_MATCH = { field: '_match', direction: 'asc', nils: undefined } as const;

interface PickerProps {
  readonly filter: Filter;
  readonly taken: readonly string[];
  readonly onPick: (field: string) => void;
  readonly onBack: (() => void) | undefined;
}

function FieldList({ filter, taken, onPick, onBack }: PickerProps): ReactElement {
  const messages = useMessages(filter, 'toolbar', english);
  const { capabilities } = useFilterSettings(filter);
  const [search, setSearch] = useState('');
  const all = useMemo(() => sortFields(filter.resource, capabilities), [filter, capabilities]);
  const wanted = foldText(search.trim());
  const hasSearch = useFilterState(filter, (form) => !!form.search.trim());
  const ranks = hasSearch && capabilities.bestMatch && isBestMatch(filter.resource, BEST_MATCH);
  const items = [
    ...(ranks ? [{ key: BEST_MATCH.field, label: messages.bestMatch, icon: 'search' as const, section: 'false' }] : []),
    ...all.map(({ name, label, field, related }) => ({
      key: name,
      label,
      icon: iconOf(field),
      section: String(related),
    })),
  ].filter(({ key, label }) => !taken.includes(key) && foldText(`${label} ${key}`).includes(wanted));
  return (
    <SearchList
      label={messages.searchFields}
      items={items}
      search={search}
      onSearchChange={setSearch}
      onPick={({ key }) => onPick(key)}
    >
      {!items.length && (
        <p className="ff-toolbar-note" role="status">
          {messages.noFields(search)}
        </p>
      )}
      {onBack && (
        <div className="ff-popover-footer">
          <Button variant="ghost" icon="chevron-left" onClick={onBack}>
            {messages.back}
          </Button>
        </div>
      )}
    </SearchList>
  );
}

interface RowProps {
  readonly filter: Filter;
  readonly sorter: Sorter;
  readonly focused: boolean;
  readonly onChangeField: () => void;
}

function SortRow({ filter, sorter, focused, onChangeField }: RowProps): ReactElement {
  const messages = useMessages(filter, 'toolbar', english);
  const { capabilities } = useFilterSettings(filter);
  const error = useComponentError(filter, sorter.id);
  const ranks = isBestMatch(filter.resource, sorter);
  const label = ranks ? messages.bestMatch : sortLabel(filter.resource, sorter.field);
  const { id, direction, nils = direction === 'asc' ? 'last' : 'first' } = sorter;

  function actions(): MenuItem[] {
    const { sort } = filter.getForm();
    const index = sort.indexOf(sorter);
    const others = sort.filter((other) => other !== sorter);
    const moveTo = (to: number) => () => filter.setSort([...others.slice(0, to), sorter, ...others.slice(to)]);
    const placements = ranks || capabilities.nilSort === false ? [] : (['first', 'last'] as const);
    return [
      { label: messages.moveUp, icon: 'arrow-up', disabled: index === 0, onSelect: moveTo(index - 1) },
      { label: messages.moveDown, icon: 'arrow-down', disabled: index === others.length, onSelect: moveTo(index + 1) },
      ...placements.map((place) => ({
        label: place === 'first' ? messages.emptyFirst : messages.emptyLast,
        section: 'nils',
        checked: place === nils,
        onSelect: () => filter.updateSorter(id, { nils: place }),
      })),
    ];
  }

  return (
    <li className="ff-sorter" data-part="sorter">
      <Button
        variant="select"
        aria-label={messages.sortField(label)}
        data-invalid={error && ''}
        data-autofocus={focused ? '' : undefined}
        onClick={onChangeField}
      >
        <bdi className="ff-truncate">{label}</bdi>
      </Button>
      {ranks ? (
        <span />
      ) : (
        <Select
          label={messages.direction(label)}
          value={direction}
          options={[
            { value: 'asc', label: messages.ascending },
            { value: 'desc', label: messages.descending },
          ]}
          onValueChange={(value: Sorter['direction']) => filter.updateSorter(id, { direction: value })}
        />
      )}
      <Menu
        label={messages.sortActions(label)}
        align="end"
        items={actions}
        trigger={<Button variant="ghost" icon="more" aria-label={messages.sortActions(label)} />}
      />
      <Button
        variant="ghost"
        icon="close"
        aria-label={messages.removeSort(label)}
        onClick={() => filter.removeSorter(id)}
      />
      {error && (
        <div className="ff-message" data-invalid="">
          <Icon name="alert" />
          {error.message}
        </div>
      )}
    </li>
  );
}

/** The sorters in order, or the list of fields while one is being chosen. */
export function SortPanel({ filter }: { readonly filter: Filter }): ReactElement {
  const messages = useMessages(filter, 'toolbar', english);
  const sort = useFilterState(filter, (form) => form.sort);
  // The sorter being given a field (none for a new one), and afterwards the one that gets focus back.
  const [{ picking, id }, setStep] = useState<{ picking?: boolean; id?: string }>({});

  if (picking || !sort.length) {
    const edited = sort.find((sorter) => sorter.id === id);
    return (
      <FieldList
        filter={filter}
        taken={sort.filter((sorter) => sorter !== edited).map(({ field }) => field)}
        onBack={sort.length ? () => setStep({ id }) : undefined}
        onPick={(field) => {
          if (edited) filter.updateSorter(edited.id, field === BEST_MATCH.field ? BEST_MATCH : { field });
          setStep({ id: edited?.id ?? filter.addSorter({ field }) });
        }}
      />
    );
  }
  return (
    <>
      <ol className="ff-sorters">
        {sort.map((sorter) => (
          <SortRow
            key={sorter.id}
            filter={filter}
            sorter={sorter}
            focused={sorter.id === id}
            onChangeField={() => setStep({ picking: true, id: sorter.id })}
          />
        ))}
      </ol>
      <div className="ff-popover-footer">
        <Button variant="ghost" icon="plus" onClick={() => setStep({ picking: true })}>
          {messages.addSort}
        </Button>
        <Button variant="ghost" onClick={() => filter.setSort([])}>
          {messages.clearSort}
        </Button>
      </div>
    </>
  );
}
