// A plain closure compiler: no eval, no new Function, no reordering. Null-safe.
const ops = {
  eq: (k, v) => (r) => r[k] === v,
  in: (k, v) => {
    const set = new Set(v);
    return (r) => set.has(r[k]);
  },
  between:
    (k, [lo, hi]) =>
    (r) => {
      const x = r[k];
      return x != null && x >= lo && x <= hi;
    },
  gte: (k, v) => (r) => {
    const x = r[k];
    return x != null && x >= v;
  },
  contains: (k, v) => {
    const re = new RegExp(v.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'), 'i');
    return (r) => {
      const x = r[k];
      return typeof x === 'string' && re.test(x);
    };
  },
};
export function compile(node) {
  if (node.op) return ops[node.op](node.field, node.value);
  const fs = (node.and ?? node.or).map(compile),
    n = fs.length;
  return node.and
    ? (r) => {
        for (let i = 0; i < n; i++) if (!fs[i](r)) return false;
        return true;
      }
    : (r) => {
        for (let i = 0; i < n; i++) if (fs[i](r)) return true;
        return false;
      };
}
