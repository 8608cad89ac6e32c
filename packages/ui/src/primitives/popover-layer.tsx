'use client';
// Through Radix's own index, every part that any chunk uses would load with this one.
import * as Direction from 'radix-ui/direction';
import * as Popover from 'radix-ui/popover';
import { useEffect, useState, type ReactNode } from 'react';
import { Button, classes } from './button';
import { focusedNear, isFocusLost, isInput } from './dom';
import type { PopoverProps } from './popover';
import { useDismissal } from './use-dismissal';
import { useLayerHost } from './use-layer-host';
import { usePhone } from './use-phone';
import type { Popup } from './use-popup';

type LayerProps = Omit<PopoverProps, 'children'> & Pick<Popup, 'anchor' | 'close'> & { readonly children: ReactNode };

const FIRST_FOCUS = [
  '[data-autofocus]',
  'input:not([type=checkbox], [type=radio], :disabled), textarea',
  ':is(button, input, a[href], [tabindex]):not(:disabled, [tabindex="-1"])',
];

/** Moves focus into the content, unless it is already in use. */
function takeFocus(panel: HTMLElement): void {
  const body = panel.querySelector('.ff-popover-body');
  const target = FIRST_FOCUS.map((selector) => body?.querySelector<HTMLElement>(selector)).find(Boolean);
  (target ?? panel).focus({ preventScroll: true });
  if (isInput(target)) target.select();
}

export function PopoverLayer(props: LayerProps): ReactNode {
  const { label, anchor, close, align = 'start', size, passive, closeLabel = 'Close' } = props;
  const host = useLayerHost(anchor);
  const sheet = usePhone() && !passive;
  const onInteractOutside = useDismissal(host, props, sheet || passive);
  const [panel, setPanel] = useState<HTMLElement | null>(null);

  useEffect(() => {
    if (!panel || passive) return;
    if (!panel.contains(focusedNear(panel))) takeFocus(panel);
    // Content may arrive late, or replace the control that had focus.
    const observer = new MutationObserver(() => {
      if (focusedNear(panel) === panel || isFocusLost(panel)) takeFocus(panel);
    });
    observer.observe(panel, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [panel, passive]);

  if (!host) return null;
  return (
    <Direction.Provider dir={host.dir}>
      <Popover.Root open onOpenChange={close}>
        <Popover.Anchor virtualRef={host.anchor} />
        {sheet && (
          <Popover.Portal container={host.element}>
            <div className="ff-scrim" />
          </Popover.Portal>
        )}
        <Popover.Portal container={host.element}>
          <Popover.Content
            ref={setPanel}
            className={classes('ff-popover', props.className)}
            data-part="popover"
            data-size={size}
            data-sheet={sheet ? '' : undefined}
            {...(passive ? { role: undefined } : { 'aria-label': label })}
            align={align}
            sideOffset={4}
            collisionPadding={8}
            onOpenAutoFocus={(event) => event.preventDefault()}
            onCloseAutoFocus={(event) => event.preventDefault()}
            onInteractOutside={onInteractOutside}
          >
            {sheet && (
              <div className="ff-sheet-header">
                <span className="ff-sheet-title ff-truncate">{label}</span>
                {props.sheetHeader}
                <Button variant="ghost" icon="close" aria-label={closeLabel} onClick={close} />
              </div>
            )}
            <div className="ff-popover-body">{props.children}</div>
            {sheet && props.sheetFooter && <div className="ff-sheet-footer">{props.sheetFooter}</div>}
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    </Direction.Provider>
  );
}
