'use client';
import type { FilterError } from 'filterform';
import { positionOf } from 'filterform/headless';
import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { lazyPart } from '../../primitives/lazy-part';
import { remove } from '../actions';
import { LockMark } from '../controls/group-sentence';
import { Badge } from '../controls/labels';
import { flag, useView, type View } from '../view';

const DraftCount = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-source')).DraftCount, 'extra');

interface ChipProps {
  readonly id: string;
  /** The scope that this chip also stands for, and that goes with it. */
  readonly scopeId?: string;
  readonly kind: 'predicate' | 'group' | 'formula';
  readonly name: string;
  /** Read out before the name: how many related records must match. */
  readonly lead?: string;
  /** The ids of the elements that say the rest of the condition. */
  readonly detailIds?: string;
  readonly error: FilterError | undefined;
  readonly enabled: boolean;
  readonly locked: boolean;
  readonly negated: boolean;
  readonly unfinished?: boolean;
  readonly children: ReactNode;
}

/** The frame of a group that is spelled out goes with its last chip. */
function removeChip(view: View, id: string): void {
  const { parent } = positionOf(view.filter, id);
  const isLast = parent.components.length === 1 && view.focus.elementOf(parent.id)?.matches('.ff-chip-group');
  if (isLast) removeChip(view, parent.id);
  else remove(view, id, 'remove', -1);
}

/** The outline, the states and the remove button that every chip has. */
export function Chip(props: ChipProps): ReactElement {
  const { id, scopeId, name, detailIds = '', error, enabled, locked, negated } = props;
  const view = useView();
  const { text } = view;
  const own = useId();
  const [selected, setSelected] = useState(false);
  return (
    <div
      id={own}
      className="ff-chip"
      role="group"
      tabIndex={-1}
      aria-label={[negated && text.not, props.lead, name].filter(Boolean).join(' ')}
      aria-labelledby={`${own} ${detailIds}`}
      aria-describedby={error && `${own}-error`}
      title={error?.message}
      data-part="chip"
      data-id={id}
      data-scope-id={scopeId}
      data-kind={props.kind}
      data-invalid={flag(error)}
      data-unfinished={flag(props.unfinished && !error)}
      data-disabled={flag(!enabled)}
      data-locked={flag(locked)}
      data-negated={flag(negated)}
      data-selected={flag(selected)}
      onFocus={(event) => setSelected(event.target === event.currentTarget && !locked)}
      onBlur={() => setSelected(false)}
    >
      {negated && <Badge>{text.not}</Badge>}
      {props.children}
      {!enabled && <span className="ff-visually-hidden">{text.disabled}</span>}
      {error && (
        <span id={`${own}-error`} hidden>
          {error.message}
        </span>
      )}
      {locked ? (
        <LockMark />
      ) : (
        <button
          type="button"
          id={`${own}-remove`}
          className="ff-segment"
          data-part="remove"
          tabIndex={-1}
          aria-label={text.removeFilter(name)}
          aria-labelledby={`${own}-remove ${detailIds}`}
          onClick={() => removeChip(view, scopeId ?? id)}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}

/** The foot of a chip's sheet: "Remove" and "Show 214 strikes". */
export function SheetActions({ id, onDone }: { readonly id: string; readonly onDone: () => void }): ReactElement {
  const view = useView();
  return (
    <>
      <Button onClick={() => removeChip(view, id)}>{view.text.remove}</Button>
      <Button variant="primary" onClick={onDone}>
        <DraftCount wording="showResults" fallback={view.text.done} otherwise={view.text.done} />
      </Button>
    </>
  );
}
