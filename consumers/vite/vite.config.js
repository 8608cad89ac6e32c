import { parseFilterMap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { order, rows } from './orders.js';

/** An app's own REST backend, which takes a filter map. */
async function listOrders(request, response) {
  const filter = parseFilterMap(order, JSON.parse(new URL(request.url, 'http://localhost').searchParams.get('filter')));
  response.statusCode = filter.ok ? 200 : 400;
  response.end(
    JSON.stringify(filter.ok ? await createMemorySource(order, rows).read({ filter: filter.value }) : filter),
  );
}

export default {
  plugins: [
    { name: 'backend', configurePreviewServer: ({ middlewares }) => void middlewares.use('/orders', listOrders) },
  ],
};
