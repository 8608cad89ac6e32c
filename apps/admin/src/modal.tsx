import { AlertDialog, Dialog } from 'radix-ui';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';

/** Radix returns focus to a trigger, and these dialogs have none. */
function useReturnFocus(): () => void {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return () => opener?.focus();
}

interface DiscardProps {
  readonly onKeep: () => void;
  readonly onDiscard: () => void;
}

/** Both Escape and Enter keep the work, so that no run of either loses it. */
function DiscardQuestion({ onKeep, onDiscard }: DiscardProps): ReactElement {
  return (
    <AlertDialog.Root open onOpenChange={onKeep}>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="scrim">
          <AlertDialog.Content className="modal question" onCloseAutoFocus={useReturnFocus()}>
            <AlertDialog.Title>Discard your changes?</AlertDialog.Title>
            <AlertDialog.Description>They have not been saved.</AlertDialog.Description>
            <footer>
              <button type="button" className="button problem" onClick={onDiscard}>
                Discard
              </button>
              <AlertDialog.Cancel className="button">Keep editing</AlertDialog.Cancel>
            </footer>
          </AlertDialog.Content>
        </AlertDialog.Overlay>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}

interface ModalProps {
  readonly title: string;
  readonly wide?: boolean;
  /** Closing and reloading then ask first. */
  readonly hasChanges: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open while it is mounted. A stray click outside does not close it, so nothing typed is lost that way. */
export function Modal({ title, wide, hasChanges, onClose, children }: ModalProps): ReactElement {
  const [asking, setAsking] = useState(false);
  useEffect(() => {
    if (!hasChanges) return;
    const ask = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [hasChanges]);
  return (
    <Dialog.Root open onOpenChange={() => (hasChanges ? setAsking(true) : onClose())}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim">
          <Dialog.Content
            className={wide ? 'modal wide' : 'modal'}
            aria-describedby={undefined}
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={useReturnFocus()}
          >
            <Dialog.Title>{title}</Dialog.Title>
            {children}
            {asking && <DiscardQuestion onKeep={() => setAsking(false)} onDiscard={onClose} />}
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export function CancelButton(): ReactElement {
  return <Dialog.Close className="button">Cancel</Dialog.Close>;
}
