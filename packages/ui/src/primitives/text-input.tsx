'use client';
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type InputHTMLAttributes,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { classes } from './button';
import { Icon, type IconName } from './icon';
import { isComposing, keepFromSubmitting } from './keys';
import { followPage } from './page-theme';

export interface TextInputProps extends InputHTMLAttributes<HTMLInputElement> {
  readonly icon?: IconName;
  /** A unit or a key hint, at the end of the box. */
  readonly suffix?: ReactNode;
  readonly invalid?: boolean;
  /** Enter, unless it confirms a composed character. */
  readonly onEnter?: () => void;
}

/** `className` goes on the box; the ref and every other prop go on the input. Enter never submits a host form. */
export const TextInput: ForwardRefExoticComponent<TextInputProps & RefAttributes<HTMLInputElement>> =
  /* @__PURE__ */ forwardRef(function TextInput(
    { icon, suffix, invalid, onEnter, className, onKeyDown, ...rest },
    ref,
  ) {
    return (
      <span ref={followPage} className={classes('ff-input', className)} data-invalid={invalid ? '' : undefined}>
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
          }}
        />
        {suffix !== undefined && <span className="ff-input-suffix">{suffix}</span>}
      </span>
    );
  });
