// A button that opens a searchable list of fields, which goes inside relationships, unions and maps.
import {
  Autocomplete,
  Button,
  ListItemText,
  Popover,
  TextField,
  type ButtonProps,
  type PopperProps,
} from '@mui/material';
import { joinLabels, type PickerOption } from 'filterform/headless';
import { useFieldPicker, type FieldPickerOptions } from 'filterform/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useBuilder } from './context';
import { Icon } from './parts';

const NOTES: Partial<Record<PickerOption['kind'], string>> = {
  recent: 'Recent',
  whole: 'As a whole',
  key: 'Use this key',
};

/** Takes the place of Autocomplete's own popup, since the list is in a popover already. */
function InPlace({ children }: PopperProps): ReactNode {
  return <div>{typeof children === 'function' ? null : children}</div>;
}

interface FieldListProps {
  readonly id: string;
  readonly options: FieldPickerOptions | undefined;
  readonly onClose: () => void;
}

function FieldList({ id, options, onClose }: FieldListProps): ReactNode {
  const { filter, focus } = useBuilder();
  const picker = useFieldPicker(filter, id, options);
  const { parent } = picker.level;
  const searchBox = useRef<HTMLInputElement>(null);
  // In StrictMode the popover takes back the focus that `autoFocus` gives.
  useEffect(() => searchBox.current?.focus(), [picker.level]);

  function pick(option: PickerOption): void {
    if (option.kind === 'branch') return picker.open(option.entry);
    onClose();
    focus({ id: picker.choose(option.choice), part: 'value' });
  }

  return (
    <>
      {parent && (
        <Button
          size="small"
          startIcon={<Icon name="back" />}
          aria-label={`Back from ${joinLabels(picker.trail)}`}
          sx={{ mx: 1, mt: 1, textTransform: 'none' }}
          onClick={() => picker.open(parent)}
        >
          {joinLabels(picker.trail)}
        </Button>
      )}
      <Autocomplete<PickerOption>
        open
        autoHighlight
        size="small"
        forcePopupIcon={false}
        value={null}
        options={picker.options}
        // The hook has searched and ranked them.
        filterOptions={(found) => found}
        getOptionKey={(option) => option.key}
        getOptionLabel={(option) => joinLabels(option.labels)}
        noOptionsText={picker.asksForKey ? 'Type a key' : 'No fields match'}
        inputValue={picker.search}
        onInputChange={(_, text, reason) => reason === 'input' && picker.setSearch(text)}
        onChange={(_, option) => option && pick(option)}
        onClose={(_, reason) => reason === 'escape' && onClose()}
        onKeyDown={({ key }) => key === 'Backspace' && !picker.search && parent && picker.open(parent)}
        slots={{ popper: InPlace }}
        slotProps={{ paper: { elevation: 0, sx: { bgcolor: 'transparent' } } }}
        renderInput={(input) => (
          <TextField
            {...input}
            inputRef={searchBox}
            label={picker.asksForKey ? 'Key' : 'Search fields'}
            sx={{ m: 1.5, width: 'calc(100% - 24px)' }}
          />
        )}
        renderOption={({ key: _key, ...item }, option) => (
          <li key={option.key} {...item}>
            <ListItemText primary={joinLabels(option.labels)} secondary={NOTES[option.kind]} sx={{ my: 0 }} />
            {option.kind === 'branch' && <Icon name="forward" />}
          </li>
        )}
      />
    </>
  );
}

interface FieldButtonProps extends ButtonProps {
  /** The condition to change, or with `picker.add` the group to add one to. */
  readonly id: string;
  readonly picker?: FieldPickerOptions;
}

export function FieldButton({ id, picker, ...button }: FieldButtonProps): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = (): void => setAnchor(undefined);
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={({ currentTarget }) => setAnchor(currentTarget)} />
      {anchor && (
        <Popover
          open
          anchorEl={anchor}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}
          onClose={close}
          slotProps={{ paper: { role: 'dialog', 'aria-label': 'Fields', sx: { width: 320 } } }}
        >
          <FieldList id={id} options={picker} onClose={close} />
        </Popover>
      )}
    </>
  );
}
