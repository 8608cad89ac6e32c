import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterResults } from 'filterform/react';
import { FilterToolbar } from 'filterform/ui';
import 'filterform/ui/styles.css';
import { createRoot } from 'react-dom/client';
import './app.css';
import { order, rows } from './orders.js';

const source = createMemorySource(order, rows);

function Orders() {
  const filter = useFilterForm(order, { source, url: true });
  const { data } = useFilterResults(filter);
  return (
    <div className="grid gap-4 p-8">
      <FilterToolbar filter={filter} />
      <output id="notes" className="font-bold">
        {data?.rows.map((row) => row.note).join(', ')}
      </output>
    </div>
  );
}

createRoot(document.getElementById('root')).render(<Orders />);
