import type { FilterError } from 'filterform';
import type { ReactElement } from 'react';
import { Icon } from '../../primitives/icon';

/** An error, spelled out on a line of its own. */
export function ErrorLine({ id, error }: { readonly id?: string; readonly error: FilterError }): ReactElement {
  return (
    <div id={id} className="ff-message" data-part="error" data-invalid="">
      <Icon name="alert" />
      {error.message}
    </div>
  );
}
