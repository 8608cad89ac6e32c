import { EyeOff, ListFilter } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './button';

const ITEM =
  'flex cursor-default items-center gap-2 rounded-sm px-2 py-1.5 text-sm outline-none focus:bg-accent focus:text-accent-foreground [&_svg]:size-4 [&_svg]:text-muted-foreground';

interface CellMenuProps {
  children: ReactNode;
  onPick: (exclude: boolean) => void;
}

/** Makes a cell's content a button that offers to keep or to hide the rows with its value. */
export function CellMenu({ children, onPick }: CellMenuProps) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button>{children}</Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          sideOffset={4}
          className="z-50 rounded-md border bg-popover p-1 text-popover-foreground shadow-md"
        >
          <DropdownMenu.Item className={ITEM} onSelect={() => onPick(false)}>
            <ListFilter /> Show rows like this
          </DropdownMenu.Item>
          <DropdownMenu.Item className={ITEM} onSelect={() => onPick(true)}>
            <EyeOff /> Hide rows like this
          </DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
