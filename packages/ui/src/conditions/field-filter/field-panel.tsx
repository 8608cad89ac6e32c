'use client';
// What a `FieldFilter` opens: one condition's operator over its value.
import { usePredicate, type Filter } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import type { CustomValueProps } from '../../editors/custom';
import { ValueEditor } from '../../editors/value-editor';
import { Button } from '../../primitives/button';
import { Arguments } from '../controls/arguments';
import { ErrorLine } from '../controls/error-line';
import { LockMark } from '../controls/group-sentence';
import { Badge } from '../controls/labels';
import { OperatorMenu } from '../controls/menus';
import { FilterRoot } from '../root';
import { useView } from '../view';

interface ContentProps {
  /** A predicate's, or that of a scope around just one. */
  readonly id: string;
  readonly hasOthers: boolean;
  readonly onDone: () => void;
}

function Content({ id, hasOthers, onDone }: ContentProps): ReactNode {
  const view = useView();
  const { filter, text, announce } = view;
  const predicate = usePredicate(filter, id);
  if (!predicate) return null;
  const { label, operatorLabel, locked, takesValue, error } = predicate;
  const remove = (): void => {
    filter.removeComponent(id);
    announce(text.said.removed(label));
    onDone();
  };
  return (
    <div className="ff-contents" data-id={predicate.id}>
      <div className="ff-field-panel-header">
        {predicate.negated && <Badge>{text.not}</Badge>}
        {locked ? (
          <span className="ff-truncate">{operatorLabel}</span>
        ) : (
          <OperatorMenu
            withFlags
            predicate={predicate}
            label={text.operator}
            trigger={
              <Button variant="select" data-part="operator" aria-label={`${text.operator}: ${operatorLabel}`}>
                <span className="ff-truncate">{operatorLabel}</span>
              </Button>
            }
          />
        )}
        <Arguments predicate={predicate} />
        {locked && <LockMark />}
        {!locked && predicate.hasValue && (
          <Button variant="ghost" data-part="remove" aria-label={text.removeFilter(label)} onClick={remove}>
            {text.remove}
          </Button>
        )}
      </div>
      {hasOthers && <p className="ff-message">{text.otherConditions}</p>}
      {error && predicate.errorPart !== 'value' && <ErrorLine error={error} />}
      {takesValue ? (
        <div className="ff-contents" data-part="value">
          <ValueEditor filter={filter} id={predicate.id} onDone={onDone} />
        </div>
      ) : (
        <div className="ff-popover-footer">
          <span />
          <Button variant="primary" onClick={onDone}>
            {text.done}
          </Button>
        </div>
      )}
    </div>
  );
}

export function FieldPanel({
  id,
  hasOthers,
  onDone,
  ...root
}: ContentProps & CustomValueProps & { readonly filter: Filter }): ReactElement {
  return (
    <FilterRoot {...root} className="ff-field-panel" data-part="field-panel">
      <Content id={id} hasOthers={hasOthers} onDone={onDone} />
    </FilterRoot>
  );
}
