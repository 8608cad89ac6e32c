import { useState } from 'react';
import { QueryBuilder } from 'react-querybuilder';
import 'react-querybuilder/dist/query-builder.css';

export const selectors = { input: 'input.rule-value', add: '.ruleGroup .ruleGroup .ruleGroup-addRule', rule: '.rule' };

export function setup({ fields, groups }) {
  const config = fields.map(({ name, label }) => ({ name, label }));
  let current = {
    id: 'root',
    combinator: 'and',
    rules: groups.map((g) => ({
      id: g.id,
      combinator: 'or',
      rules: g.rules.map((r) => ({ ...r, operator: '=' })),
    })),
  };
  function App() {
    const [query, setQuery] = useState(current);
    current = query;
    return <QueryBuilder fields={config} query={query} onQueryChange={setQuery} />;
  }
  return { App, state: () => JSON.stringify(current) };
}
