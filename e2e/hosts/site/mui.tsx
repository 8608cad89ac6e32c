import { Button, createTheme, CssBaseline, MenuItem, Paper, Popover, Select, ThemeProvider } from '@mui/material';
import { useState } from 'react';
import { Kit } from './kit';
import { params } from './sheets';

export function MuiPage() {
  const [mode, setMode] = useState<'light' | 'dark'>('light');
  const [anchor, setAnchor] = useState<Element | null>(null);
  const primary = params.has('variables') ? { primary: { main: '#7b1fa2' } } : {};
  return (
    <ThemeProvider theme={createTheme({ cssVariables: params.has('variables'), palette: { mode, ...primary } })}>
      <CssBaseline />
      <Button onClick={() => setMode(mode === 'light' ? 'dark' : 'light')}>Switch theme</Button>
      <Button onClick={(event) => setAnchor(event.currentTarget)}>Open panel</Button>
      <Popover open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)} data-testid="panel">
        <Kit style={{ width: 700, padding: 16 }} />
      </Popover>
      {!params.has('bare') && (
        <Paper sx={{ p: 2, m: 2 }}>
          <Kit
            editors={{
              fields: {
                mass: ({ value, onChange }) => (
                  <Select value={value ?? ''} onChange={({ target }) => onChange(target.value as string)}>
                    <MenuItem value="1">Light</MenuItem>
                    <MenuItem value="5">Heavy</MenuItem>
                  </Select>
                ),
              },
            }}
          />
        </Paper>
      )}
    </ThemeProvider>
  );
}
