// Values that are ticked: an enum's, related records by name, or those that the source finds in its rows.
import { Autocomplete, Box, TextField } from '@mui/material';
import type { Json } from 'filterform';
import { declaredValues, formatValue, valueKey } from 'filterform/headless';
import { useFieldOptions, useFormatOptions, useValueLabels, type ValueInputState } from 'filterform/react';
import { useState, type ReactNode } from 'react';
import { useBuilder } from './context';

/** Autocomplete takes `null` for no choice, so "(Empty)" and every other value is wrapped. */
interface Option {
  readonly value: Json;
  readonly label?: string;
  readonly count?: number;
}

export function ListInput({
  value: state,
  errorId,
}: {
  readonly value: ValueInputState;
  readonly errorId: string;
}): ReactNode {
  const { filter } = useBuilder();
  const { id, list, codec, records } = state;
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState('');
  const found = useFieldOptions(filter, id, { search, enabled: open });
  const { labelOf } = useValueLabels(filter, id);
  const format = { ...useFormatOptions(filter), labelOf };
  const keyOf = ({ value }: Option): string => valueKey(list.type, value);
  const textOf = ({ value, label }: Option): string => label ?? formatValue(list.type, value, format);

  const options: Option[] = found.options.filter(({ value }) => value !== null);
  // Where the schema does not list the values, what is typed is one too.
  const isFree = !declaredValues(list.type) && !(records && found.available);
  const typed = isFree ? codec.read(search).value : undefined;
  if (typed !== undefined && !options.some((option) => keyOf(option) === keyOf({ value: typed })))
    options.unshift({ value: typed });
  if (list.canChooseEmpty && !search)
    options.push(found.options.find(({ value }) => value === null) ?? { value: null });

  function change(chosen: readonly Option[]): void {
    const values = chosen.map(({ value }) => value);
    list.setValues(list.multiple ? values : values.slice(-1));
    setSearch('');
  }

  return (
    <Autocomplete
      multiple
      autoHighlight
      size="small"
      disabled={state.locked}
      open={open}
      onOpen={() => setOpen(true)}
      onClose={() => setOpen(false)}
      options={options}
      // The hook has searched them, at the source if need be.
      filterOptions={(all) => all}
      loading={found.available && (found.status === 'loading' || found.fetching)}
      noOptionsText={found.error ?? (isFree ? 'Type a value' : 'Nothing matches')}
      value={list.values.map((value): Option => ({ value }))}
      onChange={(_, chosen) => change(chosen)}
      inputValue={search}
      onInputChange={(_, text, reason) => reason === 'input' && setSearch(text)}
      onBlur={() => setSearch('')}
      isOptionEqualToValue={(left, right) => keyOf(left) === keyOf(right)}
      getOptionLabel={textOf}
      renderOption={({ key: _key, ...item }, option) => (
        <li key={keyOf(option)} {...item}>
          {textOf(option)}
          <Box component="span" sx={{ ml: 'auto', pl: 2, color: 'text.secondary', typography: 'caption' }}>
            {option.count?.toLocaleString(format.locale)}
          </Box>
        </li>
      )}
      renderInput={({ inputProps, ...field }) => (
        <TextField
          {...field}
          label="Value"
          error={!!state.error}
          slotProps={{
            htmlInput: { ...inputProps, 'aria-describedby': state.error && errorId },
            inputLabel: { ...field.InputLabelProps, shrink: true },
          }}
        />
      )}
      sx={{ flex: '1 1 200px', minWidth: 0, maxWidth: 480 }}
    />
  );
}
