// Each query as the kit is asked for it, and as SQL written by hand. `agree` reduces both replies to one shape.
import { parseFilterText, unwrap } from 'filterform';
import { airport, flight } from './data.mjs';

const filter = (resource, text) => unwrap(parseFilterText(resource, text));
const cursor = (...values) => Buffer.from(JSON.stringify(values)).toString('base64url');
const page = { limit: 50 };

const keysAndCount = (key) => ({
  kit: ({ rows, count }) => [rows.map((row) => row[key]), count],
  hand: (rows) => [rows.map((row) => row[key]), rows[0].count && Number(rows[0].count)],
});

export const QUERIES = [
  {
    name: 'Late flights from three airports in January, worst first',
    resource: flight,
    query: {
      filter: filter(
        flight,
        'any_of(origin_code, ["ORD", "DFW", "ATL"]) and between(departed_at, "2001-01-01", "2001-01-31") and delay > 15',
      ),
      sort: [{ field: 'delay', direction: 'desc' }],
      page,
    },
    parameters: [['ORD', 'DFW', 'ATL'], '2001-01-01', '2001-02-01', 15],
    byHand: [
      `select *, (select count(*) from flight where origin_code = any($1) and departed_at >= $2 and departed_at < $3 and delay > $4)
       from flight where origin_code = any($1) and departed_at >= $2 and departed_at < $3 and delay > $4
       order by delay desc, id limit 50`,
      `select *, count(*) over () from flight
       where origin_code = any($1) and departed_at >= $2 and departed_at < $3 and delay > $4 order by delay desc, id limit 50`,
    ],
    agree: keysAndCount('id'),
  },
  {
    name: 'Texas to California in a week, with both airports',
    resource: flight,
    query: {
      filter: filter(
        flight,
        'origin.state == "TX" and destination.state == "CA" and between(departed_at, "2001-02-05", "2001-02-11")',
      ),
      sort: [{ field: 'departed_at', direction: 'asc' }],
      load: ['origin', 'destination'],
      page,
    },
    parameters: ['TX', 'CA', '2001-02-05', '2001-02-12'],
    byHand: [
      `select f.*, to_json(o) as origin, to_json(d) as destination,
         (select count(*) from flight f join airport o on o.code = origin_code join airport d on d.code = destination_code
          where o.state = $1 and d.state = $2 and departed_at >= $3 and departed_at < $4)
       from flight f join airport o on o.code = origin_code join airport d on d.code = destination_code
       where o.state = $1 and d.state = $2 and departed_at >= $3 and departed_at < $4 order by departed_at, id limit 50`,
      `select f.*, to_json(o) as origin, to_json(d) as destination, count(*) over ()
       from flight f join airport o on o.code = origin_code join airport d on d.code = destination_code
       where o.state = $1 and d.state = $2 and departed_at >= $3 and departed_at < $4 order by departed_at, id limit 50`,
    ],
    agree: keysAndCount('id'),
  },
  {
    name: 'A deep keyset page of long flights, with their count',
    resource: flight,
    query: {
      filter: filter(flight, 'distance >= 1000 and on_or_after(departed_at, "2001-02-01")'),
      sort: [{ field: 'departed_at', direction: 'asc' }],
      page: { limit: 50, after: cursor('2001-02-20T12:00:00', 0) },
    },
    parameters: [1000, '2001-02-01', '2001-02-20T12:00:00', 0],
    byHand: [
      `select *, (select count(*) from flight where distance >= $1 and departed_at >= $2)
       from flight where distance >= $1 and departed_at >= $2 and (departed_at, id) > ($3, $4) order by departed_at, id limit 50`,
    ],
    agree: keysAndCount('id'),
  },
  {
    name: 'Airports with a long, late departure, by their count of late ones',
    resource: airport,
    query: {
      filter: filter(airport, 'state in ["CA", "NY", "TX"] and exists(departures, delay > 240 and distance > 1000)'),
      sort: [{ field: 'late_count', direction: 'desc' }],
      load: ['late_count'],
      page,
    },
    parameters: [['CA', 'NY', 'TX'], 240, 1000],
    byHand: [
      `select *, (select count(*) from flight where origin_code = code and delay > 120) as late_count, count(*) over ()
       from airport where state = any($1) and exists (select from flight where origin_code = code and delay > $2 and distance > $3)
       order by late_count desc, code limit 50`,
    ],
    agree: keysAndCount('code'),
  },
  {
    name: 'Two facets and a histogram over a week',
    resource: flight,
    query: {
      filter: filter(
        flight,
        'between(departed_at, "2001-01-08", "2001-01-14") and any_of(origin.state, ["CA"]) and between(distance, 500, 1500)',
      ),
      fields: ['origin.state', 'destination_code'],
      ranges: [{ field: 'distance' }],
      limit: 10,
    },
    parameters: ['2001-01-08', '2001-01-15', ['CA'], 500, 1500],
    // Both are told the width of a bucket, which the kit has to work out.
    byHand: [
      `with week as not materialized (
         select state, destination_code, distance from flight join airport on code = origin_code where departed_at >= $1 and departed_at < $2)
       select (select count(*) from week where state = any($3) and distance between $4 and $5),
         array(select count(*) from week where distance between $4 and $5 group by state order by 1 desc limit 10) as states,
         array(select count(*) from week where state = any($3) and distance between $4 and $5 group by destination_code order by 1 desc limit 10) as destinations,
         array(select count(*) from week where state = any($3) group by distance / 200 order by distance / 200) as distances`,
    ].flatMap((text) => [text, text.replace('not materialized', 'materialized')]),
    agree: {
      kit: ({ count, facets, ranges }) => [
        count,
        ...[facets['origin.state'].values, facets.destination_code.values, ranges.distance.buckets].map((list) =>
          list.map((item) => item.count).filter(Boolean),
        ),
      ],
      hand: ([{ count, states, destinations, distances }]) => [
        Number(count),
        ...[states, destinations, distances].map((list) => list.map(Number)),
      ],
    },
  },
];

/** So cheap that it shows the kit's fixed cost: compiling, a larger statement to plan, and casting the rows. */
export const FIXED_COST = {
  name: 'Fixed cost: a keyset page with no filter and no count',
  resource: flight,
  options: { count: false },
  query: {
    sort: [{ field: 'departed_at', direction: 'asc' }],
    page: { limit: 50, after: cursor('2001-02-20T12:00:00', 0) },
  },
  parameters: ['2001-02-20T12:00:00', 0],
  byHand: ['select * from flight where (departed_at, id) > ($1, $2) order by departed_at, id limit 50'],
  agree: keysAndCount('id'),
};
