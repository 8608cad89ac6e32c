'use client';
import type { FormulaState } from 'filterform/react';
import { useRef, useState, type ReactElement } from 'react';
import { lazyPart } from '../../primitives/lazy-part';
import { TextInput } from '../../primitives/text-input';
import { useView } from '../view';

const FormulaSuggestions = /* @__PURE__ */ lazyPart(
  async () => (await import('../../text/formula-suggestions')).FormulaSuggestions,
  'extra',
);

interface FormulaInputProps {
  readonly formula: FormulaState;
  /** The id of the error's text, while there is one. */
  readonly errorId: string | undefined;
  readonly onEnter?: () => void;
}

export function FormulaInput({ formula, errorId, onEnter }: FormulaInputProps): ReactElement {
  const { filter, text } = useView();
  const input = useRef<HTMLInputElement>(null);
  const [firstText] = useState(formula.text);
  return (
    <>
      <TextInput
        ref={input}
        aria-autocomplete="list"
        className="ff-formula"
        data-part="value"
        icon="function"
        dir="ltr"
        aria-label={text.formula}
        aria-describedby={errorId}
        placeholder={text.formulaHint}
        autoCapitalize="off"
        invalid={!!errorId}
        value={formula.text}
        onChange={(event) => formula.setText(event.target.value)}
        onEnter={onEnter}
      />
      <FormulaSuggestions filter={filter} formula={formula} input={input} firstText={firstText} />
    </>
  );
}
