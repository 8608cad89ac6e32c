'use client';
import { isRelationship, targetKey, type FieldChoice, type FieldEntry, type PickerOption } from 'filterform/headless';
import { useFieldPicker, type FieldPickerState } from 'filterform/react';
import { useMemo, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import type { IconName } from '../../primitives/icon';
import { inlineStep } from '../../primitives/keys';
import { ListNotice } from '../../primitives/list-states';
import { SearchList, type ListItem } from '../../primitives/search-list';
import { iconOf } from '../../primitives/type-icon';
import { useWordedView } from '../deferred-messages';
import type { ConditionMessages } from '../messages';
import { fieldIcon } from './field-icon';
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

function lookOf(option: PickerOption, text: ConditionMessages, countInside: CountInside): Partial<ListItem> {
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

/** A searchable list of fields that goes inside relationships, embedded values, unions and maps. */
export function FieldPicker({
  id,
  add,
  start,
  onChosen,
  close,
}: FieldPickerProps & { readonly close: () => void }): ReactNode {
  const { filter, text, maxDepth } = useWordedView();
  const picker = useFieldPicker(filter, id, { add, start, maxDepth, formulaLabel: text.formula });
  const { options, search, setSearch, level, trail, open, countInside } = picker;
  const { part, parent } = level;
  const items = useMemo(
    () =>
      options.map((option): Item => ({
        option,
        key: option.key,
        label: <Labels labels={option.labels} />,
        ...lookOf(option, text, countInside),
        ...(!search.trim() && headingOf(option, text)),
      })),
    [options, search, text, countInside],
  );
  if (!picker.available) return null;

  function choose(choice: FieldChoice): void {
    close();
    onChosen(picker.choose(choice));
  }

  return (
    <SearchList
      label={picker.asksForKey ? text.keyHint : part ? text.searchInside(part.label) : text.searchFields}
      items={items}
      initialKey={picker.initialKey}
      listKey={targetKey(level.target)}
      search={search}
      onSearchChange={setSearch}
      onPick={({ option }) => (option.kind === 'branch' ? open(option.entry) : choose(option.choice))}
      onKeyDown={(event, active) => {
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
        parent ? { keys: ['←'], label: text.keys.back } : { keys: ['→'], label: text.keys.open },
        { keys: ['Enter'], label: text.keys.choose },
      ]}
    >
      {!items.length && (
        <ListNotice title={text.noFields(search)} hint={text.noFieldsHint}>
          <Button onClick={() => setSearch('')}>{text.clearSearch}</Button>
        </ListNotice>
      )}
    </SearchList>
  );
}
