'use client';
import type { Resource } from 'filterform';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { inlineStep } from '../../primitives/keys';
import { ListNotice } from '../../primitives/list-states';
import { SearchList, type ListItem } from '../../primitives/search-list';
import type { FieldChoice } from '../model/choose';
import {
  childrenOf,
  entryAt,
  inside,
  isRelationship,
  keyOf,
  opens,
  TOP,
  wholeOf,
  type Entry,
  type Reach,
} from '../model/field-entries';
import { createFieldSearch } from '../model/field-search';
import { recentFields, rememberField } from '../model/recent-fields';
import { subjectOf } from '../model/subject';
import { useView, type View } from '../view';
import type { FieldPickerProps } from './field-popover';
import { Labels } from './labels';

/** Picking it either chooses something, or goes inside an entry. */
type Item = ListItem & ({ readonly choice: FieldChoice; readonly entry?: undefined } | { readonly entry: Entry });

/** Counted only for the rows that are drawn. */
function FieldCount({ entry, reach }: { readonly entry: Entry; readonly reach: Reach }): ReactNode {
  const { text } = useView();
  const count = useMemo(() => childrenOf(entry, reach).length, [entry, reach]);
  return count ? text[entry.icon === 'union' ? 'typeCount' : 'fieldCount'](count) : null;
}

function itemOf(entry: Entry, level: Entry, reach: Reach): Item {
  const { part, target, icon } = entry;
  const base = { key: keyOf(target), icon, label: <Labels labels={entry.labels.slice(level.labels.length)} /> };
  if (opens(entry, reach))
    return {
      ...base,
      entry,
      opens: true,
      detail: <FieldCount entry={entry} reach={reach} />,
      description: part?.description,
    };
  const note = part?.description ?? (isRelationship(part) ? undefined : part?.format?.unit);
  const isBrief = (note?.length ?? 0) <= 24;
  return { ...base, choice: target, ...(isBrief ? { detail: note } : { description: note }) };
}

function recentItems({ text }: View, reach: Reach): Item[] {
  return recentFields(reach.resource).flatMap((target) => {
    const { ref, labels, icon, isRecord } = subjectOf(reach.resource, target);
    if (!ref || !entryAt(isRecord ? { path: target.path } : target, reach)) return [];
    return {
      key: `recent ${keyOf(target)}`,
      label: <Labels labels={labels} />,
      icon,
      choice: target,
      section: 'recent',
      heading: text.recent,
    };
  });
}

/** Enter on a named record or a union goes straight to its list. A click, or the arrow, goes inside. */
function listOf(entry: Entry): FieldChoice | undefined {
  const { part } = entry;
  const isList = isRelationship(part) ? !part.many && part.destination.labelField : part?.members;
  return isList ? wholeOf(entry) : undefined;
}

function wholeItems({ text }: View, level: Entry): Item[] {
  const { part } = level;
  const choice = wholeOf(level);
  if (!part || !choice) return [];
  const isList = isRelationship(part) ? !part.many : !!part.members;
  const detail = !isList ? text.pickPresence : isRelationship(part) ? text.pickRecords : text.pickType;
  return [{ key: 'whole', label: part.label, icon: isList ? 'list' : level.icon, detail, choice, section: 'whole' }];
}

function Picker({
  resource,
  place,
  current,
  start,
  onChoose,
}: FieldPickerProps & { readonly resource: Resource }): ReactElement {
  const view = useView();
  const { text, capabilities, maxDepth } = view;
  const scopes = place.depth <= maxDepth && (capabilities.scopes?.includes('some') ?? true);
  const reach = useMemo(() => ({ resource, capabilities, scopes }), [resource, capabilities, scopes]);
  const [{ level, from }, setPosition] = useState({ level: (start && entryAt(start, reach)) ?? TOP, from: current });
  const [search, setSearch] = useState('');
  const find = useMemo(() => createFieldSearch(level, reach), [level, reach]);
  const { part, parent } = level;
  const isMap = !isRelationship(part) && part?.type === 'map' && !part.attributes;

  const items = useMemo((): Item[] => {
    const typed = search.trim();
    const formula: Item[] =
      level.part || capabilities.formulas === false || !text.formula.toLowerCase().includes(typed.toLowerCase())
        ? []
        : [{ key: 'formula', label: text.formula, icon: 'edit', choice: 'formula', section: 'formula' }];
    if (typed && isMap) return [{ key: 'key', label: text.useKey(typed), icon: 'text', choice: inside(level, typed) }];
    if (typed) return [...find(typed).map((entry) => itemOf(entry, level, reach)), ...formula];
    const children = childrenOf(level, reach).map((entry) => {
      const section = isRelationship(entry.part) ? 'related' : 'fields';
      return { ...itemOf(entry, level, reach), section, heading: text[section] };
    });
    return [...(level.part ? wholeItems(view, level) : recentItems(view, reach)), ...children, ...formula];
  }, [search, level, isMap, find, reach, view, text, capabilities]);

  function go(to: Entry): void {
    setPosition({ level: to, from: to === parent ? level.target : undefined });
    setSearch('');
  }

  function choose(choice: FieldChoice): void {
    if (choice !== 'formula' && choice.field !== undefined) rememberField(resource, choice);
    onChoose(choice);
  }

  const trail = [resource.pluralLabel, ...level.labels];
  return (
    <SearchList
      label={isMap ? text.keyHint : part ? text.searchInside(part.label) : text.searchFields}
      items={items}
      initialKey={from && keyOf(from)}
      listKey={keyOf(level.target)}
      search={search}
      onSearchChange={setSearch}
      onPick={(item) => (item.entry ? go(item.entry) : choose(item.choice))}
      onKeyDown={(event, active) => {
        const whole = event.key === 'Enter' && active?.entry && listOf(active.entry);
        if (whole) {
          event.preventDefault();
          return choose(whole);
        }
        const step = inlineStep(event);
        const atEnd = event.currentTarget.selectionStart === search.length;
        const goesBack = !search && (step < 0 || (event.key === 'Backspace' && !event.repeat));
        const to = step > 0 && atEnd ? active?.entry : goesBack ? parent : undefined;
        if (!to) return;
        event.preventDefault();
        go(to);
      }}
      header={
        parent && (
          <div className="ff-breadcrumb">
            <Button
              variant="ghost"
              icon="chevron-left"
              aria-label={`${text.backTo(trail.at(-2) ?? '')}: ${trail.join(' › ')}`}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => go(parent)}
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

/** A searchable list of fields that goes inside relationships, embedded values, unions and maps. */
export function FieldPicker(props: FieldPickerProps): ReactNode {
  const { resource } = props.place;
  return resource && <Picker {...props} resource={resource} />;
}
