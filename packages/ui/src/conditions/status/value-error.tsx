'use client';
import type { FilterError } from 'filterform';
import type { ReactElement } from 'react';
import { Explanation } from '../../editors/explanation';
import { useSubject } from '../../editors/subject';
import { Icon } from '../../primitives/icon';
import { ErrorLine } from '../controls/error-line';
import { useView } from '../view';

/** A value's error in the user's language, with its field's label and its fix. */
export function ValueError({ id, error }: { readonly id: string; readonly error: FilterError }): ReactElement {
  const { filter, focus } = useView();
  const [subject] = useSubject({ filter, id });
  if (!subject) return <ErrorLine error={error} />;
  return (
    // The fix takes its own button away.
    <div
      className="ff-message"
      data-part="error"
      data-invalid=""
      onClick={() => focus.request({ id, parts: ['value'] })}
    >
      <Icon name="alert" />
      <b>{subject.label}</b>
      <Explanation subject={subject} error={error} />
    </div>
  );
}
