'use client';
import { joinLabels } from 'filterform/headless';
import type { GroupState, PredicateState } from 'filterform/react';
import { useId, useState, type ReactElement } from 'react';
import { PopoverEditor, preloadEditor } from '../../editors/lazy-editors';
import { ValueLabel } from '../../editors/value-label';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { lazyPart } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { continueAt } from '../actions';
import { Arguments } from '../controls/arguments';
import { fieldIcon } from '../controls/field-icon';
import { FieldPopover } from '../controls/field-popover';
import { ErrorLine } from '../controls/error-line';
import { Labels } from '../controls/labels';
import { OperatorMenu, ScopeMenu } from '../controls/menus';
import { flag, useView } from '../view';
import { Chip, SheetActions } from './chip';

const OtherField = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-menus')).OtherField);

interface PredicateChipProps {
  readonly predicate: PredicateState;
  /** The scope whose only member it is. The chip then stands for both, and starts with the quantifier. */
  readonly around?: GroupState;
  /** What the field picker changes: the scope, where the two can be given a field outside it. */
  readonly pickerId?: string;
}

export function PredicateChip({ predicate, around, pickerId = predicate.id }: PredicateChipProps): ReactElement {
  const view = useView();
  const { filter, text } = view;
  const { id, field, hasField, takesValue, locked, errorPart } = predicate;
  const { id: scopeId, scope } = around ?? {};
  const error = predicate.error ?? around?.error;
  const labels = scope ? [scope.label, ...field.labels] : field.labels;
  const quantifier = scope && text.chipQuantifiers[scope.quantifier];
  const own = useId();
  const [editing, setEditing] = useState<'value' | 'field' | false>(false);
  const name = joinLabels(labels) || text.chooseField;
  const icon = scope ? 'to-many' : fieldIcon(field);

  const Segment = locked ? 'span' : 'button';
  const segment = (part: string, content: ReactElement | string): ReactElement<object> => (
    <Segment
      {...(!locked && { type: 'button' as const, tabIndex: part === 'field' ? undefined : -1 })}
      id={`${own}-${part}`}
      className="ff-segment"
      data-part={part}
      aria-label={part === 'quantifier' && !locked ? `${text.quantifier}: ${quantifier}` : undefined}
      data-invalid={flag(errorPart === part)}
      data-placeholder={flag(part === 'value' && !predicate.hasValue)}
      title={part === 'field' && !scopeId && icon === 'to-many' ? text.sharedRow : undefined}
    >
      {(errorPart === part || part === (scope ? 'quantifier' : 'field')) && (
        <Icon name={errorPart === part ? 'alert' : icon} />
      )}
      <span className="ff-truncate">{content}</span>
    </Segment>
  );
  const fieldSegment = segment('field', labels.length ? <Labels labels={labels} /> : name);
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
      lead={quantifier}
      detailIds={[hasField && `${own}-operator`, takesValue && `${own}-value`].filter(Boolean).join(' ')}
      error={error}
      enabled={predicate.active}
      locked={locked}
      negated={predicate.negated}
      unfinished={!predicate.hasValue || !field.labels.length}
    >
      {around &&
        quantifier &&
        (locked ? (
          segment('quantifier', quantifier)
        ) : (
          <ScopeMenu group={around} label={text.quantifier} trigger={segment('quantifier', quantifier)} />
        ))}
      {locked ? (
        fieldSegment
      ) : (
        <FieldPopover
          id={pickerId}
          start={field.ref && !hasField && pickerId === id ? predicate.target : undefined}
          onChosen={(next) => continueAt(view, next, true)}
          trigger={fieldSegment}
        />
      )}
      <Arguments predicate={predicate} askOperator />
      {hasField &&
        (locked ? (
          operatorSegment
        ) : (
          <OperatorMenu
            {...menu}
            withFlags
            chip={{ id: scopeId ?? id, onCompare: () => setEditing('field') }}
            trigger={operatorSegment}
          />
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
            open={!!editing}
            size={editing === 'field' ? 'picker' : undefined}
            onOpenChange={(open) => setEditing(open && 'value')}
            preload={() => preloadEditor(view.listsValues, field.ref?.type)}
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
            {editing === 'field' ? (
              <OtherField predicate={predicate} />
            ) : (
              <PopoverEditor filter={filter} id={id} onDone={done} />
            )}
          </Popover>
        ))}
    </Chip>
  );
}
