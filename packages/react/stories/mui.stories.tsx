import { createTheme, ScopedCssBaseline, ThemeProvider, Typography } from '@mui/material';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { describeFilter } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterResults, useFilterState } from 'filterform/react';
import { MuiFilterBuilder } from '../../../examples/mui/src/builder';
import { schema, tables } from '../../../fixtures/strikes';

export default { title: 'Examples/A builder in MUI', id: 'headless-hooks-mui', tags: ['whole-page'] } satisfies Meta;

const source = createMemorySource(schema.strike, tables);
const THEMES = { light: createTheme(), dark: createTheme({ palette: { mode: 'dark' } }) };

const NESTED = {
  components: [
    { field: 'date', operator: 'on_or_after', value: '1990-01-01', locked: true },
    { field: 'phase', operator: 'any_of', value: ['Climb', 'Approach'] },
    {
      operator: 'or',
      components: [
        { field: 'speed', operator: 'between', value: [100, 250] },
        { field: 'date', operator: 'within', value: { unit: 'year', last: 30 } },
      ],
    },
    {
      scope: { path: 'airport.strikes', quantifier: 'some' },
      components: [{ field: 'total_cost', operator: 'greater_than', value: 1000 }],
    },
  ],
};

function Page() {
  const filter = useFilterForm(schema.strike, { source, defaultValue: NESTED });
  const sentence = useFilterState(filter, (form) => describeFilter(form));
  const { data } = useFilterResults(filter);
  return (
    <ScopedCssBaseline sx={{ maxWidth: 880, p: 1 }}>
      <Typography sx={{ mb: 2 }}>
        This builder has only MUI’s controls and the kit’s hooks. Its code is in <code>examples/mui/src/builder</code>.
      </Typography>
      <MuiFilterBuilder filter={filter} />
      <Typography role="status" sx={{ mt: 2 }}>
        {data && `${data.count} strikes`}
      </Typography>
      <Typography variant="body2" color="text.secondary">
        {sentence}
      </Typography>
    </ScopedCssBaseline>
  );
}

/** The builder of examples/mui, which imports only MUI and filterform's public names. */
export const Builder: StoryObj = {
  name: 'A builder in MUI',
  render: (_, { globals }) => (
    <ThemeProvider theme={globals.theme === 'dark' ? THEMES.dark : THEMES.light}>
      <Page />
    </ThemeProvider>
  ),
};
