'use client';
// What a chip's menus offer besides operators: an "or", and another field as the value.
import type { Component } from 'filterform';
import { addAlternative, canAddAlternative, comparableFields, setFlags } from 'filterform/headless';
import { useFilterSettings, type PredicateState } from 'filterform/react';
import { useEffect } from 'react';
import type { MenuItem } from '../../primitives/menu';
import { dropIfAbandoned } from '../controls/field-abandoned';
import { useWordedView } from '../deferred-messages';
import type { View } from '../view';
import { preloadComparison } from './formula-chip';

/** The ways out of being disabled and of a "Not" that no operator or match spells. */
export function flagItems(view: View, component: Pick<Component, 'id' | 'enabled' | 'negated'>): MenuItem[] {
  const { text } = view;
  const item = (label: string, icon: MenuItem['icon'], flags: Partial<typeof component>): MenuItem => ({
    label,
    icon,
    section: 'edit',
    onSelect: () => setFlags(view.filter, component.id, flags),
  });
  return [
    ...(component.enabled ? [] : [item(text.enable, 'play', { enabled: true })]),
    ...(component.negated ? [item(text.removeNot, 'not', { negated: false })] : []),
  ];
}

/** "Or…", where the component may have an alternative. */
export function useAlternativeItems(id: string | undefined): MenuItem[] {
  const view = useWordedView();
  const { filter, text, focus, maxDepth } = view;
  const { capabilities } = useFilterSettings(filter);
  if (id === undefined || !canAddAlternative(filter.getForm(), id, capabilities, { maxDepth })) return [];
  const onSelect = (): void => {
    const blank = addAlternative(filter, id);
    focus.request({ id: blank, parts: ['field'], open: true });
    dropIfAbandoned(view, blank);
  };
  return [{ label: text.addAlternative, icon: 'plus', symbol: '|', section: 'edit', onSelect }];
}

/** What an operator menu needs to know of the chip that it is in. */
export interface ChipActions {
  /** The component that the chip stands for. */
  readonly id: string;
  /** Asks for another field as the value. */
  readonly onCompare: () => void;
}

/** What follows the operators in a chip's menu. */
export function useChipItems(
  { resource, target, takesValue }: PredicateState,
  chip: ChipActions | undefined,
): MenuItem[] {
  const { filter, text } = useWordedView();
  const { capabilities } = useFilterSettings(filter);
  const alternative = useAlternativeItems(chip?.id);
  useEffect(preloadComparison, []);
  if (!chip || !takesValue || !resource || !comparableFields(resource, target, capabilities).length) return alternative;
  return [
    { label: text.compareWithField, icon: 'function', section: 'edit', onSelect: chip.onCompare },
    ...alternative,
  ];
}
