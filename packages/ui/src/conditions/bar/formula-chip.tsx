'use client';
import { useFormula } from 'filterform/react';
import { useState, type ReactNode } from 'react';
import { Icon } from '../../primitives/icon';
import { lazyPart } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { flag, useView, type MemberProps } from '../view';
import { Chip } from './chip';

const FormulaPanel = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-menus')).FormulaPanel);
const ComparisonChip = /* @__PURE__ */ lazyPart(
  async () => (await import('../deferred-menus')).ComparisonChip,
  'extra',
);

/** So that a new comparison is never drawn as text first, where focus would go astray. */
export function preloadComparison(): void {
  ComparisonChip.preload();
}

/** A formula that only compares two fields reads as an ordinary chip, but not while it is being typed. */
export function FormulaChip({ id }: MemberProps): ReactNode {
  const { filter, text, focus } = useView();
  const formula = useFormula(filter, id);
  const [open, setOpen] = useState(false);
  if (!formula) return null;
  const { error, locked } = formula;
  const written = formula.text.trim();
  const shared = {
    className: 'ff-segment',
    'data-part': 'value',
    'data-invalid': flag(error),
    'data-placeholder': flag(!written),
  };
  const content = (
    <>
      <Icon name={error ? 'alert' : 'function'} />
      <code className="ff-truncate" dir="ltr">
        {written || text.formula}
      </code>
    </>
  );
  const onOpenChange = (next: boolean): void => {
    setOpen(next);
    if (!next) focus.request({ id, parts: ['value'], ifLost: true });
  };
  const asText = (
    <Chip
      kind="formula"
      id={id}
      name={written || text.formula}
      error={error}
      enabled={formula.active}
      locked={locked}
      negated={formula.negated}
      unfinished={!written}
    >
      {locked ? (
        <span {...shared}>{content}</span>
      ) : (
        <Popover
          label={text.formula}
          closeLabel={text.close}
          size="picker"
          open={open}
          onOpenChange={onOpenChange}
          trigger={
            <button type="button" {...shared}>
              {content}
            </button>
          }
        >
          {(close) => <FormulaPanel formula={formula} close={close} />}
        </Popover>
      )}
    </Chip>
  );
  return (
    <ComparisonChip formula={formula} typing={open} fallback={asText}>
      {asText}
    </ComparisonChip>
  );
}
