// What a filter offers, and the errors of what goes beyond that.
import { beyondCapabilities, jsonEquals } from '@filterform/core/internal';
import type { Capabilities, FilterError, FilterForm, FilterStore } from 'filterform';
import { createCell, type Watchable } from './cell';
import type { FilterSettings } from './filter';

function limitsShape({ groups, or, negation, repeatedFields, empty }: Capabilities): boolean {
  return [groups, or, negation, repeatedFields, empty].includes(false);
}

/** The option over the source's own, with what a limit on the filter's shape implies: a formula can say anything. */
export function capabilitiesOf(
  option: Capabilities | undefined,
  ofSource: Capabilities | undefined,
): Pick<FilterSettings, 'capabilities' | 'checksCapabilities'> {
  const given = { ...ofSource, ...option };
  if (!limitsShape(given)) return { capabilities: given, checksCapabilities: !!option };
  const scopes = given.groups === false ? [] : given.negation === false ? (['some'] as const) : undefined;
  return { capabilities: { formulas: false, scopes, ...given }, checksCapabilities: true };
}

const NO_EXCESS: readonly FilterError[] = [];

/** The errors of conditions that go beyond the capabilities. It gives `before` again while they are the same. */
export function excessOf(
  form: Pick<FilterForm, 'resource' | 'root'>,
  { capabilities, checksCapabilities }: FilterSettings,
  before = NO_EXCESS,
): readonly FilterError[] {
  const errors = checksCapabilities ? beyondCapabilities(form, capabilities) : NO_EXCESS;
  return jsonEquals(errors, before) ? before : errors;
}

/** Follows the form being edited. One condition's error can depend on another, as with two on one field. */
export function watchExcess(
  store: FilterStore,
  settings: Watchable<FilterSettings>,
): Watchable<readonly FilterError[]> {
  const excess = createCell(excessOf(store.getForm(), settings.get()));
  const update = (): void => excess.set(excessOf(store.getForm(), settings.get(), excess.get()));
  store.subscribe(update);
  settings.subscribe(update);
  return excess;
}
