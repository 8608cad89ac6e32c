// One table, filtered and sorted by the kit or by TanStack Table itself. run.mjs calls `measure`.
import {
  getCoreRowModel,
  getFilteredRowModel,
  getPaginationRowModel,
  getSortedRowModel,
  useReactTable,
} from '@tanstack/react-table';
import { defineSchema, fromSearchParams, toParams } from 'filterform';
import { useRowFilter, useTableState } from 'filterform/table';
import { useMemo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const PAGE_SIZE = 25;
const { order } = defineSchema({
  order: {
    page: { defaultLimit: PAGE_SIZE },
    attributes: {
      id: 'integer',
      title: 'string',
      customer: 'string',
      city: 'string',
      total: 'float',
      placed: 'utc_datetime',
    },
  },
});
const columns = ['id', 'title', 'customer', 'city', 'total', 'placed'].map((accessorKey) => ({
  accessorKey,
  enableGlobalFilter: ['title', 'customer', 'city'].includes(accessorKey),
}));

function Rows({ table }) {
  return (
    <table data-count={table.getRowCount()}>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.original.id} id={row.original.id}>
            {row.getAllCells().map((cell) => (
              <td key={cell.id}>{String(cell.getValue())}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Kit({ orders, sort, inline, handle }) {
  const defaultValue = useMemo(() => toParams(fromSearchParams(order, `sort=${sort}`)), [sort]);
  const { filter, rows, count } = useRowFilter(order, inline ? orders.slice() : orders, { defaultValue });
  const options = { data: rows, columns, rowCount: count, getCoreRowModel: getCoreRowModel() };
  const table = useReactTable({ ...options, ...useTableState(filter) });
  handle.type = filter.setSearch;
  return <Rows table={table} />;
}

/** It is always given one array: a new one on every render would have it render without end. */
function TanStack({ orders, sort, handle }) {
  const table = useReactTable({
    data: orders,
    columns,
    initialState: { sorting: [{ id: sort, desc: false }], pagination: { pageIndex: 0, pageSize: PAGE_SIZE } },
    globalFilterFn: 'includesString',
    getCoreRowModel: getCoreRowModel(),
    getFilteredRowModel: getFilteredRowModel(),
    getSortedRowModel: getSortedRowModel(),
    getPaginationRowModel: getPaginationRowModel(),
  });
  handle.type = table.setGlobalFilter;
  return <Rows table={table} />;
}

const CONTESTANTS = { filterform: Kit, 'TanStack Table': TanStack };

/** Mounts a contestant, and times each text until its rows are laid out. */
window.measure = async ({ name, rows, texts, ...scene }) => {
  const orders = JSON.parse(rows).map((row) => ({ ...row, placed: new Date(row.placed) }));
  const [Contestant, handle] = [CONTESTANTS[name], {}];
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const timed = async (work) => {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    flushSync(work);
    host.getBoundingClientRect();
    const ms = performance.now() - start;
    const ids = [...host.querySelectorAll('tr')].map(({ id }) => id).join();
    return { ms, ids, count: host.firstChild.dataset.count };
  };
  const mount = await timed(() => root.render(<Contestant orders={orders} handle={handle} {...scene} />));
  const keys = [];
  for (const text of texts) keys.push(await timed(() => handle.type(text)));
  root.unmount();
  host.remove();
  return { mount, keys };
};
