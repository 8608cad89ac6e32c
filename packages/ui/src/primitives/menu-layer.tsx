'use client';
// The public DropdownMenu must own its trigger, which would put all of Radix in the first load.
import { Menu } from 'radix-ui/internal';
import { Fragment, useEffect, useState, type ReactNode } from 'react';
import { Icon } from './icon';
import { KeyHints, Keys } from './key-hints';
import type { MenuProps } from './menu';
import { rove } from './rove';
import { useDismissal } from './use-dismissal';
import { useJump } from './use-jump';
import { useLayerHost } from './use-layer-host';
import { usePhone } from './use-phone';
import type { Popup } from './use-popup';

const ENABLED = '.ff-option:not([data-disabled])';

export function MenuLayer(props: MenuProps & Pick<Popup, 'anchor' | 'close'>): ReactNode {
  const { label, anchor, close, align = 'start', hints } = props;
  const host = useLayerHost(anchor);
  const sheet = usePhone();
  const onInteractOutside = useDismissal(host, props, sheet);
  const jump = useJump(ENABLED);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  useEffect(() => {
    const find = (selector: string): HTMLElement | null | undefined => panel?.querySelector<HTMLElement>(selector);
    (find('[aria-checked=true]') ?? find(ENABLED))?.focus({ preventScroll: true });
  }, [panel]);

  if (!host) return null;
  const items = typeof props.items === 'function' ? props.items() : props.items;
  return (
    <Menu.Root open onOpenChange={close} modal={false} dir={host.dir}>
      <Menu.Anchor virtualRef={host.anchor} />
      {sheet && (
        <Menu.Portal container={host.element}>
          <div className="ff-scrim" />
        </Menu.Portal>
      )}
      <Menu.Portal container={host.element}>
        <Menu.Content
          ref={setPanel}
          className="ff-popover ff-menu"
          data-part="menu"
          data-sheet={sheet ? '' : undefined}
          aria-label={label}
          loop
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onInteractOutside={onInteractOutside}
          onKeyDownCapture={(event) => {
            rove(event, ENABLED);
            jump(event);
          }}
          onKeyDown={(event) => {
            props.onKeyDown?.(event);
            if (event.defaultPrevented) return;
            const typed = items.find(({ symbol, disabled }) => symbol === event.key && !disabled);
            if (!typed && event.key !== 'Tab') return;
            event.preventDefault();
            close();
            typed?.onSelect();
          }}
        >
          {sheet && (
            <div className="ff-sheet-header ff-sheet-title" aria-hidden="true">
              {label}
            </div>
          )}
          {items.map(({ label: text, icon, checked, disabled, section, symbol, keys, onSelect }, index) => (
            <Fragment key={index}>
              {index > 0 && section !== items[index - 1]?.section && <Menu.Separator className="ff-separator" />}
              <Menu.Item
                className="ff-option"
                {...(checked !== undefined && { role: 'menuitemradio', 'aria-checked': checked })}
                disabled={disabled}
                textValue={text}
                onSelect={(event) => {
                  // Closing first lets the action move focus or open something else in the same commit.
                  event.preventDefault();
                  close();
                  onSelect();
                }}
              >
                {checked !== undefined && <span className="ff-tick">{checked && <Icon name="check" />}</span>}
                {icon && <Icon name={icon} />}
                <span className="ff-truncate">{text}</span>
                {(symbol ?? keys) && (
                  <span className="ff-detail" aria-hidden="true">
                    {keys ? <Keys keys={keys} /> : symbol}
                  </span>
                )}
              </Menu.Item>
            </Fragment>
          ))}
          {hints && !sheet && <KeyHints hints={hints} />}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
