// A condition's value. The hook says which kind of control suits it, and reads what is typed in the filter's locale.
import { InputAdornment, TextField, type TextFieldProps } from '@mui/material';
import type { WindowDirection } from 'filterform/headless';
import { useValueInput, type TypedText, type ValueInputState } from 'filterform/react';
import type { ReactNode } from 'react';
import { useBuilder } from './context';
import { ListInput } from './list-input';
import { Choice } from './parts';

type TypedInputProps = TextFieldProps & {
  readonly typed: TypedText;
  readonly unit?: string;
  readonly errorId?: string;
};

export function TypedInput({ typed, unit, errorId, ...field }: TypedInputProps): ReactNode {
  const { value, onChange, onBlur, ...events } = typed.input;
  // Text such as 2/3/2031 can be read in two ways, so it says which one was taken.
  const note = typed.readAs ? `= ${typed.readAs}` : unit;
  return (
    <TextField
      size="small"
      autoComplete="off"
      sx={{ flex: '1 1 130px', maxWidth: 320 }}
      {...{ value, onChange, onBlur, ...field }}
      slotProps={{
        htmlInput: { ...events, 'aria-describedby': field.error ? errorId : undefined },
        input: { endAdornment: note && <InputAdornment position="end">{note}</InputAdornment> },
        inputLabel: { shrink: true },
      }}
    />
  );
}

const DIRECTIONS: readonly { value: WindowDirection; label: string }[] = [
  { value: 'current', label: 'this' },
  { value: 'back', label: 'going back' },
  { value: 'ahead', label: 'going ahead' },
];

/** "[6] [weeks]" after "in the last", or one calendar period: "[this] [month]". */
function WindowInput({ value, errorId }: { readonly value: ValueInputState; readonly errorId: string }): ReactNode {
  const { parts, change, rolling, units, amount } = value.window;
  const disabled = value.locked;
  const isCounted = parts.direction !== 'current';
  const plural = isCounted && parts.amount !== 1 ? 's' : '';
  return (
    <>
      {!rolling && (
        <Choice
          label="Direction"
          value={parts.direction}
          options={DIRECTIONS}
          onChange={(direction) => change({ direction })}
          disabled={disabled}
        />
      )}
      {isCounted && (
        <TypedInput
          typed={amount}
          label="Amount"
          error={!!value.error}
          errorId={errorId}
          disabled={disabled}
          sx={{ width: 88 }}
        />
      )}
      <Choice
        label="Unit"
        value={parts.unit}
        options={units.map((unit) => ({ value: unit, label: unit + plural }))}
        onChange={(unit) => change({ unit })}
        disabled={disabled}
      />
    </>
  );
}

export function ValueInput({ id, errorId }: { readonly id: string; readonly errorId: string }): ReactNode {
  const value = useValueInput(useBuilder().filter, id);
  if (!value) return null;
  const shared = { error: !!value.error, errorId, disabled: value.locked, unit: value.type.format?.unit };
  switch (value.kind) {
    case 'none':
      return null;
    case 'typed':
      return <TypedInput {...shared} typed={value.typed} label="Value" />;
    case 'pair':
      return (
        <>
          <TypedInput {...shared} typed={value.pair[0]} label="From" />
          <TypedInput {...shared} typed={value.pair[1]} label="To" />
        </>
      );
    case 'list':
      return <ListInput value={value} errorId={errorId} />;
    case 'window':
      return <WindowInput value={value} errorId={errorId} />;
  }
}
