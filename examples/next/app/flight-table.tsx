import type { RowOf } from 'filterform';
import type { flight } from '../lib/schema';

type Flight = RowOf<typeof flight>;

const day = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

function Airport({ airport }: { airport: Flight['origin'] }) {
  return (
    <td>
      <b>{airport?.id}</b> {airport?.city}, {airport?.state}
    </td>
  );
}

export function FlightTable({ rows, failed }: { rows: readonly Flight[] | undefined; failed: boolean }) {
  return (
    <section className="table" aria-label="Flights" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Date</th>
            <th>Origin</th>
            <th>Destination</th>
            <th className="number">Distance</th>
            <th className="number">Delay</th>
          </tr>
        </thead>
        <tbody>
          {rows?.map(({ id, date, origin, destination, distance, delay }) => (
            <tr key={id}>
              <td>{date && day.format(new Date(date))}</td>
              <Airport airport={origin} />
              <Airport airport={destination} />
              <td className="number">{distance?.toLocaleString('en-US')} mi</td>
              <td className={delay && delay >= 15 ? 'number alert' : 'number'}>{delay} min</td>
            </tr>
          ))}
        </tbody>
      </table>
      {failed && <p role="alert">The flights could not be loaded.</p>}
      {rows?.length === 0 && <p>No flights.</p>}
    </section>
  );
}
