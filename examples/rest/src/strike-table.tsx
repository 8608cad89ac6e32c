import type { Strike } from './strike';

const day = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
const dollars = new Intl.NumberFormat(undefined, { style: 'currency', currency: 'USD', maximumFractionDigits: 0 });

export function StrikeTable({ rows, failed }: { rows: readonly Strike[] | undefined; failed: boolean }) {
  return (
    <section className="table" aria-label="Strikes" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Date</th>
            <th>Species</th>
            <th>Airport</th>
            <th>Size</th>
            <th>Damage</th>
            <th className="number">Cost</th>
          </tr>
        </thead>
        <tbody>
          {rows?.map(({ id, date, species, airport, size, damage, cost }) => (
            <tr key={id}>
              <td>{day.format(new Date(date))}</td>
              <td>{species}</td>
              <td>{airport}</td>
              <td>{size}</td>
              <td className={damage === 'Substantial' ? 'alert' : undefined}>{damage}</td>
              <td className="number">{dollars.format(cost)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {failed && <p role="alert">The strikes could not be loaded.</p>}
      {rows?.length === 0 && <p>No strikes.</p>}
    </section>
  );
}
