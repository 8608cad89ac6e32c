// Pure edits of a form's sort, search and page.
import { compact, reuse } from '../base/json';
import type { Resource } from '../model/resource';
import type { Sort } from '../model/sort';
import type { FieldName, SortText } from '../schema/field-names';
import { parseSort } from '../syntax/sort-text';
import type { FilterForm, FormPage, Sorter } from './form';
import { firstPage, numberIn } from './tree';

/** A sort to add. It is ascending by default. */
export interface SorterInput extends Omit<Sort, 'direction'> {
  readonly id?: string;
  readonly direction?: Sort['direction'];
}

/** Makes the compiler check a sorter's field against the resource. */
export interface SorterOf<R extends Resource, Name extends string> {
  readonly field?: FieldName<R, Name>;
}

/** Gives a fresh id to each sorter that has none, or one already used. */
export function toSorters(inputs: readonly SorterInput[]): Sorter[] {
  let last = inputs.reduce((highest, { id = '' }) => Math.max(highest, numberIn(id, 's')), 0);
  const seen = new Set(['']);
  return inputs.map(({ id: given = '', field, direction = 'asc', nils, arguments: args }) => {
    let id = given;
    while (seen.has(id)) {
      last += 1;
      id = `s${last}`;
    }
    seen.add(id);
    return compact({ id, field, direction, nils, arguments: args });
  });
}

/** Replaces the sorters, from a list or from text such as `-weight,label`. */
export function setSort<F extends FilterForm, Text extends string = string, Name extends string = string>(
  form: F,
  sorters: SortText<F['resource'], Text> | readonly (SorterInput & SorterOf<F['resource'], Name>)[],
): F;
export function setSort<F extends FilterForm>(form: F, sorters: string | readonly SorterInput[]): F {
  const sort = reuse(form.sort, toSorters(typeof sorters === 'string' ? parseSort(sorters) : sorters));
  return sort === form.sort ? form : { ...form, sort, page: firstPage(form) };
}

/** Adds a field to the end of the sort, and goes back to the first page. */
export function addSorter<F extends FilterForm, Name extends string = string>(
  form: F,
  sorter: SorterInput & SorterOf<F['resource'], Name>,
): F {
  if (form.sort.some(({ id }) => id === sorter.id))
    throw new Error(`This form already has a sorter with the id "${sorter.id ?? ''}".`);
  return setSort<F>(form, [...form.sort, sorter]);
}

function changeSorter<F extends FilterForm>(form: F, id: string, change: (sorter: Sorter) => Sorter[]): F {
  if (!form.sort.some((sorter) => sorter.id === id))
    throw new Error(`This form has no sorter with the id "${id}". Use an id from form.sort.`);
  return setSort(
    form,
    form.sort.flatMap((sorter) => (sorter.id === id ? change(sorter) : [sorter])),
  );
}

/** Changes a sorter's field, direction or place for nils. An unknown id throws. */
export function updateSorter<F extends FilterForm, Name extends string = string>(
  form: F,
  id: string,
  patch: Partial<Sort> & SorterOf<F['resource'], Name>,
): F;
export function updateSorter<F extends FilterForm>(form: F, id: string, patch: Partial<Sort>): F {
  return changeSorter(form, id, (sorter) => {
    const { field = sorter.field, direction = sorter.direction } = patch;
    return [
      { ...sorter, arguments: field === sorter.field ? sorter.arguments : undefined, ...patch, field, direction },
    ];
  });
}

/** Takes a field out of the sort. An unknown id throws. */
export function removeSorter<F extends FilterForm>(form: F, id: string): F {
  return changeSorter(form, id, () => []);
}

/** Sets the words to look for in the resource's `search` fields, and goes back to the first page. */
export function setSearch<F extends FilterForm>(form: F, search: string): F {
  return search === form.search ? form : { ...form, search, page: firstPage(form) };
}

/** Moves to an offset or a cursor. The limit stays as it is unless one is given. */
export function setPage<F extends FilterForm>(form: F, { offset, after, ...rest }: FormPage): F {
  const page = reuse(form.page, compact({ limit: 'limit' in rest ? rest.limit : form.page.limit, offset, after }));
  return page === form.page ? form : { ...form, page };
}
