// A question typed into a search box, such as "capitals in africa", read as conditions. It loads when a search finds nothing.
import { compact, overlay, english } from '@filterform/core/internal';
import { canQuantify, ENGLISH_CHOICES, ENGLISH_OFFERS, offerOption, tryOffer } from '@filterform/headless/internal';
import { createFilterStore, toQuery, type FilterForm, type Query } from 'filterform';
import {
  createOfferSearch,
  DEFAULT_MAX_DEPTH,
  takeOffer,
  TOP_FIELD_ENTRY,
  type FoundOffer,
  type Offer,
} from 'filterform/headless';
import type { FilterSettings } from '../controller/filter';

/** Conditions to put in the place of a search. */
export interface SearchReading {
  /** The conditions in words, with whatever is still searched for. */
  readonly label: string;
  readonly count: number;
  readonly offer: Offer;
}

const WORDING = { offers: ENGLISH_OFFERS, operators: ENGLISH_CHOICES };

/** The likeliest reading, if it gives rows. Words that are no condition stay in the search, unless that leaves no row. */
export async function readSearch(
  form: FilterForm,
  settings: FilterSettings,
  countOf: (query: Query) => Promise<number>,
): Promise<SearchReading | undefined> {
  const { locale, context, messages, capabilities, base } = settings;
  const { resource, root } = form;
  if (root.operator !== 'and' || root.negated || root.locked) return undefined;
  const tree = { resource, capabilities, allowsScopes: canQuantify(capabilities, 'some') };
  const place = { id: root.id, add: true };
  const search = createOfferSearch(TOP_FIELD_ENTRY, tree, { locale, context, messages, usesSearch: true });
  const best = search.find(form.search).find(({ named, text, sure }) => named.length && (sure || text));
  if (!best || !tryOffer(form, { capabilities, maxDepth: DEFAULT_MAX_DEPTH }, place, best.offer)) return undefined;

  const bare: FoundOffer = { offer: { conditions: best.named }, named: best.named, sure: true };
  for (const found of best.text ? [best, bare] : [best]) {
    const trial = createFilterStore({ ...form, search: '' });
    takeOffer({ filter: trial, capabilities }, place, found.offer);
    const query = toQuery(trial.getForm());
    const count =
      query.ok && (await countOf(compact({ base, search: query.value.search, filter: query.value.filter })));
    if (!count) continue;
    const { offers, operators: choices } = overlay(WORDING, messages?.conditions);
    const format = { locale, timeZone: context.timeZone, messages: overlay(english, messages?.sentence) };
    const { labels } = offerOption({ ...format, resource, found: [], offers, choices }, found, false);
    return { label: labels.join(), count, offer: found.offer };
  }
  return undefined;
}
