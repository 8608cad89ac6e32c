'use client';
import { useFirstError } from 'filterform/react';
import type { ReactElement } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import { ErrorLine } from '../controls/error-line';
import { useView } from '../view';

// Neither is needed to start editing, so both wait for the browser to be idle.
const Sentence = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-menus')).Sentence, 'idle');
const Warnings = /* @__PURE__ */ lazyPart(async () => (await import('../deferred')).Warnings, 'idle');
const ValueError = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-menus')).ValueError);

/** The filter being edited, as a sentence. */
export function FilterSentence(): ReactElement {
  return (
    <p className="ff-sentence" data-part="sentence">
      <Sentence />
    </p>
  );
}

/** Says when conditions can never all hold, and when a negation leaves out rows with empty values. */
export function FilterWarnings(): ReactElement {
  return (
    <div className="ff-notes" role="status">
      <Warnings />
    </div>
  );
}

/** A chip has no room for its error, and one error stops the whole filter, so the bar spells out the first. */
export function FirstError(): ReactElement {
  const error = useFirstError(useView().filter);
  const plain = error && <ErrorLine error={error} />;
  return (
    <div className="ff-notes" role="status">
      {error?.code === 'invalid_value' ? <ValueError id={error.id ?? ''} error={error} fallback={plain} /> : plain}
    </div>
  );
}
