// Runs in the browser. A contestant exports `selectors` and `setup(model) -> { App, state }`.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const frame = () =>
  new Promise((r) =>
    requestAnimationFrame(() => {
      const c = new MessageChannel();
      c.port1.onmessage = r;
      c.port2.postMessage(0);
    }),
  );
const idle = async () => {
  await frame();
  await frame();
};
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

const model = (rules, fields) => ({
  fields: Array.from({ length: fields }, (_, i) => ({ name: `f${i}`, label: `Field ${i}` })),
  groups: Array.from({ length: rules / 10 }, (_, g) => ({
    id: `g${g}`,
    rules: Array.from({ length: 10 }, (_, r) => ({
      id: `r${g}-${r}`,
      field: `f${(g * 10 + r) % fields}`,
      value: `v${g}-${r}`,
    })),
  })),
});

/** Times an action to after forced layout (paint is excluded); `done` must hold when the clock stops. */
async function time(action, done) {
  await idle();
  const t = performance.now();
  flushSync(action);
  for (let i = 0; i < 5; i++) await null; // let microtask-scheduled renders commit
  const script = performance.now() - t;
  document.body.getBoundingClientRect();
  const ms = performance.now() - t;
  if (!done()) throw new Error(`not committed when the clock stopped: ${done}`);
  return { script, ms };
}

export const install = ({ selectors, setup }) =>
  (window.bench = async ({ rules, fields, keys, adds }) => {
    const host = document.getElementById('root'),
      all = (s) => [...host.querySelectorAll(s)],
      middle = (xs) => xs[xs.length >> 1];
    const mount = async () => {
      const app = setup(model(rules, fields)),
        root = createRoot(host);
      return {
        ...app,
        root,
        t: await time(
          () => root.render(<app.App />),
          () => all(selectors.input).length === rules,
        ),
      };
    };
    const cold = await mount();
    cold.root.unmount();
    const { state, t: warm } = await mount(),
      nodes = all('*').length;

    const input = middle(all(selectors.input)),
      key = [],
      add = [];
    input.focus();
    for (let i = 0; i < keys + 3; i++) {
      const value = `${input.value}x`;
      const t = await time(
        () => {
          setValue.call(input, value);
          input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data: 'x' }));
        },
        () => input.isConnected && input.value === value && state().includes(`"${value}"`),
      );
      if (i >= 3) key.push(t);
    }
    const button = middle(all(selectors.add).filter((b) => selectors.addText?.test(b.textContent) ?? true));
    for (let i = 1; i <= adds; i++)
      add.push(
        await time(
          () => button.click(),
          () => all(selectors.rule).length === rules + i,
        ),
      );
    return { cold: [cold.t], warm: [warm], key, add, nodes };
  });
