// The core alone: cost must grow in step with the number of conditions, and one edit must not depend much on it.
import {
  createFilterForm,
  createFilterStore,
  defineSchema,
  fromSearchParams,
  parseFilterMap,
  parseFilterText,
  toFilterExpression,
  toFilterMap,
  toFilterText,
  toParams,
  toQuery,
  toSearchParams,
  unwrap,
} from 'filterform';
import { compileFilter } from 'filterform/memory';
import { checkTargets, fmt, median, report } from './lib.mjs';

const { order } = defineSchema({
  order: {
    attributes: { id: 'integer', title: 'string', total: 'decimal', placed_at: 'utc_datetime', customer_id: 'integer' },
    relationships: { customer: { type: 'belongs_to', destination: 'customer' } },
  },
  customer: { attributes: { id: 'integer', name: 'string' } },
});

const CONDITIONS = [
  (n) => ({ field: 'id', operator: 'greater_than', value: n }),
  (n) => ({ field: 'title', operator: 'icontains', value: `glass ${n}` }),
  (n) => ({ field: 'total', operator: 'between', value: [n, `${n + 1}.50`] }),
  (n) => ({ field: 'customer.name', operator: 'any_of', value: [`a${n}`, `b${n}`, null] }),
  (n) => ({ field: 'placed_at', operator: 'within', value: { unit: 'day', last: n + 1 } }),
];
const SIZES = [500, 5000];
const ROUNDS = 5;

/** Conditions in `or` groups of ten, or all in the root. */
function formOf(size, grouped = true) {
  const conditions = Array.from({ length: size }, (_, n) => ({ id: `p${n}`, ...CONDITIONS[n % CONDITIONS.length](n) }));
  const groups = Array.from({ length: size / 10 }, (_, n) => ({
    operator: 'or',
    components: conditions.slice(n * 10, n * 10 + 10),
  }));
  return createFilterForm(order, { params: { components: grouped ? groups : conditions } });
}

const expressionOf = (form) => unwrap(toFilterExpression(form));

// Each task has an untimed step that prepares its input.
const TASKS = {
  'Load and check params': [toParams, (params) => expressionOf(createFilterForm(order, { params }))],
  'Load and check a link': [
    (form) => String(toSearchParams(form)),
    (link) => expressionOf(fromSearchParams(order, link)),
  ],
  'Parse text': [(form) => unwrap(toFilterText(form)), (text) => unwrap(parseFilterText(order, text))],
  'Parse a map': [
    (form) => ({ or: form.root.components.flatMap((group) => group.components).map(toMapEntry) }),
    (map) => unwrap(parseFilterMap(order, map)),
  ],
  'Print text': [expressionOf, (filter) => unwrap(toFilterText(filter))],
  'Print a link': [(form) => form, (form) => String(toSearchParams(form))],
  'Write a map': [expressionOf, (filter) => unwrap(toFilterMap(filter))],
  'Compile a row test': [expressionOf, (filter) => unwrap(compileFilter(filter))],
};

function toMapEntry({ path, field, operator, value }) {
  return [...path, field].reduceRight((inner, name) => ({ [name]: inner }), { [operator]: value });
}

/** Processor time, so that other work on the machine disturbs it less. It includes garbage collection. */
function milliseconds(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Every size handles the same number of conditions in a round. */
function measure(run, input, size) {
  const repeats = SIZES.at(-1) / size;
  globalThis.gc?.();
  return milliseconds(() => Array.from({ length: repeats }, () => run(input))) / repeats;
}

const forms = SIZES.map((size) => formOf(size));
const scaling = Object.entries(TASKS).map(([name, [prepare, run]]) => {
  const inputs = forms.map(prepare);
  const rounds = Array.from({ length: ROUNDS }, () => SIZES.map((size, index) => measure(run, inputs[index], size)));
  return [name, SIZES.map((_, index) => median(rounds.map((round) => round[index])))];
});

/** What a keystroke costs: the edit, finding the component again, and the query. */
function editTime(grouped) {
  const store = createFilterStore(formOf(1000, grouped));
  let count = 0;
  const edit = () => {
    const id = `p${(++count * 35) % 1000}`;
    store.updatePredicate(id, { value: -count });
    store.getComponent(id);
    unwrap(toQuery(store.getForm()));
  };
  return median(Array.from({ length: ROUNDS }, () => milliseconds(() => Array.from({ length: 200 }, edit)) / 200));
}

report(
  'core',
  ['Task (ms)', ...SIZES.map((size) => `${fmt(size)} conditions`)],
  scaling.map(([name, times]) => [name, ...times.map(fmt)]),
);
checkTargets('core-targets', [
  ...scaling.map(([name, [small, large]]) => ({
    what: `${name}: cost of 10 times the conditions`,
    measured: large / small,
    most: 15,
  })),
  { what: 'One edit among 1,000 conditions in groups of ten (ms)', measured: editTime(true), most: 0.5 },
  { what: 'One edit among 1,000 conditions in one group (ms)', measured: editTime(false), most: 0.5 },
]);
