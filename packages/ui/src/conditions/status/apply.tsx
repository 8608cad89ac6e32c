'use client';
import { findTrail } from '@filterform/core/internal';
import { formErrors } from 'filterform';
import { useFilterSettings, useFilterState, useFirstError } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { lazyPart } from '../../primitives/lazy-part';
import { useView } from '../view';

const DraftCount = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-source')).DraftCount, 'extra');

function DraftActions(): ReactElement {
  const { filter, text, focus, announce } = useView();
  const { dirty, count } = useFilterState(filter, (form, state) => ({
    dirty: state.dirty,
    count: formErrors(form).length,
  }));
  // A lone fault may be text that is still being typed.
  const isHeld = !useFirstError(filter) && count === 1;
  const faults = isHeld ? 0 : count;

  function apply(): void {
    const [error] = filter.apply();
    if (!error) return dirty ? announce(text.said.applied) : undefined;
    announce(error.message);
    // A chip stands for all that its group holds.
    const trail = findTrail(filter.getForm().root, error.id ?? '') ?? [];
    const id = trail.findLast((part) => focus.elementOf(part.id))?.id;
    const blamed = { invalid_value: 'value', invalid_argument: 'arguments', no_such_operator: 'operator' }[
      error.code as string
    ];
    focus.request({ id, parts: [blamed ?? 'field', 'field', 'value', 'summary', 'relationship', 'match'] });
  }

  function reset(): void {
    if (!dirty) return;
    filter.reset();
    announce(text.said.reset);
  }

  return (
    <div className="ff-apply" data-dirty={dirty ? '' : undefined}>
      {faults ? (
        <span className="ff-message" data-invalid="">
          <Icon name="alert" />
          {text.fixToApply(faults)}
        </span>
      ) : (
        <span className="ff-muted" role="status">
          {dirty && <DraftCount wording="willMatch" />}
        </span>
      )}
      <Button data-part="reset" aria-disabled={!dirty} onClick={reset}>
        {text.reset}
      </Button>
      <Button
        variant="primary"
        data-part="apply"
        aria-disabled={!dirty && !faults}
        data-blocked={faults ? '' : undefined}
        onClick={apply}
      >
        {text.apply}
      </Button>
    </div>
  );
}

/** Reset and Apply, with what the draft will match. While it is invalid, Apply goes to the first error. Nothing in `live` mode. */
export function ApplyFilter(): ReactNode {
  return useFilterSettings(useView().filter).apply === 'manual' && <DraftActions />;
}
