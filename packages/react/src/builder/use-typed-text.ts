'use client';
import { jsonEquals } from '@filterform/core/internal';
import { splitCells } from '@filterform/headless/internal';
import type { Json } from 'filterform';
import type { Codec, TextReading } from 'filterform/headless';
import { useState, type ChangeEvent, type ClipboardEvent, type CompositionEvent } from 'react';

/** A text box for one value. */
export interface TypedText {
  /** How ambiguous text was read. */
  readonly readAs: string | undefined;
  /** To spread on an input. */
  readonly input: {
    readonly value: string;
    readonly onChange: (event: ChangeEvent<HTMLInputElement>) => void;
    readonly onCompositionEnd: (event: CompositionEvent<HTMLInputElement>) => void;
    readonly onPaste: (event: ClipboardEvent<HTMLInputElement>) => void;
    readonly onBlur: () => void;
  };
}

/**
 * Keeps the text being typed apart from the value read from it, so `4.` stays on screen. The text gives way when
 * the value changes from outside. Only an edit calls `onChange`: an untouched value is never rewritten.
 * `onCells` is offered a paste of several cells, and says whether it took them.
 */
export function useTypedText(
  codec: Codec,
  value: Json | undefined,
  onChange: (value: Json | undefined) => void,
  onCells?: (cells: readonly string[]) => boolean,
): TypedText {
  const [typed, setTyped] = useState<TextReading & { readonly text: string }>();
  const draft = typed && jsonEquals(typed.value ?? null, value ?? null) ? typed : undefined;

  function take(text: string): void {
    const reading = codec.read(text);
    setTyped({ ...reading, text });
    if (!jsonEquals(reading.value, value)) onChange(reading.value);
  }

  return {
    readAs: draft?.readAs,
    input: {
      value: draft?.text ?? (value === undefined ? '' : codec.write(value)),
      onChange({ target, nativeEvent }) {
        // A half-composed number is no value yet, and judging it would change the input under the input method.
        // Text follows at once, since Android's keyboards compose every word.
        if ((nativeEvent as InputEvent).isComposing && !codec.verbatim)
          setTyped({ ...draft, value, text: target.value });
        else take(target.value);
      },
      onCompositionEnd: ({ currentTarget }) => take(currentTarget.value),
      onPaste(event) {
        const pasted = event.clipboardData.getData('text');
        const input = event.currentTarget;
        if (input.readOnly || !/[\t\r\n\ufeff\u00a0]/.test(pasted)) return;
        event.preventDefault();
        const cells = splitCells(pasted);
        if (cells.length > 1 && onCells?.(cells)) return;
        // Joined with a space, the cells 1 and 200 would be read as one number.
        input.setRangeText(
          cells.join('; ').replace(/[\t\r\n]+/g, ' '),
          input.selectionStart ?? 0,
          input.selectionEnd ?? 0,
          'end',
        );
        take(input.value);
      },
      onBlur() {
        if (!draft?.readAs) setTyped(undefined);
      },
    },
  };
}
