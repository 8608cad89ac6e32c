// Small pieces that rows and groups share.
import { Chip, FormHelperText, MenuItem, Select, styled, SvgIcon } from '@mui/material';
import type { ReactNode } from 'react';

const ICONS = {
  add: 'M12 5v14M5 12h14',
  back: 'M15 6l-6 6 6 6',
  forward: 'M9 6l6 6-6 6',
  lock: 'M6 11h12v9H6zM9 11V7a3 3 0 0 1 6 0v4',
  more: 'M12 5v1M12 11.5v1M12 18v1',
};

export function Icon({ name, title }: { readonly name: keyof typeof ICONS; readonly title?: string }): ReactNode {
  return (
    <SvgIcon fontSize="small" titleAccess={title}>
      <path d={ICONS[name]} fill="none" stroke="currentColor" strokeWidth={2} strokeLinecap="round" />
    </SvgIcon>
  );
}

/** Controls side by side, which wrap on a narrow screen. */
export const Line = styled('div')(({ theme }) => ({
  display: 'flex',
  flex: 1,
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: theme.spacing(1),
  minWidth: 0,
  minHeight: 40,
}));

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly onChange: (value: Value) => void;
  readonly disabled: boolean;
  readonly error?: boolean;
}

export function Choice<Value extends string>({ label, options, onChange, ...select }: ChoiceProps<Value>): ReactNode {
  return (
    <Select
      {...select}
      size="small"
      displayEmpty
      inputProps={{ 'aria-label': label }}
      sx={{ maxWidth: '100%' }}
      onChange={({ target }) => onChange(options.find(({ value }) => value === target.value)?.value ?? select.value)}
    >
      {options.map((option) => (
        <MenuItem key={option.value} value={option.value}>
          {option.label}
        </MenuItem>
      ))}
    </Select>
  );
}

/** The states that no other control shows. */
export function Badges({ negated, enabled }: { readonly negated: boolean; readonly enabled: boolean }): ReactNode {
  return (
    <>
      {negated && <Chip size="small" color="primary" label="Not" />}
      {!enabled && <Chip size="small" label="Disabled" />}
    </>
  );
}

export function ErrorText({ id, message }: { readonly id?: string; readonly message: string | undefined }): ReactNode {
  if (!message) return null;
  return (
    <FormHelperText id={id} error role="alert" sx={{ overflowWrap: 'anywhere' }}>
      {message}
    </FormHelperText>
  );
}
