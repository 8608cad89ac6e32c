'use client';
import type { Json, ValueType } from 'filterform';
import { isValueOfType } from 'filterform/headless';
import type { ReactElement } from 'react';
import { Icon } from '../../primitives/icon';
import { showValue, type LabelOf, type Wording } from '../wording';

const SHOWN = 5;

export interface TagsProps {
  readonly wording: Wording;
  readonly type: ValueType;
  readonly values: readonly Json[];
  readonly labelOf?: LabelOf;
  /** Absent when the values cannot be changed. */
  readonly onChange?: (values: readonly Json[]) => void;
}

/** The first values of a list, drawn over the button that opens it. Put both in an `.ff-picker`. */
export function Tags({ wording, type, values, labelOf, onChange }: TagsProps): ReactElement {
  const shown = values.slice(0, values.length > SHOWN ? SHOWN - 2 : SHOWN);
  return (
    <span className="ff-tags">
      {shown.map((value, index) => {
        const label = showValue(wording, type, value, labelOf);
        return (
          <span
            key={index}
            className="ff-tag"
            data-part="tag"
            data-invalid={isValueOfType(type, value) ? undefined : ''}
          >
            <span className="ff-truncate" aria-hidden="true">
              {label}
            </span>
            {onChange && (
              <button
                type="button"
                aria-label={wording.text.remove(label)}
                onClick={({ currentTarget }) => {
                  currentTarget.closest('.ff-picker')?.querySelector('button')?.focus();
                  onChange(values.filter((_, other) => other !== index));
                }}
              >
                <Icon name="close" />
              </button>
            )}
          </span>
        );
      })}
      {shown.length < values.length && (
        <span className="ff-muted" aria-hidden="true">
          {wording.sentence.more(values.length - shown.length)}
        </span>
      )}
    </span>
  );
}
