import ExpandMore from '@mui/icons-material/ExpandMore';
import { Accordion, AccordionDetails, AccordionSummary } from '@mui/material';
import { DataGrid, type GridColDef } from '@mui/x-data-grid';
import { useDataGridState, useRowFilter } from 'filterform/table';
import { FilterToolbar } from 'filterform/ui';
import { MuiFilterBuilder } from './builder';
import { matches, type Match } from './data';
import { match } from './schema';

const columns: GridColDef<Match>[] = [
  { field: 'date', headerName: 'Date', type: 'date', width: 130 },
  { field: 'league', headerName: 'League', flex: 1, minWidth: 210 },
  { field: 'home', headerName: 'Home', flex: 1, minWidth: 190 },
  { field: 'away', headerName: 'Away', flex: 1, minWidth: 190 },
  { field: 'homeGoals', headerName: 'Home goals', type: 'number', width: 140 },
  { field: 'awayGoals', headerName: 'Away goals', type: 'number', width: 140 },
];

export function Matches() {
  const { filter, rows, count } = useRowFilter(match, matches, { url: true });
  const gridState = useDataGridState(filter);
  return (
    <>
      <FilterToolbar filter={filter} modes={['chips', 'text']} />
      <Accordion
        variant="outlined"
        disableGutters
        slotProps={{ heading: { component: 'h2' }, transition: { unmountOnExit: true } }}
      >
        <AccordionSummary expandIcon={<ExpandMore />}>Advanced filter</AccordionSummary>
        <AccordionDetails>
          <MuiFilterBuilder filter={filter} />
        </AccordionDetails>
      </Accordion>
      <DataGrid
        columns={columns}
        rows={rows}
        rowCount={count}
        {...gridState}
        pageSizeOptions={[10, 25, 100]}
        rowHeight={44}
        disableColumnMenu
        disableRowSelectionOnClick
      />
    </>
  );
}
