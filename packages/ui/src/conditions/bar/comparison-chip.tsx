'use client';
// "Repair cost more than Other cost": the chip of a formula that only compares two fields.
import { english } from '@filterform/core/internal';
import type { Resource, Target } from 'filterform';
import {
  comparableFields,
  compareWithField,
  compareWithValue,
  comparisonOf,
  comparisonOperators,
  comparisonText,
  describeField,
  joinLabels,
  operatorChoiceLabel,
  targetKey,
  type FieldComparison,
} from 'filterform/headless';
import {
  useComponentSlice,
  useFilterSettings,
  useMessages,
  type FormulaState,
  type PredicateState,
} from 'filterform/react';
import { useEffect, useId, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../../primitives/icon';
import { ListNotice } from '../../primitives/list-states';
import { Menu, type MenuItem } from '../../primitives/menu';
import { Popover } from '../../primitives/popover';
import { SearchList } from '../../primitives/search-list';
import { continueAt } from '../actions';
import { fieldIcon } from '../controls/field-icon';
import { Labels } from '../controls/labels';
import { useWordedView } from '../deferred-messages';
import { Chip } from './chip';
import { flagItems, useAlternativeItems } from './chip-menus';

const SYMBOLS = {
  eq: '=',
  not_eq: '≠',
  greater_than: '>',
  greater_than_or_equal: '≥',
  less_than: '<',
  less_than_or_equal: '≤',
};

interface FieldListProps {
  readonly resource: Resource;
  /** The fields that can be compared with this one are listed. */
  readonly like: Target;
  readonly current?: Target;
  readonly onPick: (target: Target) => void;
}

function FieldList({ resource, like, current, onPick }: FieldListProps): ReactElement {
  const { filter, text } = useWordedView();
  const { capabilities } = useFilterSettings(filter);
  const [search, setSearch] = useState('');
  const entries = useMemo(() => comparableFields(resource, like, capabilities), [resource, like, capabilities]);
  const words = search.toLowerCase().split(' ');
  const items = entries
    .filter(({ labels }) => words.every((word) => joinLabels(labels).toLowerCase().includes(word)))
    .map(({ target, labels }) => ({ key: targetKey(target), label: <Labels labels={labels} />, target }));
  return (
    <SearchList
      label={text.searchFields}
      items={items}
      initialKey={current && targetKey(current)}
      search={search}
      onSearchChange={setSearch}
      onPick={({ target }) => onPick(target)}
    >
      {!items.length && <ListNotice title={text.noFields(search)} />}
    </SearchList>
  );
}

/** Stands in for a predicate's value editor. A predicate that had no value yet has its operator still to be chosen. */
export function OtherField({ predicate }: { readonly predicate: PredicateState }): ReactNode {
  const { filter, focus } = useWordedView();
  const { id, resource, target, hasValue } = predicate;
  const onPick = (right: Target): void =>
    focus.request({
      id: compareWithField(filter, id, right),
      parts: [hasValue ? 'value' : 'operator'],
      open: !hasValue,
    });
  return resource && <FieldList resource={resource} like={target} onPick={onPick} />;
}

interface ComparisonProps {
  readonly formula: FormulaState;
  readonly resource: Resource;
  readonly comparison: FieldComparison;
}

function Comparison({ formula, resource, comparison }: ComparisonProps): ReactElement {
  const view = useWordedView();
  const { filter, text, focus } = view;
  const sentence = useMessages(filter, 'sentence', english);
  const own = useId();
  const { id, locked } = formula;
  const { left, operator, right } = comparison;
  const alternative = useAlternativeItems(id);
  // The formula is drawn as text until this code has loaded, and focus may have been given to that.
  useEffect(() => {
    const last = focus.pending();
    if (last?.id === id) focus.request({ ...last, ifLost: true });
  }, [focus, id]);
  const field = describeField(resource, left);
  const name = joinLabels(field.labels);
  const labelOf = (choice: string): string => operatorChoiceLabel({ operator: choice }, { resource, field, sentence });
  const change = (patch: Partial<FieldComparison>): void =>
    formula.setText(comparisonText({ ...comparison, ...patch }));

  const Segment = locked ? 'span' : 'button';
  const segment = (part: string, content: ReactNode): ReactElement<object> => (
    <Segment
      {...(!locked && { type: 'button' as const, tabIndex: part === 'field' ? undefined : -1 })}
      id={`${own}-${part}`}
      className="ff-segment"
      data-part={part}
    >
      {part !== 'operator' && <Icon name={fieldIcon(field)} />}
      <span className="ff-truncate">{content}</span>
    </Segment>
  );

  function side(part: 'field' | 'value', current: Target, other: Target): ReactElement {
    const trigger = segment(part, <Labels labels={describeField(resource, current).labels} />);
    if (locked) return trigger;
    return (
      <Popover label={text.field} closeLabel={text.close} size="picker" trigger={trigger}>
        {(close) => (
          <FieldList
            resource={resource}
            like={other}
            current={current}
            onPick={(target) => {
              close();
              change(part === 'field' ? { left: target } : { right: target });
            }}
          />
        )}
      </Popover>
    );
  }

  const operators = (): MenuItem[] => [
    ...comparisonOperators(resource, left).map((choice) => ({
      label: labelOf(choice),
      symbol: SYMBOLS[choice],
      checked: choice === operator,
      onSelect: () => change({ operator: choice }),
    })),
    {
      label: text.compareWithValue,
      icon: 'edit',
      section: 'edit',
      onSelect: () => continueAt(view, compareWithValue(filter, id, comparison)),
    },
    ...alternative,
    ...flagItems(view, formula),
  ];
  const operatorSegment = segment('operator', labelOf(operator));

  return (
    <Chip
      kind="formula"
      id={id}
      name={name}
      detailIds={`${own}-operator ${own}-value`}
      error={formula.error}
      enabled={formula.active}
      locked={locked}
      negated={formula.negated}
    >
      {side('field', left, right)}
      {locked ? operatorSegment : <Menu label={text.operator} items={operators} trigger={operatorSegment} />}
      {side('value', right, left)}
    </Chip>
  );
}

interface ComparisonChipProps {
  readonly formula: FormulaState;
  readonly typing: boolean;
  /** The formula as text, shown while it is typed and whenever it is more than a comparison. */
  readonly children: ReactNode;
}

export function ComparisonChip({ formula, typing, children }: ComparisonChipProps): ReactNode {
  const { filter } = useWordedView();
  const { resource } = useComponentSlice(filter, formula.id, (_, around) => ({ resource: around.resource }));
  const comparison = useMemo(() => comparisonOf(resource, formula.text), [resource, formula.text]);
  if (typing || !resource || !comparison) return children;
  return <Comparison formula={formula} resource={resource} comparison={comparison} />;
}
