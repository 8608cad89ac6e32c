import { Dialog } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';

interface ModalProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open while it is mounted. A stray click outside does not close it, so nothing typed is lost that way. */
export function Modal({ title, wide, onClose, children }: ModalProps): ReactElement {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim">
          <Dialog.Content
            className={wide ? 'modal wide' : 'modal'}
            aria-describedby={undefined}
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => opener?.focus()}
          >
            <Dialog.Title>{title}</Dialog.Title>
            {children}
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export function CancelButton(): ReactElement {
  return <Dialog.Close className="button">Cancel</Dialog.Close>;
}
