'use client';
import { rawText } from '@filterform/headless/internal';
import type { FilterError } from 'filterform';
import { useComponentError } from 'filterform/react';
import { useId, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../primitives/icon';
import { lazyPart } from '../primitives/lazy-part';
import type { Subject } from './subject';

const Explanation = /* @__PURE__ */ lazyPart(async () => (await import('./deferred')).Explanation);

/** What is wrong with the value. Errors of the field or the operator are for their own controls to show. */
export function useProblem({ filter, id }: Subject): FilterError | undefined {
  const error = useComponentError(filter, id);
  return error?.code === 'invalid_value' ? error : undefined;
}

export interface ValueMessageProps {
  readonly subject: Subject;
  readonly id: string;
  readonly problem: FilterError | undefined;
  readonly readAs?: string;
}

/** The line under a value's inputs: its problem and the fix, or else how its text was read. */
export function ValueMessage({ subject, id, problem, readAs = '' }: ValueMessageProps): ReactNode {
  if (!problem && !readAs) return null;
  return (
    // A new key restarts the wait that keeps the message back while someone is still typing.
    <div
      key={rawText(subject.value ?? null)}
      id={id}
      className="ff-message ff-value-message"
      data-invalid={problem && ''}
    >
      {problem ? (
        <>
          <Icon name="alert" />
          <Explanation subject={subject} error={problem} fallback={problem.message} />
        </>
      ) : (
        <span role="status">{subject.text.readAs(readAs)}</span>
      )}
    </div>
  );
}

/** For controls that have no message of their own. */
export function WithMessage({
  subject,
  children,
}: {
  readonly subject: Subject;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <>
      {children}
      <ValueMessage subject={subject} id={useId()} problem={useProblem(subject)} />
    </>
  );
}
