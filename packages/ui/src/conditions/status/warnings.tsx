'use client';
import { useFilterWarnings } from 'filterform/react';
import type { ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { useWordedView } from '../deferred-messages';

export function Warnings(): ReactElement {
  const { filter, text, focus } = useWordedView();
  const { impossible, losses, keepEmptyRows } = useFilterWarnings(filter);
  return (
    <>
      {impossible && (
        <div className="ff-message" data-part="warning">
          <Icon name="alert" />
          {text.impossible}
        </div>
      )}
      {losses.map(({ id, field, cause, remedy }) => (
        <div key={id} className="ff-message" data-part="warning">
          <Icon name="alert" />
          <span>{(cause === 'nil' ? text.nilMatchesNothing : text.leavesOutEmpty)(field)}</span>
          {remedy && (
            <Button
              variant="link"
              onClick={(event) => {
                keepEmptyRows(id);
                event.currentTarget.blur();
                focus.request({ id, parts: ['operator'] });
              }}
            >
              {text.keepEmpty}
            </Button>
          )}
        </div>
      ))}
    </>
  );
}
