// The field picker on a schema of 5,000 fields: the work behind each key, without React or a source.
import { defineSchema } from 'filterform';
import { createOfferSearch, createPickerSearch, TOP_FIELD_ENTRY } from 'filterform/headless';
import { checkTargets, fmt, median, quantile, report, rng } from './lib.mjs';

const FIELDS = 5000;
const ROUNDS = 5;
const NOUNS = 'engine wing cabin fuel pilot runway tower cargo radar brake rotor valve'.split(' ');
const TYPES = ['integer', 'string', 'date', 'boolean', 'decimal', 'enum'];

const random = rng(5);
const pick = (items) => items[Math.floor(random() * items.length)];
const madeUpWord = () => Array.from({ length: 3 }, () => pick('bdfgklmnprstv') + pick('aeiou')).join('');
const attributes = {
  speed: { type: 'integer', format: { unit: 'kt' } },
  cost: { type: 'integer', format: { currency: 'USD' } },
  time_of_day: { type: 'enum', values: ['Dawn', 'Day', 'Dusk', 'Night'] },
  state: { type: 'enum', values: ['California', 'Ohio', 'Texas'] },
};
for (let index = Object.keys(attributes).length; index < FIELDS; index++) {
  const type = TYPES[index % TYPES.length];
  const values = type === 'enum' ? { values: [...new Set(['Open', ...Array.from({ length: 7 }, madeUpWord)])] } : {};
  attributes[`${pick(NOUNS)}_${madeUpWord()}_${index}`] = { type, ...values };
}
const tree = { resource: defineSchema({ row: { attributes } }).row, capabilities: {}, allowsScopes: true };
const options = { locale: 'en-US', context: { timeZone: 'UTC' }, usesSearch: true };

const TEXTS = [
  'night, texas or california, in 1999, over $10,000',
  'engine open',
  'sped > 120',
  'no speed',
  'last week',
];

/** The processor's milliseconds that each key takes in a picker that has just opened. The first builds the indexes. */
function typeInNewPicker(text) {
  const fields = createPickerSearch(TOP_FIELD_ENTRY, tree);
  const offers = createOfferSearch(TOP_FIELD_ENTRY, tree, options);
  const times = Array.from(text, (_, index) => {
    const started = process.cpuUsage();
    fields(text.slice(0, index + 1));
    offers.find(text.slice(0, index + 1));
    const { user, system } = process.cpuUsage(started);
    return (user + system) / 1000;
  });
  if (!offers.find(text)[0]?.named.length) throw new Error(`"${text}" was not understood, so nothing was measured.`);
  return times;
}

const runs = TEXTS.map((text) => Array.from({ length: ROUNDS }, () => typeInNewPicker(text)));
const firstKeys = (rounds) => rounds.map(([first]) => first);
const laterKeys = (rounds) => rounds.flatMap((times) => times.slice(1));
report(
  'picker',
  ['Typed', 'First key (ms)', 'Later keys, median (ms)', 'Later keys, 95th percentile (ms)'],
  runs.map((rounds, index) => [
    TEXTS[index],
    fmt(median(firstKeys(rounds))),
    fmt(median(laterKeys(rounds))),
    fmt(quantile(laterKeys(rounds), 0.95)),
  ]),
);
checkTargets('picker-targets', [
  { what: 'first key, median (ms)', measured: median(firstKeys(runs.flat())), most: 100 },
  { what: 'later keys, 95th percentile (ms)', measured: quantile(laterKeys(runs.flat()), 0.95), most: 16 },
]);
