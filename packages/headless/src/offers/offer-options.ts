// Offers as rows of a field picker: their words, their counts, and their places among the fields.
import { formatOperand, isDated, isList, isNumeric, jsonEquals, type FormatOptions } from '@filterform/core/internal';
import type { Json, Resource } from 'filterform';
import { describeField, joinLabels, pathLabel, type FieldInfo } from '../fields/field-info';
import { targetKey } from '../fields/field-tree';
import type { FieldPickerOption } from '../fields/picker-options';
import {
  choiceOf,
  ENGLISH_CHOICES,
  operatorChoiceLabel,
  type OperatorChoiceMessages,
} from '../operators/operator-choices';
import type { FoundValues } from './catalog';
import { listingOf, quantified, scopePathOf, type Offer, type OfferedCondition } from './offer';
import type { FoundOffer } from './offer-search';

/** The words of an offer's row. */
export interface OfferMessages {
  readonly and: string;
  readonly or: string;
  /** Before related records. */
  readonly some: string;
  readonly none: string;
  readonly searchFor: (text: string) => string;
}

export const ENGLISH_OFFERS: OfferMessages = {
  and: 'and',
  or: 'or',
  some: 'Any',
  none: 'No',
  searchFor: (text) => `Search for “${text}”`,
};

/** One condition of an offer, in words. A part that it does not have is empty. */
export interface OfferLine {
  /** "And" or "or", on every line but the first. */
  readonly joiner: string;
  readonly quantifier: string;
  readonly field: FieldInfo;
  readonly operator: string;
  readonly value: string;
}

/** Finished conditions, or a search, that the typed text could mean. */
export interface OfferOption {
  readonly kind: 'offer';
  readonly key: string;
  /** The whole row as one text. */
  readonly labels: readonly string[];
  readonly choice: Offer;
  readonly lines: readonly OfferLine[];
  /** Says which words are searched for, if any are. */
  readonly searchLabel: string | undefined;
  /** How many rows have the value, among those that the other conditions leave. */
  readonly count: number | undefined;
  /** A value will join a condition that is already there. */
  readonly merges: boolean;
  /** It rests on a guess at a typing mistake, or leaves words to be searched for. */
  readonly loose: boolean;
}

/** A row of a field picker. A `branch` is opened, and every other kind has a `choice` to make. */
export type PickerOption = FieldPickerOption | OfferOption;

export interface OfferWording extends FormatOptions {
  readonly resource: Resource;
  readonly found: readonly FoundValues[];
  readonly offers: OfferMessages;
  readonly choices?: OperatorChoiceMessages;
}

function foundValue(
  { found }: OfferWording,
  condition: OfferedCondition,
  value: Json,
): FoundValues['values'][number] | undefined {
  const lists = found.filter(({ target }) => targetKey(target) === targetKey(condition));
  return lists.flatMap(({ values }) => values).find((each) => jsonEquals(each.value, value));
}

function lineOf(wording: OfferWording, condition: OfferedCondition, joiner: string): OfferLine {
  const { resource, offers, choices, messages: sentence } = wording;
  const { quantifier, operator: name } = quantified(resource, condition);
  const lead = { joiner, quantifier: quantifier ? offers[quantifier] : '' };
  if (condition.field === undefined) {
    const field = { labels: [pathLabel(resource, condition.path)], isRecord: false };
    return { ...lead, field, operator: '', value: '' };
  }
  const { value = null, other } = condition;
  const field = describeField(resource, condition);
  const isPlural = isList(value) && value.length !== 1;
  const choice = choiceOf(resource, { operator: name, value });
  const operator = operatorChoiceLabel(choice, { resource, field, isPlural, choices, sentence });
  if (other) return { ...lead, field, operator, value: joinLabels(describeField(resource, other).labels) };
  const known = resource.operators.get(name);
  const labelOf = (each: Json): string | undefined => foundValue(wording, condition, each)?.label;
  const shown = known && field.ref ? formatOperand(known, field.ref.type, value, { ...wording, labelOf }) : '';
  // A window's value reads "last 30 days", which has the menu's "last" in it already.
  const isRolling = choice.variant === 'last' || choice.variant === 'next';
  return { ...lead, field, operator: isRolling ? (choices ?? ENGLISH_CHOICES).rolling : operator, value: shown };
}

/** The condition of an offer that is just some values of one field, which are what a source can count. */
export function countableOf(resource: Resource, { named, text }: FoundOffer): OfferedCondition | undefined {
  const [only, ...others] = named.flat();
  const listing = only && !others.length && !text ? listingOf(resource, only) : undefined;
  if (!only || !listing || listing.excluded) return undefined;
  const { ref, isRecord } = describeField(resource, only);
  // A row with several values would be counted once for each.
  const overlaps = listing.values.length > 1 && (!!ref?.type.items || scopePathOf(resource, only).length > 0);
  const isListed = isRecord || (!!ref && !isNumeric(ref.type) && !isDated(ref.type));
  return isListed && !overlaps ? only : undefined;
}

function countOf(wording: OfferWording, offer: FoundOffer): number | undefined {
  const condition = countableOf(wording.resource, offer);
  if (!condition) return undefined;
  const isComplete = wording.found.some(
    ({ target, complete }) => complete && targetKey(target) === targetKey(condition),
  );
  const counts = [condition.value ?? null].flat().map((value) => {
    const listed = foundValue(wording, condition, value);
    return listed || !isComplete ? listed?.count : 0;
  });
  return counts.every((count) => count !== undefined) ? counts.reduce((sum, count) => sum + count, 0) : undefined;
}

/** An offer as a row. */
export function offerOption(wording: OfferWording, found: FoundOffer, merges: boolean): OfferOption {
  const { offer, named, text, sure } = found;
  const { and, or, searchFor } = wording.offers;
  const lines = named.flatMap((alternatives, index) =>
    alternatives.map((condition, place) => lineOf(wording, condition, place ? or : index ? and : '')),
  );
  const searchLabel = text === undefined ? undefined : searchFor(text);
  const words = lines.flatMap(({ joiner, quantifier, field, operator, value }) => [
    joiner,
    quantifier,
    joinLabels(field.labels),
    operator,
    value,
  ]);
  const label = [words.filter(Boolean).join(' '), searchLabel].filter(Boolean).join(' · ');
  const count = countOf(wording, found);
  const key = `offer ${JSON.stringify(offer)}`;
  return { kind: 'offer', key, labels: [label], choice: offer, lines, searchLabel, count, merges, loose: !sure };
}

/** So many fields may stand before the offers, which would otherwise be out of sight. */
const LEADING_FIELDS = 5;

/** Fields that were named come first, so that a name and Enter gives the field. Guesses and searches come last. */
export function interleave(fields: readonly FieldPickerOption[], offers: readonly OfferOption[]): PickerOption[] {
  if (!offers.length) return [...fields];
  const named = fields.filter(({ loose }) => !loose);
  return [
    ...named.slice(0, LEADING_FIELDS),
    ...offers.filter(({ loose }) => !loose),
    ...named.slice(LEADING_FIELDS),
    ...fields.filter(({ loose }) => loose),
    ...offers.filter(({ loose }) => loose),
  ];
}
