// The floor: memoised rows (two buttons and an input), each subscribed to an external store.
import { memo, useSyncExternalStore } from 'react';
import './floor.css';

export const selectors = { input: '.row input', add: '.add', rule: '.row' };

export function setup({ groups }) {
  const nodes = new Map(),
    listeners = new Set();
  for (const g of groups) {
    nodes.set(
      g.id,
      g.rules.map((r) => r.id),
    );
    for (const r of g.rules) nodes.set(r.id, r);
  }
  const subscribe = (f) => (listeners.add(f), () => listeners.delete(f));
  const set = (id, node) => {
    nodes.set(id, node);
    listeners.forEach((f) => f());
  };
  const useNode = (id) => useSyncExternalStore(subscribe, () => nodes.get(id));
  const Row = memo(({ id }) => {
    const r = useNode(id);
    return (
      <div className="row">
        <button>{r.field}</button>
        <button>is</button>
        <input value={r.value} onChange={(e) => set(id, { ...r, value: e.target.value })} />
      </div>
    );
  });
  const Group = memo(({ id }) => {
    const ids = useNode(id);
    const add = () => {
      const key = `n${nodes.size}`;
      nodes.set(key, { id: key, field: 'f0', value: '' });
      set(id, [...ids, key]);
    };
    return (
      <div className="group">
        <button className="add" onClick={add}>
          Add rule
        </button>
        {ids.map((k) => (
          <Row key={k} id={k} />
        ))}
      </div>
    );
  });
  return {
    App: () => (
      <div>
        {groups.map((g) => (
          <Group key={g.id} id={g.id} />
        ))}
      </div>
    ),
    state: () => JSON.stringify([...nodes]),
  };
}
