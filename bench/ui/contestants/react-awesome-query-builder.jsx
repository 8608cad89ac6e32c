import { useState } from 'react';
import { BasicConfig, Builder, Query, Utils } from '@react-awesome-query-builder/ui';
import '@react-awesome-query-builder/ui/css/styles.css';

export const selectors = {
  input: '.rule--value input[type=text]',
  add: '.group .group .group--actions button',
  addText: /rule/i,
  rule: '.rule',
};

// "qb-lite" (from its stylesheet) shows the controls on hover only.
const renderBuilder = (props) => (
  <div className="query-builder-container">
    <div className="query-builder qb-lite">
      <Builder {...props} />
    </div>
  </div>
);

export function setup({ fields, groups }) {
  const config = {
    ...BasicConfig,
    fields: Object.fromEntries(fields.map((f) => [f.name, { label: f.label, type: 'text', valueSources: ['value'] }])),
  };
  let current = Utils.loadTree({
    id: 'root',
    type: 'group',
    properties: { conjunction: 'AND' },
    children1: groups.map((g) => ({
      id: g.id,
      type: 'group',
      properties: { conjunction: 'OR' },
      children1: g.rules.map((r) => ({
        id: r.id,
        type: 'rule',
        properties: {
          field: r.field,
          fieldSrc: 'field',
          operator: 'equal',
          value: [r.value],
          valueSrc: ['value'],
          valueType: ['text'],
        },
      })),
    })),
  });
  function App() {
    const [tree, setTree] = useState(current);
    current = tree;
    return <Query {...config} value={tree} onChange={setTree} renderBuilder={renderBuilder} />;
  }
  return { App, state: () => JSON.stringify(Utils.getTree(current)) };
}
