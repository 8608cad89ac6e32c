// Counts the values of one facet.
import { arrayOf, BOOLEAN, compact, STRING } from '@filterform/core/internal';
import type { Facet, Json, ValueType } from 'filterform';
import {
  escapeLike,
  inlineRef,
  labelOf,
  listFacetValues,
  matchesValueSearch,
  type ValuesPlan,
} from 'filterform/backend';
import { narrow } from '../compile/filter';
import { comparable, rankOf } from '../compile/order';
import { clauses, columnOf, joinAlong, scan } from '../compile/rows';
import { ignoresCase, isSpellable, literal, searchable, sqlType } from '../compile/types';
import { valueOf } from '../compile/value';
import { joined, logic, parameter, raw, sql, type Sql } from '../fragment';
import { fieldRows, type FacetStatement } from './field-rows';
import { decode, jsonRows } from './json';
import type { JsonSelection } from './selection';

/** A scalar as the text of its JSON spelling, which a value search looks in. */
function spelled(value: Sql, type: ValueType): Sql {
  if (sqlType(type) === 'text') return value;
  if (type.type === 'decimal') return sql`trim_scale(${value})::text`;
  if (type.type === 'float') return sql`${value}::text::numeric::text`;
  const text = sql`(to_json(${value}) #>> '{}')`;
  return type.type === 'utc_datetime' ? sql`(${text} || case when isfinite(${value}) then 'Z' else '' end)` : text;
}

function searchTest(facet: ValuesPlan): Sql {
  if (facet.search === undefined) return raw('true');
  const pattern = searchable(parameter(`%${escapeLike(facet.search)}%`, 'text'));
  const byLabel = Object.keys(facet.type.labels ?? {}).filter((value) => matchesValueSearch(facet, value));
  return sql`(spelling ilike ${pattern} or label ilike ${pattern} or spelling = any(${parameter(byLabel, 'text[]')}))`;
}

/** Labels of selected records that the other conditions leave no row for. A visible row must lead to each. */
function selectedLabels(
  { compiler, resource }: FacetStatement,
  { ref, type }: ValuesPlan,
  keys: Json[],
): Sql | undefined {
  const label = labelOf(ref);
  if (!label || !keys.length) return undefined;
  const record = scan(compiler, ref.owner);
  const key = { ...ref, path: [] };
  narrow(record, {
    kind: 'call',
    name: 'in',
    args: [key, { kind: 'literal', value: keys, type: arrayOf(type) }],
    type: BOOLEAN,
  });
  const root = scan(compiler, resource);
  const reached = joinAlong(root, ref.path, root.select);
  root.select.where.push(sql`${columnOf(reached, ref.field.name)} = ${columnOf(record, ref.field.name)}`);
  const value = valueOf(key, record);
  record.select.where.push(
    sql`not exists (select from ff_counted where same = ${comparable(value, type)})`,
    sql`exists (select ${clauses(root.select)})`,
  );
  const text = valueOf(inlineRef({ ...label, path: label.path.slice(ref.path.length) }, compiler.context), record);
  return sql`select ${spelled(value, type)}, 0, ${spelled(text, label.type)} ${clauses(record.select)}`;
}

/** A SELECT of each value once: `same` to compare it by, its `spelling`, its `count` of rows and its `label`. */
function countedValues(statement: FacetStatement, facet: ValuesPlan): Sql {
  const { type, value, label, through } = facet;
  const isList = !!value.type.items;
  const given = sql`${fieldRows(statement, facet, label)} as given`;
  // A list without items counts as nil, but a nil item counts for nothing.
  const items = sql`(
    select item as value, label, owner from ${given} left join unnest(value) as item on true
    where item is not null or coalesce(cardinality(value), 0) = 0) as given`;
  const same = comparable(sql`value`, type);
  const count = raw(through.length || isList ? 'count(distinct owner)' : 'count(*)');
  const spelling = ignoresCase(type) ? sql`min(value collate "C") collate "default"` : spelled(sql`value`, type);
  const labelText = spelled(sql`label`, label?.type ?? STRING);
  // A key decides its label, and grouping by both is cheaper than an aggregate over each row's label.
  return sql`
    select ${same} as same, ${spelling} as spelling, ${count} as count, ${labelText} as label
    from ${isList ? items : given} group by ${same}, given.label`;
}

export function selectFacet(statement: FacetStatement, facet: ValuesPlan): JsonSelection<Facet> {
  const { type, selected } = facet;
  const { limit } = statement.plan;
  const counted = countedValues(statement, facet);
  const byName = raw(sqlType(type) === 'text' ? 'same collate "C"' : 'same');
  const byValue = type.ordered ? rankOf(raw('same'), type) : byName;
  const keys = selected.filter((key) => key !== null);
  const isSelected = logic('or', [
    ...(keys.length ? [sql`same = any(coalesce(${comparable(literal(keys, arrayOf(type)), arrayOf(type))}))`] : []),
    ...(keys.length < selected.length ? [sql`same is null`] : []),
  ]);
  // No filter can name a value such as NaN, so it is not offered.
  const canBeChosen = sql`${isSpellable(sql`same`, type)} is not false`;
  // One value past the limit that is not selected tells that there are more.
  const mostFrequent = sql`(
    select spelling, count, label from ff_counted where ${canBeChosen} and ${searchTest(facet)}
    order by count desc, ${byValue} limit ${parameter(limit + selected.length + 1, 'float8')})`;
  const chosen = sql`select spelling, count, label from ff_counted where ${isSelected}`;
  const labels = selectedLabels(statement, facet, keys);
  const listed = joined([mostFrequent, chosen, ...(labels ? [labels] : [])], ' union ');
  return {
    json: jsonRows(sql`
      with ff_counted as materialized (${counted})
      select json_build_array(spelling, count, label) from (${listed}) as listed`),
    read(json) {
      const values = (json as [string | null, number, string | null][]).map(([text, count, label]) =>
        compact({ value: decode(type, text), count, label: label ?? undefined }),
      );
      return listFacetValues(facet, values, limit);
    },
  };
}
