'use client';
import { isText } from '@filterform/core/internal';
import { tidy } from '@filterform/headless/internal';
import { foldText, type Json, type ValueType } from 'filterform';
import {
  codecFor,
  isValueOfType,
  optionMatchesSearch,
  splitValues,
  type FieldOption,
  type TextReading,
} from 'filterform/headless';
import { useRef, useState, type ClipboardEvent, type ReactElement, type ReactNode } from 'react';
import { useAnnounce } from '../../primitives/announce';
import { SearchList, type ListItem } from '../../primitives/search-list';
import type { Worded } from '../messages';
import { showValue, type LabelOf } from '../wording';
import { cellReader, extend, keyOf } from './rows';

export interface ChoiceListProps {
  readonly wording: Worded;
  /** Names the search box. */
  readonly label: string;
  readonly type: ValueType;
  /** Nil among them is "(Empty)". */
  readonly options: readonly FieldOption[];
  /** Names chosen values that are not among the options. */
  readonly labelOf?: LabelOf;
  readonly chosen: readonly Json[];
  readonly onChosenChange: (values: readonly Json[]) => void;
  readonly multiple: boolean;
  /** Values that are not among the options may be typed. */
  readonly free: boolean;
  readonly search: string;
  readonly onSearchChange: (search: string) => void;
  /** The source has searched the options, perhaps by more than their labels. */
  readonly searched?: boolean;
  readonly busy?: boolean;
  /** The options' counts are not exact. */
  readonly approximate?: boolean;
  /** Set while there are more options to load. */
  readonly onMore?: () => void;
  /** What goes under the rows, given whether there are any. */
  readonly children: (empty: boolean) => ReactNode;
}

interface PickableItem extends ListItem {
  readonly pick: () => void;
}

/** Formats only the rows that are drawn: a pasted list may have tens of thousands. */
function Shown({ text }: { readonly text: () => string }): ReactNode {
  return text();
}

/**
 * A searchable list of values. What was chosen comes first, and rows keep their places until the search changes,
 * whatever is ticked and whichever counts arrive.
 */
export function ChoiceList(props: ChoiceListProps): ReactElement {
  const { wording, type, options, chosen, onChosenChange, multiple, free, search, onSearchChange, onMore } = props;
  const { text, locale } = wording;
  const input = useRef<HTMLInputElement>(null);
  const announce = useAnnounce(input);
  const [note, setNote] = useState('');
  // After an addition no row is active, or the Enter that people press to confirm it would untick one.
  const [additions, setAdditions] = useState(0);
  const [held, hold] = useState({ search, top: multiple ? chosen : [], rest: [] as readonly Json[] });
  const [names] = useState(() => new Map<string, string>());

  const offered = new Map(options.map((option) => [keyOf(type, option.value), option]));
  for (const [key, { label }] of offered) if (label !== undefined) names.set(key, label);
  const ticked = new Set(chosen.map((value) => keyOf(type, value)));
  const labelOf = (value: Json): string =>
    showValue(wording, type, value, () => names.get(keyOf(type, value)) ?? props.labelOf?.(value));

  const before = held.search === search ? held : { search, top: multiple ? chosen : [], rest: [] };
  const listed = extend(
    type,
    before.rest,
    options.map(({ value }) => value),
  );
  const placed = new Set(listed.map((value) => keyOf(type, value)));
  const top = extend(
    type,
    before.top,
    chosen.filter((value) => !placed.has(keyOf(type, value))),
  );
  if (before !== held || top !== held.top || listed !== held.rest) hold({ search, top, rest: listed });

  const codec = codecFor(type, wording);
  const read = cellReader(codec, options);
  const isValue = (cell: string): boolean => !read(cell).invalid;

  function add(cells: readonly string[]): void {
    const readings = cells.map((cell): TextReading & { cell: string } => ({ ...read(cell), cell }));
    const values = readings.map(({ value, cell }) => (value === undefined ? cell : value));
    const next = multiple ? extend(type, chosen, values) : values;
    const assumed = readings.filter(({ readAs }) => readAs);
    const how = assumed.slice(0, 3).map(({ cell, readAs = '' }) => text.cellReadAs(cell, readAs));
    if (assumed.length > how.length) how.push(`(${wording.sentence.more(assumed.length - how.length)})`);
    const report = [text.added(next.length - (multiple ? chosen.length : 0)), ...how].join(' ');
    setNote(cells.length > 1 || how.length ? report : '');
    announce(report);
    setAdditions(additions + 1);
    hold({ search: '', top: multiple ? next : [], rest: [] });
    onSearchChange('');
    onChosenChange(next);
  }

  function onPaste(event: ClipboardEvent): void {
    const cells = splitValues(event.clipboardData.getData('text'), isValue);
    if (cells.length < 2 || !multiple) return;
    event.preventDefault();
    add(cells);
  }

  const notValid = <span data-invalid="">{text.notValid}</span>;

  function toRow(value: Json, section: string): PickableItem {
    const key = keyOf(type, value);
    const checked = ticked.has(key);
    const others = (): Json[] => chosen.filter((other) => keyOf(type, other) !== key);
    const count = offered.get(key)?.count;
    return {
      key,
      section,
      checked,
      label: <Shown text={() => labelOf(value)} />,
      detail: isValueOfType(type, value) ? count?.toLocaleString(locale) : notValid,
      pick: () => onChosenChange(!multiple ? [value] : checked ? others() : [...chosen, value]),
    };
  }

  const typed = tidy(search);
  const matches = (value: Json): boolean => {
    const key = keyOf(type, value);
    if (!typed || (props.searched && value !== null && offered.has(key) && !ticked.has(key))) return true;
    return optionMatchesSearch({ value }, typed, labelOf(value));
  };
  const onTop = new Set(top.map((value) => keyOf(type, value)));
  const rest = listed.filter((value) => !onTop.has(keyOf(type, value)) && matches(value));
  const found = [
    ...top.filter(matches).map((value) => [value, 'chosen'] as const),
    ...rest.filter((value) => value !== null).map((value) => [value, 'options'] as const),
  ];
  const rows = found.map(([value, section]) => toRow(value, section));

  // Enter takes what was typed: the option of that name, or else the text itself. Never a longer look-alike.
  const cells = !typed ? [] : isText(type) ? [typed] : splitValues(typed, isValue);
  const typedKey = cells.length === 1 ? keyOf(type, read(typed).value ?? null) : undefined;
  const isTyped = ([value]: readonly [Json, string]): boolean =>
    free ? keyOf(type, value) === typedKey : foldText(labelOf(value)) === foldText(typed);
  const exact = typed ? found.findIndex(isTyped) : -1;
  if (exact >= 0) rows.unshift(...rows.splice(exact, 1));
  else if (free && cells.length) {
    const { readAs, invalid }: TextReading = cells.length === 1 ? read(typed) : {};
    rows.unshift({
      key: 'add',
      section: 'add',
      icon: 'plus',
      label: text.add(typed),
      description: readAs && text.readAs(readAs),
      detail: invalid && notValid,
      pick: () => add(cells),
    });
  }
  if (onMore) rows.push({ key: 'more', section: 'options', icon: 'chevron-down', label: text.showMore, pick: onMore });
  if (rest.includes(null)) rows.push(toRow(null, 'empty'));

  return (
    <SearchList
      inputRef={input}
      label={props.label}
      items={rows}
      search={search}
      onSearchChange={onSearchChange}
      onPick={(row) => row.pick()}
      onPaste={onPaste}
      multiple={multiple}
      busy={props.busy}
      initialKey={!multiple ? [...ticked][0] : additions ? null : undefined}
      listKey={String(additions)}
      header={
        <>
          {note && <div className="ff-message ff-paste-note">{note}</div>}
          {props.approximate && (
            <div className="ff-message ff-paste-note" data-part="approximate-counts">
              {text.approximate}
            </div>
          )}
        </>
      }
      hints={[
        { keys: ['↑', '↓'], label: text.move },
        { keys: ['Enter'], label: multiple ? text.toggle : text.pick },
        { keys: ['Esc'], label: text.close },
      ]}
    >
      {props.children(!rows.length)}
    </SearchList>
  );
}
