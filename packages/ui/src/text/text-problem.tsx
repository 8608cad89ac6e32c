import type { TextEdit } from 'filterform/headless';
import type { TextError } from 'filterform/react';
import type { ReactElement } from 'react';
import { Button } from '../primitives/button';
import { Icon } from '../primitives/icon';
import type { TextMessages } from './messages';

interface TextProblemProps {
  readonly id: string;
  readonly text: string;
  readonly errors: readonly TextError[];
  readonly onFix: (edit: TextEdit) => void;
  readonly onDiscard: (() => void) | undefined;
  readonly messages: TextMessages;
}

/** The first error, where it is, and the ways out. */
export function TextProblem({ id, text, errors, onFix, onDiscard, messages }: TextProblemProps): ReactElement {
  const [error, ...others] = errors;
  const lines = text.slice(0, error?.position).split('\n');
  const place = messages.place((lines.at(-1)?.length ?? 0) + 1, text.includes('\n') ? lines.length : undefined);
  const fix = error?.fix;
  return (
    <div className="ff-message ff-text-problem" data-part="error" data-invalid={error ? '' : undefined}>
      {error && <Icon name="alert" />}
      <span id={id} aria-live="polite">
        {error && `${error.message} ${place}${others.length ? ` · ${messages.moreErrors(others.length)}` : ''}`}
      </span>
      {fix && (
        <Button variant="link" onClick={() => onFix(fix)}>
          {messages.fix(fix.insert)}
        </Button>
      )}
      {error && onDiscard && (
        <Button variant="link" onClick={onDiscard}>
          {messages.discard}
        </Button>
      )}
    </div>
  );
}
