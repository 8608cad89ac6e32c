'use client';
import type { PredicateState } from 'filterform/react';
import { useId, useState, type ReactElement } from 'react';
import { ValueLabel } from '../../editors/value-label';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { lazyPart } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { continueAt, flagItems } from '../actions';
import { Arguments } from '../controls/arguments';
import { fieldIcon } from '../controls/field-icon';
import { FieldPopover } from '../controls/field-popover';
import { ErrorLine } from '../controls/formula-input';
import { Labels } from '../controls/labels';
import { OperatorMenu } from '../controls/menus';
import { flag, useView } from '../view';
import { Chip, SheetActions } from './chip';

const ValueEditor = /* @__PURE__ */ lazyPart(async () => (await import('../../editors/deferred')).ValueEditor);

export function preloadValueEditor(): void {
  ValueEditor.preload();
}

/** A predicate, or a scope around just one. */
export function PredicateChip({ predicate }: { readonly predicate: PredicateState }): ReactElement {
  const view = useView();
  const { filter, text } = view;
  const { id, scopeId, field, hasField, takesValue, locked, error, errorPart } = predicate;
  const own = useId();
  const [editing, setEditing] = useState(false);
  const name = predicate.label || text.chooseField;
  const icon = fieldIcon(field);

  const Segment = locked ? 'span' : 'button';
  const segment = (part: string, content: ReactElement | string): ReactElement<object> => (
    <Segment
      {...(!locked && { type: 'button' as const })}
      id={`${own}-${part}`}
      className="ff-segment"
      data-part={part}
      data-invalid={flag(errorPart === part)}
      data-placeholder={flag(part === 'value' && !predicate.hasValue)}
      title={part === 'field' && !scopeId && icon === 'to-many' ? text.sharedRow : undefined}
    >
      {(errorPart === part || part === 'field') && <Icon name={errorPart === part ? 'alert' : icon} />}
      <span className="ff-truncate">{content}</span>
    </Segment>
  );
  const fieldSegment = segment('field', field.labels.length ? <Labels labels={field.labels} /> : name);
  const operatorSegment = segment('operator', predicate.shortOperatorLabel);
  const valueSegment = segment('value', <ValueLabel filter={filter} id={id} />);
  const menu = { predicate, label: text.operator };
  const done = (): void => setEditing(false);
  // An editor that switches to "is empty" takes its own segment away.
  if (editing && !takesValue) done();

  return (
    <Chip
      kind="predicate"
      id={id}
      scopeId={scopeId}
      name={name}
      detailIds={[hasField && `${own}-operator`, takesValue && `${own}-value`].filter(Boolean).join(' ')}
      error={error}
      enabled={predicate.active}
      locked={locked}
      negated={predicate.negated}
      unfinished={!predicate.hasValue || !field.labels.length}
    >
      {locked ? (
        fieldSegment
      ) : (
        <FieldPopover
          id={scopeId ?? id}
          start={field.ref && !hasField ? predicate.target : undefined}
          onChosen={(next) => continueAt(view, next, true)}
          trigger={fieldSegment}
        />
      )}
      <Arguments predicate={predicate} askOperator />
      {hasField &&
        (locked ? (
          operatorSegment
        ) : (
          <OperatorMenu {...menu} extras={() => flagItems(view, predicate)} trigger={operatorSegment} />
        ))}
      {takesValue &&
        (locked || !field.ref ? (
          <span id={`${own}-value`} className="ff-segment" data-part="value">
            <span className="ff-truncate">
              <ValueLabel filter={filter} id={id} />
            </span>
          </span>
        ) : (
          <Popover
            label={name}
            closeLabel={text.close}
            open={editing}
            onOpenChange={setEditing}
            preload={ValueEditor.preload}
            trigger={valueSegment}
            sheetHeader={
              <OperatorMenu
                {...menu}
                stays
                trigger={
                  <Button variant="select">
                    <span className="ff-truncate">{predicate.operatorLabel}</span>
                  </Button>
                }
              />
            }
            sheetFooter={<SheetActions id={scopeId ?? id} onDone={done} />}
          >
            {error && errorPart !== 'value' && <ErrorLine error={error} />}
            <ValueEditor filter={filter} id={id} onDone={done} />
          </Popover>
        ))}
    </Chip>
  );
}
