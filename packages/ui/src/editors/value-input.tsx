'use client';
import { toJsonValue, usableLocale, usableZone } from '@filterform/core/internal';
import type { Context, Json, ValueType } from 'filterform';
import type { MessageOverrides } from 'filterform/react';
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { Control, type ElementProps } from './inputs/control';
import { toWording } from './wording';

/** The props of `ValueInput`. */
export interface ValueInputProps extends ElementProps {
  /** A field of a resource, or any other type. */
  readonly type: ValueType;
  /** In its JSON spelling, or `null` for none. */
  readonly value: unknown;
  /** Gets the value's JSON spelling, `null` once it is cleared, or the text itself while that is unreadable. */
  readonly onChange: (value: Json) => void;
  /** Defaults to `en-US`. */
  readonly locale?: string;
  /** In which instants are shown and typed. Defaults to UTC. */
  readonly timeZone?: string;
  /** The moment whose day is "today". Defaults to the clock. */
  readonly now?: Context['now'];
  /** Replaces any part of the English wording. */
  readonly messages?: MessageOverrides;
}

/** A controlled input for one value of any type, for forms. Its ref is the element that takes focus. */
export const ValueInput: ForwardRefExoticComponent<ValueInputProps & RefAttributes<HTMLElement>> =
  /* @__PURE__ */ forwardRef(function ValueInput(props, ref) {
    const { locale = 'en-US', timeZone = 'UTC', now, messages, value, onChange, ...rest } = props;
    return (
      <Control
        invalid={rest['aria-invalid'] === true || rest['aria-invalid'] === 'true'}
        {...rest}
        focusRef={ref}
        wording={toWording(usableLocale(locale), { timeZone: usableZone(timeZone), now }, messages)}
        value={toJsonValue(value)}
        onChange={(next = null) => onChange(next)}
      />
    );
  });
