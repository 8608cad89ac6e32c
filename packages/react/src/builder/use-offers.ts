'use client';
// The finished conditions that a field picker offers for its search.
import { countableOf, ENGLISH_CHOICES, ENGLISH_OFFERS, offerOption, tryOffer } from '@filterform/headless/internal';
import { findTrail } from '@filterform/core/internal';
import type { FilterForm } from 'filterform';
import {
  createOfferSearch,
  type FieldEntry,
  type FieldTree,
  type FoundOffer,
  type OfferOption,
  type OfferPlace,
} from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useFormatOptions } from '../facets/use-facet-field';
import { useFilterSettings, useFilterState, useMessages } from '../form/use-filter-state';
import { useSettledText } from '../form/use-settled-text';
import type { Answers, Questions } from './use-found-values';

/** A hook that finds values for a picker. It must be the same one on every render. */
export type Answering = (filter: Filter, place: OfferPlace, questions: Questions | undefined) => Answers;

interface OffersInput extends OfferPlace {
  readonly maxDepth: number;
  readonly hasSearchBox: boolean | undefined;
  readonly tree: FieldTree | undefined;
  readonly level: FieldEntry;
  readonly text: string;
}

interface Offers {
  readonly offers: readonly OfferOption[];
  readonly searching: boolean;
}

const WORDING = { offers: ENGLISH_OFFERS, operators: ENGLISH_CHOICES };
const MOST_OFFERS = 8;

/** A search narrows the whole filter, so it can stand only for a condition that would. */
function narrowsAll({ root }: FilterForm, { id, add }: OfferPlace): boolean {
  const isTopLevel = findTrail(root, id)?.length === (add ? 1 : 2);
  return isTopLevel && root.operator === 'and' && !root.negated && !root.scope;
}

export function useOffers(filter: Filter, input: OffersInput, useAnswers: Answering): Offers {
  const { id, add, maxDepth, hasSearchBox, tree, level, text } = input;
  const { locale, context, messages, capabilities } = useFilterSettings(filter);
  const { messages: sentence, timeZone } = useFormatOptions(filter);
  const wording = useMessages(filter, 'conditions', WORDING);
  const form = useFilterState(filter, (whole) => whole);
  const usesSearch = !!hasSearchBox && capabilities.search !== false && narrowsAll(form, { id, add });
  const search = useMemo(
    () => tree && createOfferSearch(level, tree, { locale, context, messages, usesSearch }),
    [level, tree, locale, context, messages, usesSearch],
  );

  const settled = useSettledText(filter, text.trim() && text);
  const asked = useMemo(() => {
    if (!search || !tree || !settled) return undefined;
    const counted = search
      .find(settled)
      .slice(0, MOST_OFFERS)
      .flatMap((offer) => countableOf(tree.resource, offer) ?? []);
    return { ...search.lookups(), counted, text: search.unknownPart(settled) };
  }, [search, tree, settled]);
  const { found, mayHaveMore, loading } = useAnswers(filter, { id, add }, asked);
  const lookups = mayHaveMore && text.trim() ? search?.lookups() : undefined;
  const searching = !!lookups && lookups.records.length + lookups.texts.length > 0 && (loading || settled !== text);

  const offers = useMemo(() => {
    if (!search || !tree || !findTrail(form.root, id)) return [];
    const words = { locale, timeZone, messages: sentence, offers: wording.offers, choices: wording.operators };
    const toOption = (each: FoundOffer): OfferOption[] => {
      const taken = tryOffer(form, { capabilities, maxDepth }, { id, add }, each.offer);
      return taken ? [offerOption({ ...words, resource: tree.resource, found }, each, taken.merged)] : [];
    };
    // A guess would stand above whatever the source has yet to find, so it waits for the answer.
    const all = search.find(text, found).filter(({ sure }) => sure || !searching);
    const named = all.filter((each) => each.named.length).flatMap(toOption);
    const plain = all.filter((each) => !each.named.length).flatMap(toOption);
    return [...new Map([...named.slice(0, MOST_OFFERS), ...plain].map((option) => [option.key, option])).values()];
  }, [
    search,
    tree,
    form,
    id,
    add,
    text,
    found,
    searching,
    capabilities,
    maxDepth,
    locale,
    timeZone,
    sentence,
    wording,
  ]);
  return { offers, searching };
}
