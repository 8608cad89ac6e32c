'use client';
import {
  isRelationship,
  targetKey,
  type FieldChoice,
  type FieldEntry,
  type FieldPickerOption,
  type OfferOption,
  type PickerOption,
} from 'filterform/headless';
import {
  useFilterSettings,
  useLocalFieldPicker,
  type FieldPickerOptions,
  type FieldPickerState,
} from 'filterform/react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import type { IconName } from '../../primitives/icon';
import { inlineStep } from '../../primitives/keys';
import { ListNotice, ListSkeleton } from '../../primitives/list-states';
import { SearchList, type ListItem } from '../../primitives/search-list';
import { iconOf } from '../../primitives/type-icon';
import { useWordedView } from '../deferred-messages';
import type { ConditionMessages } from '../messages';
import { dropIfAbandoned } from './field-abandoned';
import { fieldIcon } from './field-icon';
import { offerLook } from './field-offer';
import type { FieldPickerProps } from './field-popover';
import { Labels } from './labels';

type Item = ListItem & { readonly option: PickerOption };
type CountInside = FieldPickerState['countInside'];

/** A note of up to this many characters fits beside the label. A longer one goes under it. */
const BRIEF = 24;

function entryIcon({ part }: FieldEntry): IconName {
  if (isRelationship(part)) return part.many ? 'to-many' : 'to-one';
  return part ? iconOf(part) : 'filter';
}

/** Counted only for the rows that are drawn. */
function FieldCount({
  entry,
  countInside,
}: {
  readonly entry: FieldEntry;
  readonly countInside: CountInside;
}): ReactNode {
  const { text } = useWordedView();
  const count = useMemo(() => countInside(entry), [entry, countInside]);
  return count ? text[entryIcon(entry) === 'union' ? 'typeCount' : 'fieldCount'](count) : null;
}

function wholeLook(entry: FieldEntry, text: ConditionMessages): Partial<ListItem> {
  const { part } = entry;
  if (isRelationship(part) && !part.many) return { icon: 'list', detail: text.pickRecords };
  if (!isRelationship(part) && part?.members) return { icon: 'list', detail: text.pickType };
  return { icon: entryIcon(entry), detail: text.pickPresence };
}

function lookOf(option: FieldPickerOption, text: ConditionMessages, countInside: CountInside): Partial<ListItem> {
  switch (option.kind) {
    case 'recent':
      return { icon: fieldIcon(option.field), section: 'recent', heading: text.recent };
    case 'whole':
      return { ...wholeLook(option.entry, text), section: 'whole' };
    case 'key':
      return { icon: 'text', label: text.useKey(option.labels.join()) };
    case 'formula':
      return { icon: 'edit', section: 'formula' };
    case 'branch': {
      const { entry } = option;
      const detail = <FieldCount entry={entry} countInside={countInside} />;
      return { icon: entryIcon(entry), opens: true, detail, description: entry.part?.description };
    }
    case 'field': {
      const { part } = option.entry;
      const note = part?.description ?? (isRelationship(part) ? undefined : part?.format?.unit);
      return { icon: entryIcon(option.entry), [(note?.length ?? 0) <= BRIEF ? 'detail' : 'description']: note };
    }
  }
}

/** Without a search, fields and relationships each stand under a heading. */
function headingOf(option: PickerOption, text: ConditionMessages): Partial<ListItem> {
  if (option.kind !== 'field' && option.kind !== 'branch') return {};
  const section = isRelationship(option.entry.part) ? 'related' : 'fields';
  return { section, heading: text[section] };
}

export type OpenPickerProps = FieldPickerProps & { readonly close: () => void };

/** What a picker's hook takes from the page around it. */
export function usePickerOptions({ add, start }: FieldPickerProps): FieldPickerOptions {
  const { text, maxDepth, focus } = useWordedView();
  const [hasSearchBox] = useState(
    () => !!focus.elementOf()?.closest('[data-part=toolbar]')?.querySelector('[data-part=search]'),
  );
  return { add, start, maxDepth, hasSearchBox, formulaLabel: text.formula };
}

/** The picker of a filter that has no source to ask for values. */
export function LocalFieldPicker(props: OpenPickerProps): ReactNode {
  const picker = useLocalFieldPicker(useWordedView().filter, props.id, usePickerOptions(props));
  return <PickerList {...props} picker={picker} />;
}

/** A searchable list of fields, which goes inside relationships and values, and of the conditions that a search could mean. */
export function PickerList({
  picker,
  add,
  dropsBlank,
  onChosen,
  close,
}: OpenPickerProps & { readonly picker: FieldPickerState }): ReactNode {
  const view = useWordedView();
  const { filter, text, focus } = view;
  const { locale } = useFilterSettings(filter);
  // Enter was pressed on this search before the source had answered.
  const [awaited, setAwaited] = useState<string>();
  const { options, searching, search, setSearch, level, trail, open, countInside } = picker;
  const { part, parent } = level;
  const items = useMemo(
    () =>
      options.map((option): Item => ({
        option,
        key: option.key,
        label: <Labels labels={option.labels} />,
        ...(option.kind === 'offer' ? offerLook(option, text, locale) : lookOf(option, text, countInside)),
        ...(!search.trim() && headingOf(option, text)),
      })),
    [options, search, text, locale, countInside],
  );

  function choose(choice: FieldChoice): void {
    close();
    const next = picker.choose(choice);
    onChosen(next);
    if (dropsBlank) dropIfAbandoned(view, next);
  }

  /** After an addition, focus goes back to the button, ready for the next. */
  function take({ choice, labels }: OfferOption): void {
    close();
    const next = picker.choose(choice);
    view.announce(text.said.added(labels.join()));
    if (add) focus.keep();
    else focus.request({ id: next, parts: ['field', 'value', 'summary', 'match', 'quantifier'] });
  }

  function pick(option: PickerOption): void {
    if (option.kind === 'offer') take(option);
    else if (option.kind === 'branch') open(option.entry);
    else choose(option.choice);
  }

  useEffect(() => {
    const [first] = options;
    if (awaited === search && first) pick(first);
  });
  if (!picker.available) return null;

  return (
    <SearchList
      label={picker.asksForKey ? text.keyHint : part ? text.searchInside(part.label) : text.searchFields}
      placeholder={part ? undefined : text.searchHint}
      items={items}
      busy={searching}
      initialKey={picker.initialKey}
      listKey={targetKey(level.target)}
      search={search}
      onSearchChange={(next) => {
        setAwaited(undefined);
        setSearch(next);
      }}
      onPick={({ option }) => pick(option)}
      onKeyDown={(event, active) => {
        if (event.key === 'Enter' && !active && searching) setAwaited(search);
        const branch = active?.option.kind === 'branch' ? active.option : undefined;
        // Enter on a named record or a union goes straight to its list. A click, or the arrow, goes inside.
        if (event.key === 'Enter' && branch?.shortcut) {
          event.preventDefault();
          return choose(branch.shortcut);
        }
        const step = inlineStep(event);
        const atEnd = event.currentTarget.selectionStart === search.length;
        const goesBack = !search && (step < 0 || (event.key === 'Backspace' && !event.repeat));
        const to = step > 0 && atEnd ? branch?.entry : goesBack ? parent : undefined;
        if (!to) return;
        event.preventDefault();
        open(to);
      }}
      header={
        parent && (
          <div className="ff-breadcrumb">
            <Button
              variant="ghost"
              icon="chevron-left"
              aria-label={`${text.backTo(trail.at(-2) ?? '')}: ${trail.join(' › ')}`}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => open(parent)}
            >
              <span className="ff-truncate">
                {trail.slice(0, -1).join(' › ')} › <b>{trail.at(-1)}</b>
              </span>
            </Button>
          </div>
        )
      }
      hints={[
        { keys: ['↑', '↓'], label: text.keys.move },
        ...(parent ? [{ keys: ['←'], label: text.keys.back }] : []),
        ...(!parent && items.some(({ opens }) => opens) ? [{ keys: ['→'], label: text.keys.open }] : []),
        { keys: ['Enter'], label: text.keys.choose },
      ]}
    >
      {!items.length && searching && <ListSkeleton label={text.searching} />}
      {!items.length && !searching && (
        <ListNotice title={text.noFields(search)} hint={text.noFieldsHint}>
          <Button onClick={() => setSearch('')}>{text.clearSearch}</Button>
        </ListNotice>
      )}
    </SearchList>
  );
}
