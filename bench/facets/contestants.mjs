// To add a contestant, add one entry: label -> (rows) => (selection) => { total, counts: { facet: [[value, count]] } }.
// The outer call and one query are timed as the index build. "naive loop" is the reference.
import { DuckDBInstance, listValue } from '@duckdb/node-api';
import crossfilter from 'crossfilter2';
import itemsjs from 'itemsjs';
import { create, insert, search } from '@orama/orama';
import { defineSchema, parseFilterMap, unwrap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { bitset } from './bitset.mjs';
import { facets, keys } from './data.mjs';

const byKey = (f, ks = keys) => Object.fromEntries(ks.map((k) => [k, f(k)]));

async function loadDuckDb(rows) {
  const connection = await (await DuckDBInstance.create(':memory:')).connect();
  await connection.run(`create table item (${keys.map((k) => `${k} ${k === 'tags' ? 'varchar[]' : 'varchar'}`)})`);
  const appender = await connection.createAppender('item');
  for (const row of rows) {
    for (const k of keys) {
      if (k === 'tags') appender.appendList(listValue(row[k]));
      else appender.appendVarchar(row[k]);
    }
    appender.endRow();
  }
  appender.closeSync();
  return connection;
}

/** One statement gives the total, under no name, and each facet. Those with no selection share the matching rows. */
function duckDbFacets(sel) {
  const test = (k) => {
    const list = `[${sel[k].map((value) => `'${value}'`)}]`;
    return k === 'tags' ? `tags && ${list}` : `${k} in ${list}`;
  };
  const rowsWithout = (own) => {
    const others = Object.keys(sel).filter((k) => k !== own);
    return `item where ${others.map(test).join(' and ')}`;
  };
  const count = (k) => {
    const values = `select ${k === 'tags' ? 'unnest(tags)' : k} as v from ${sel[k] ? rowsWithout(k) : 'matching'}`;
    return `select '${k}', v, count(*)::int from (${values}) group by v`;
  };
  const unselected = keys.filter((k) => !sel[k]);
  return `with matching as materialized (select ${unselected} from ${rowsWithout()})
    select '', '', count(*)::int from matching union all ${keys.map(count).join(' union all ')}`;
}

export const contestants = {
  'naive loop': (rows) => (sel) => {
    const chosen = Object.keys(sel),
      sets = chosen.map((k) => new Set(sel[k])),
      maps = keys.map(() => new Map());
    const slots = chosen.map((k) => keys.indexOf(k));
    const add = (m, v) => {
      if (Array.isArray(v)) for (const x of v) m.set(x, (m.get(x) ?? 0) + 1);
      else m.set(v, (m.get(v) ?? 0) + 1);
    };
    let total = 0;
    for (const row of rows) {
      let misses = 0,
        missed = 0;
      for (let j = 0; j < chosen.length && misses < 2; j++) {
        const v = row[chosen[j]],
          set = sets[j];
        if (!(Array.isArray(v) ? v.some((x) => set.has(x)) : set.has(v))) {
          misses++;
          missed = j;
        }
      }
      // A row that fails exactly one facet still counts towards that facet.
      if (misses === 0) {
        total++;
        for (let j = 0; j < keys.length; j++) add(maps[j], row[keys[j]]);
      } else if (misses === 1) add(maps[slots[missed]], row[chosen[missed]]);
    }
    return { total, counts: byKey((k) => [...maps[keys.indexOf(k)]]) };
  },

  'typed-array prototype': bitset,

  // It updates its groups by the rows that a change adds or removes. A group ignores its own dimension's filter.
  crossfilter2: (rows) => {
    const all = crossfilter(rows);
    const dimensions = byKey((k) => all.dimension((row) => row[k], k === 'tags'));
    const groups = byKey((k) => dimensions[k].group());
    const total = all.groupAll();
    return (sel) => {
      for (const [k, values] of Object.entries(sel)) {
        const chosen = new Set(values);
        dimensions[k].filterFunction((value) => chosen.has(value));
      }
      return { total: total.value(), counts: byKey((k) => groups[k].all().map(({ key, value }) => [key, value])) };
    };
  },

  // Native code on every core, which a page cannot have. Its memory lies outside the heap that is measured.
  duckdb: (rows) => {
    const loaded = loadDuckDb(rows);
    return async (sel) => {
      const found = (await (await loaded).runAndReadAll(duckDbFacets(sel))).getRows();
      const countsOf = (k) => found.filter(([facet]) => facet === k).map(([, value, count]) => [value, count]);
      return { total: countsOf('')[0][1], counts: byKey(countsOf) };
    };
  },

  itemsjs: (rows) => {
    const db = itemsjs(rows, {
      native_search_enabled: false,
      aggregations: byKey((k) => ({ size: facets[k], conjunction: false })),
    });
    return (filters) => {
      const res = db.search({ per_page: 1, filters });
      return {
        total: res.pagination.total,
        counts: byKey((k) => res.data.aggregations[k].buckets.map((b) => [b.key, b.doc_count])),
      };
    };
  },

  // Orama counts over the filtered result only, so disjunctive counts take one more search for each selected facet.
  '@orama/orama': (rows) => {
    const db = create({ schema: byKey((k) => (k === 'tags' ? 'enum[]' : 'enum')), sort: { enabled: false } });
    for (const row of rows) insert(db, { ...row, id: String(row.id) }); // it needs string ids
    return (sel) => {
      const chosen = Object.keys(sel),
        counts = {};
      const run = (filters, wanted) => {
        const where = byKey((k) => (k === 'tags' ? { containsAny: sel[k] } : { in: sel[k] }), filters);
        const res = search(db, { where, facets: byKey(() => ({}), wanted), limit: 1 });
        for (const k of wanted) counts[k] = Object.entries(res.facets[k].values);
        return res.count;
      };
      for (const k of chosen)
        run(
          chosen.filter((c) => c !== k),
          [k],
        );
      return {
        total: run(
          chosen,
          keys.filter((k) => !sel[k]),
        ),
        counts,
      };
    };
  },
};

const { item } = defineSchema({
  item: {
    attributes: {
      id: 'integer',
      ...byKey((k) => (k === 'tags' ? { type: 'array', items: { type: 'string' } } : 'string')),
    },
  },
});
contestants.filterform = (rows) => {
  const source = createMemorySource(item, rows);
  return async (sel) => {
    const filter = unwrap(
      parseFilterMap(
        item,
        byKey((k) => ({ [k === 'tags' ? 'intersects' : 'in']: sel[k] }), Object.keys(sel)),
      ),
    );
    const res = await source.facets({ filter, fields: keys, limit: 2000 });
    return { total: res.count, counts: byKey((k) => res.facets[k].values.map((v) => [v.value, v.count])) };
  };
};
