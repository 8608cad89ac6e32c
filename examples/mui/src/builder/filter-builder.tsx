// The builder as a whole: its root group, and warnings about what is valid but probably not meant.
import { Alert, Button, Stack } from '@mui/material';
import { useFilterState, useFilterWarnings, type Filter } from 'filterform/react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { BuilderContext, moveFocus, useBuilder, type FocusRequest } from './context';
import { Group } from './group';

function Warnings(): ReactNode {
  const { filter, focus } = useBuilder();
  const { impossible, losses, keepEmptyRows } = useFilterWarnings(filter);
  function keep(id: string): void {
    keepEmptyRows(id);
    focus({ id, part: 'value' });
  }
  return (
    <>
      {impossible && <Alert severity="warning">These conditions can never all hold, so nothing will match.</Alert>}
      {losses.map(({ id, field, remedy }) => (
        <Alert
          key={id}
          severity="info"
          action={
            remedy && (
              <Button size="small" color="inherit" onClick={() => keep(id)}>
                Keep them
              </Button>
            )
          }
        >
          Rows where {field} is empty are left out.
        </Alert>
      ))}
    </>
  );
}

/** A locked condition still filters, so it must be easier to read than MUI's disabled controls are. */
const LOOK = {
  typography: 'body1',
  '& .Mui-disabled.Mui-disabled': { color: 'text.secondary', WebkitTextFillColor: 'currentcolor' },
};

/** Edits the conditions of the filter that `useFilterForm` gives. */
export function MuiFilterBuilder({ filter }: { readonly filter: Filter }): ReactNode {
  const rootId = useFilterState(filter, (form) => form.root.id);
  const element = useRef<HTMLDivElement>(null);
  const [request, focus] = useState<FocusRequest>();
  useEffect(() => {
    if (request && element.current) moveFocus(element.current, request);
  }, [request]);
  const builder = useMemo(() => ({ filter, focus }), [filter]);
  return (
    <BuilderContext.Provider value={builder}>
      <Stack ref={element} spacing={1.5} sx={LOOK}>
        <Group id={rootId} />
        <Warnings />
      </Stack>
    </BuilderContext.Provider>
  );
}
