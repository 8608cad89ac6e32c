'use client';
import { useEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';

interface SectionProps {
  readonly label: string;
  readonly description?: string;
  /** A list's item has the frame already. */
  readonly bare?: boolean;
  readonly container?: RefObject<HTMLFieldSetElement | null>;
  readonly children: ReactNode;
}

/** A nested form under its heading. */
export function Section({ label, description, bare, container, children }: SectionProps): ReactElement {
  return (
    <fieldset
      ref={container}
      className="ff-fieldset"
      data-part="nested-form"
      data-bare={bare ? '' : undefined}
      role={bare ? 'none' : undefined}
    >
      {!bare && <legend className="ff-form-heading">{label}</legend>}
      {!bare && description && <div className="ff-message">{description}</div>}
      {children}
    </fieldset>
  );
}

export const FIRST_INPUT = '.ff-form-fields :is(input, textarea, button):not([type=hidden])';

/** Moves focus after the next render, for a button that removes itself or adds inputs. The first selector that matches wins. */
export function useFocusAfter(): readonly [RefObject<HTMLFieldSetElement | null>, (...selectors: string[]) => void] {
  const container = useRef<HTMLFieldSetElement>(null);
  const wanted = useRef<string[]>([]);
  useEffect(() => {
    const targets = wanted.current
      .splice(0)
      .map((selector) => container.current?.querySelector<HTMLElement>(`:scope ${selector}`));
    targets.find(Boolean)?.focus();
  });
  return [
    container,
    (...selectors) => {
      wanted.current = selectors;
    },
  ];
}
