'use client';
import {
  forwardRef,
  useRef,
  type ForwardRefExoticComponent,
  type InputHTMLAttributes,
  type ReactNode,
  type RefAttributes,
  type RefObject,
} from 'react';
import { classes } from './button';
import { Icon, type IconName } from './icon';
import { isCharacter, isComposing, keepFromSubmitting } from './keys';
import { useFollowPage } from './page-theme';
import { useEscape } from './use-escape';

export interface TextInputProps extends InputHTMLAttributes<HTMLInputElement> {
  readonly icon?: IconName;
  /** A unit or a key hint, at the end of the box. */
  readonly suffix?: ReactNode;
  readonly invalid?: boolean;
  /** Enter, unless it confirms a composed character. */
  readonly onEnter?: () => void;
  /** While this is given, Escape does nothing else, such as close a dialog around the input. */
  readonly onEscape?: () => void;
}

/** A part of its own, so that the many inputs with no use for Escape pay nothing for it. */
function OwnEscape({
  box,
  onEscape,
}: {
  readonly box: RefObject<Element | null>;
  readonly onEscape: () => void;
}): null {
  useEscape(box, (origin) => origin.parentNode === box.current && onEscape);
  return null;
}

/** `className` goes on the box; the ref and every other prop go on the input. Enter never submits a host form. */
export const TextInput: ForwardRefExoticComponent<TextInputProps & RefAttributes<HTMLInputElement>> =
  /* @__PURE__ */ forwardRef(function TextInput(
    { icon, suffix, invalid, onEnter, onEscape, className, onKeyDown, ...rest },
    ref,
  ) {
    const box = useRef<HTMLSpanElement>(null);
    useFollowPage(box);
    return (
      <span ref={box} className={classes('ff-input', className)} data-invalid={invalid ? '' : undefined}>
        {onEscape && <OwnEscape box={box} onEscape={onEscape} />}
        {icon && <Icon name={icon} />}
        <input
          ref={ref}
          type="text"
          autoComplete="off"
          spellCheck={false}
          aria-invalid={invalid ? true : undefined}
          {...rest}
          onKeyDown={(event) => {
            if (isComposing(event)) return;
            onKeyDown?.(event);
            if (event.key === 'Enter' && !event.defaultPrevented) onEnter?.();
            keepFromSubmitting(event);
            // A host's menu would take the letter for a jump to one of its items.
            if (isCharacter(event)) event.stopPropagation();
          }}
        />
        {suffix !== undefined && <span className="ff-input-suffix">{suffix}</span>}
      </span>
    );
  });
