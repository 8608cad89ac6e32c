// The menu at the end of a row or a group: duplicate, wrap, disable, move and remove.
import { Box, IconButton, Menu, MenuItem } from '@mui/material';
import { positionOf, type ComponentAction } from 'filterform/headless';
import { useComponentActions, type ActionOption } from 'filterform/react';
import { useState, type ReactNode } from 'react';
import { useBuilder } from './context';
import { Icon } from './parts';

const LABELS: Record<ComponentAction, string> = {
  addFormula: 'Add formula',
  duplicate: 'Duplicate',
  wrap: 'Wrap in a group',
  disable: 'Disable',
  enable: 'Enable',
  removeNot: 'Remove “Not”',
  moveUp: 'Move up',
  moveDown: 'Move down',
  remove: 'Remove',
  clear: 'Clear',
};

interface OpenMenuProps {
  readonly id: string;
  readonly anchor: HTMLElement;
  readonly onClose: () => void;
}

/** The hook runs after every edit of the filter, so it is mounted only while the menu is open. */
function OpenMenu({ id, anchor, onClose }: OpenMenuProps): ReactNode {
  const { filter, focus } = useBuilder();
  const actions = useComponentActions(filter, id);
  function perform({ action, run }: ActionOption): void {
    const parentId = action === 'remove' ? positionOf(filter, id).parent.id : undefined;
    const resultId = run();
    onClose();
    focus({ id: parentId ?? resultId, part: action === 'addFormula' ? 'value' : 'actions' });
  }
  return (
    <Menu open anchorEl={anchor} onClose={onClose}>
      {actions.map((option) => (
        <MenuItem key={option.action} dense disabled={option.disabled} onClick={() => perform(option)}>
          {LABELS[option.action]}
        </MenuItem>
      ))}
      {!actions.length && (
        <MenuItem dense disabled>
          A locked condition holds this group in place
        </MenuItem>
      )}
    </Menu>
  );
}

interface ActionsProps {
  readonly id: string;
  readonly name: string;
  readonly locked: boolean;
}

export function Actions({ id, name, locked }: ActionsProps): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  return (
    <Box sx={{ display: 'grid', placeItems: 'center', flex: 'none', width: 32, height: 40, color: 'action.active' }}>
      {locked ? (
        <Icon name="lock" title="Locked" />
      ) : (
        <IconButton
          size="small"
          data-actions
          aria-label={`Actions for ${name}`}
          aria-haspopup="menu"
          onClick={({ currentTarget }) => setAnchor(currentTarget)}
        >
          <Icon name="more" />
        </IconButton>
      )}
      {anchor && <OpenMenu id={id} anchor={anchor} onClose={() => setAnchor(undefined)} />}
    </Box>
  );
}
