import {
  createFilterForm,
  formErrors,
  fromSearchParams,
  parseFilterText,
  toFilterExpression,
  unwrap,
  type Component,
  type Context,
  type ErrorCode,
  type Expression,
  type FilterError,
  type FilterForm,
  type Json,
  type Predicate,
  type Resource,
  type Result,
} from 'filterform';
import { createMemorySource, type MemoryData } from 'filterform/memory';
import { parcel, records } from '../../../fixtures/parcels';

/** `SEEDS=20 npm test` runs twenty times as many random cases. */
export function seeds(count: number): number[] {
  return Array.from({ length: count * Number(process.env.SEEDS ?? 1) }, (_, seed) => seed);
}

type Filter = FilterForm | Expression;

/** Gives a function that lists the ids which a filter selects from `data`. */
export function selector(
  resource: Resource,
  data: MemoryData,
): (filter: Filter, context?: Context) => Promise<unknown[]> {
  const source = createMemorySource(resource, data);
  return async (filter, context) => {
    const { rows } = await source.read(
      { filter: 'sort' in filter ? unwrap(toFilterExpression(filter)) : filter },
      context,
    );
    return rows.map(({ id }) => id);
  };
}

export const selectParcels = selector(parcel, records);

export const parse = (text: string, resource: Resource = parcel): Expression => unwrap(parseFilterText(resource, text));

/** The form that a link with this text opens, valid or not. */
export const formOf = (text: string, resource: Resource = parcel): FilterForm =>
  fromSearchParams(resource, { filter: text });

export const load = (params: unknown, resource: Resource = parcel): FilterForm =>
  createFilterForm(resource, { params });

export const errorOf = (result: Result<unknown>): FilterError | undefined => (result.ok ? undefined : result.errors[0]);

export const codesOf = (form: FilterForm): ErrorCode[] => formErrors(form).map(({ code }) => code);

export const firstOf = (form: FilterForm): Predicate => form.root.components[0] as Predicate;

export const viaJson = (value: unknown): Json => JSON.parse(JSON.stringify(value)) as Json;

/** What a person sees of a component: all but its ids. */
export function chips(component: Component): unknown {
  return {
    ...component,
    id: undefined,
    ...(component.kind === 'group' && { components: component.components.map(chips) }),
  };
}
