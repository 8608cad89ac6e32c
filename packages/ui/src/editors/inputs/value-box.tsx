'use client';
import { forwardRef, useState, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { Button } from '../../primitives/button';
import { media } from '../../primitives/dom';
import { TextInput, type TextInputProps } from '../../primitives/text-input';

export interface ValueBoxProps extends TextInputProps {
  /** The name of the button that brings the full keyboard. */
  readonly keyboardLabel: string;
}

/** A text box. A phone's number pad has no minus, `k` or `>`, so one that asks for the pad offers a way out of it. */
export const ValueBox: ForwardRefExoticComponent<ValueBoxProps & RefAttributes<HTMLInputElement>> =
  /* @__PURE__ */ forwardRef(function ValueBox({ keyboardLabel, inputMode, suffix, ...rest }, ref) {
    const [isFull, setIsFull] = useState(false);
    const [isTouched, setIsTouched] = useState(false);
    const withSwitch = isTouched && !!inputMode && !isFull && (
      <>
        {suffix}
        <Button
          variant="ghost"
          className="ff-keyboard-switch"
          tabIndex={-1}
          aria-label={keyboardLabel}
          // Focus stays in the box, or the keyboard would close.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => setIsFull(true)}
        >
          ±k
        </Button>
      </>
    );
    return (
      <TextInput
        {...rest}
        ref={ref}
        onFocus={(event) => {
          setIsTouched(!!media(window, '(pointer: coarse)')?.matches);
          rest.onFocus?.(event);
        }}
        inputMode={isFull ? 'text' : inputMode}
        suffix={withSwitch || suffix}
      />
    );
  });
