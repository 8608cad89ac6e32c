'use client';
// What the hooks for a condition's field, operator and member share.
import { english, overlay } from '@filterform/core/internal';
import { ENGLISH_CHOICES, outlineOf, type PredicateOutline } from '@filterform/headless/internal';
import type { Resource } from 'filterform';
import {
  asCondition,
  operatorChoiceLabel,
  describeField,
  type OperatorChoiceLabelOptions,
  type OperatorChoiceMessages,
  type EditingContext,
  type FieldInfo,
  type OperatorChoice,
} from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useFilterSettings } from '../form/use-filter-state';
import { useComponentSlice } from './use-component-slice';

export interface Condition extends EditingContext {
  /** Its `locked` counts the groups around it. */
  readonly outline: PredicateOutline & { readonly resource: Resource | undefined; readonly active: boolean };
  readonly field: FieldInfo;
  readonly choices: OperatorChoiceMessages;
  readonly labelOf: (choice: OperatorChoice) => string;
}

/** Undefined unless `id` is a predicate's, or that of a scope around just one. Typing a value does not render it again. */
export function useCondition(filter: Filter, id: string): Condition | undefined {
  const { capabilities, messages } = useFilterSettings(filter);
  const outline = useComponentSlice(filter, id, (component, around) => {
    const predicate = asCondition(component);
    if (!predicate) return undefined;
    return {
      ...outlineOf(filter.resource, predicate),
      resource: around.resource,
      locked: around.locked || predicate.locked,
      active: around.enabled && predicate.enabled,
    };
  });
  if (!outline) return undefined;
  const field = describeField(outline.resource, outline);
  const choices = overlay(ENGLISH_CHOICES, (messages?.conditions as { operators?: object } | undefined)?.operators);
  const wording: OperatorChoiceLabelOptions = {
    resource: filter.resource,
    field,
    isPlural: outline.isPlural,
    choices,
    sentence: overlay(english, messages?.sentence),
  };
  return { filter, capabilities, outline, field, choices, labelOf: (choice) => operatorChoiceLabel(choice, wording) };
}
