// One condition: its field, union member, arguments, operator and value. Or a formula in place of them all.
import { Stack, TextField } from '@mui/material';
import { codecFor, joinLabels } from 'filterform/headless';
import {
  useArguments,
  useFilterSettings,
  useFormula,
  useMemberMenu,
  useOperatorMenu,
  usePredicate,
  useTypedText,
  type ArgumentState,
  type FieldPickerOptions,
  type FormulaState,
  type PredicateState,
} from 'filterform/react';
import { memo, useId, type ReactNode } from 'react';
import { Actions } from './actions';
import { useBuilder } from './context';
import { FieldButton } from './field-picker';
import { Badges, Choice, ErrorText, Line } from './parts';
import { TypedInput, ValueInput } from './value-input';

interface RowProps {
  readonly name: string;
  readonly state: PredicateState | FormulaState;
  readonly errorId: string;
  readonly children: ReactNode;
}

function Row({ name, state, errorId, children }: RowProps): ReactNode {
  return (
    <div role="group" aria-label={name} data-id={state.id}>
      <Stack direction="row" spacing={0.5} sx={{ alignItems: 'start' }}>
        <Line>
          <Badges negated={state.negated} enabled={state.enabled} />
          {children}
        </Line>
        <Actions id={state.id} name={name} locked={state.locked} />
      </Stack>
      <ErrorText id={errorId} message={state.error?.message} />
    </div>
  );
}

interface CellProps {
  readonly predicate: PredicateState;
}

interface FieldCellProps extends CellProps, Pick<FieldPickerOptions, 'start'> {
  readonly labels: readonly string[];
}

function FieldCell({ predicate, labels, start }: FieldCellProps): ReactNode {
  const label = joinLabels(labels) || 'Choose a field…';
  return (
    <FieldButton
      id={predicate.id}
      picker={{ start }}
      variant="outlined"
      color={predicate.errorPart === 'field' ? 'error' : 'primary'}
      disabled={predicate.locked || !predicate.resource}
      aria-label={`Field: ${label}`}
      sx={{ typography: 'body1', minHeight: 40, textTransform: 'none', textAlign: 'start', overflowWrap: 'anywhere' }}
    >
      {label}
    </FieldButton>
  );
}

/** Switches a union's `_union_type`. */
function MemberCell({ predicate: { id, locked } }: CellProps): ReactNode {
  const { options, selected, choose } = useMemberMenu(useBuilder().filter, id);
  return (
    <Choice
      label="Type"
      value={selected ?? ''}
      options={[{ value: '', label: 'any type' }, ...options.map(({ name, label }) => ({ value: name, label }))]}
      onChange={(name) => choose(name || undefined)}
      disabled={locked}
    />
  );
}

function ArgumentInput({ state, locked }: { readonly state: ArgumentState; readonly locked: boolean }): ReactNode {
  const { argument, value, set, invalid } = state;
  const codec = codecFor(argument, useFilterSettings(useBuilder().filter));
  return (
    <TypedInput
      typed={useTypedText(codec, value, set)}
      label={argument.label}
      placeholder={codec.write(argument.default ?? null)}
      error={invalid}
      disabled={locked}
      sx={{ width: 120 }}
    />
  );
}

/** A calculation's arguments. A blank one takes its default. */
function ArgumentCells({ predicate: { id, locked } }: CellProps): ReactNode {
  const states = useArguments(useBuilder().filter, id);
  return states.map((state) => <ArgumentInput key={state.argument.name} state={state} locked={locked} />);
}

function OperatorCell({ predicate: { id, locked, errorPart } }: CellProps): ReactNode {
  const { filter, focus } = useBuilder();
  const { options, choose } = useOperatorMenu(filter, id);
  function select(key: string): void {
    const option = options.find((each) => each.key === key);
    if (option) choose(option);
    focus({ id, part: 'value' });
  }
  return (
    <Choice
      label="Operator"
      value={options.find(({ selected }) => selected)?.key ?? ''}
      options={options.map(({ key, label }) => ({ value: key, label }))}
      onChange={select}
      disabled={locked}
      error={errorPart === 'operator'}
    />
  );
}

export const PredicateRow = memo(function Predicate({ id }: { readonly id: string }): ReactNode {
  const predicate = usePredicate(useBuilder().filter, id);
  const errorId = useId();
  if (!predicate) return null;
  const { field, union } = predicate;
  return (
    <Row name={predicate.label || 'Condition'} state={predicate} errorId={errorId}>
      <FieldCell predicate={predicate} labels={(union ?? field).labels} />
      <ArgumentCells predicate={predicate} />
      {union && <MemberCell predicate={predicate} />}
      {union?.inner && <FieldCell predicate={predicate} {...union.inner} />}
      {predicate.hasField && <OperatorCell predicate={predicate} />}
      {predicate.takesValue && <ValueInput id={id} errorId={errorId} />}
    </Row>
  );
});

export const FormulaRow = memo(function Formula({ id }: { readonly id: string }): ReactNode {
  const formula = useFormula(useBuilder().filter, id);
  const errorId = useId();
  if (!formula) return null;
  return (
    <Row name="Formula" state={formula} errorId={errorId}>
      <TextField
        size="small"
        label="Formula"
        placeholder="price * quantity > 100"
        value={formula.text}
        onChange={({ target }) => formula.setText(target.value)}
        error={!!formula.error}
        disabled={formula.locked}
        slotProps={{ htmlInput: { spellCheck: false, 'aria-describedby': formula.error && errorId } }}
        sx={{ flex: 1, '& input': { fontFamily: 'monospace' } }}
      />
    </Row>
  );
});
