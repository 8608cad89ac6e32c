import type { ReactElement, ReactNode } from 'react';
import { CheckMark } from '../primitives/checkbox';
import { keepFromSubmitting } from '../primitives/keys';

export interface FacetRowProps {
  readonly checked: boolean | 'mixed' | 'excluded';
  /** The name of its radio group. Without one it is a checkbox. */
  readonly radioGroup?: string;
  /** It keeps its place in the tab order, so that focus is not lost when its count falls to 0. */
  readonly disabled: boolean;
  readonly onToggle: () => void;
  /** Its count, or a word in the count's place. */
  readonly detail: string;
  readonly children: ReactNode;
}

/** A value with its box and its count, which is part of the box's name. */
export function FacetRow({ checked, radioGroup, disabled, onToggle, detail, children }: FacetRowProps): ReactElement {
  return (
    <label className="ff-checkbox ff-facet-row" data-disabled={disabled ? '' : undefined}>
      <input
        ref={(input) => {
          if (input) input.indeterminate = checked === 'mixed';
        }}
        type={radioGroup === undefined ? 'checkbox' : 'radio'}
        name={radioGroup}
        // An id that no form has keeps a facet out of a host form's data.
        form="ff-no-form"
        checked={checked === true}
        aria-disabled={disabled || undefined}
        onChange={() => disabled || onToggle()}
        onKeyDown={keepFromSubmitting}
      />
      <CheckMark checked={checked} />
      <span className="ff-truncate" data-part="facet-label">
        {children}
      </span>{' '}
      <span className="ff-detail" data-part="facet-count">
        {detail}
      </span>
    </label>
  );
}
