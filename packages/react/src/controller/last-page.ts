// Where to go when the rows of the reader's page have gone.
import type { FilterForm, Query } from 'filterform';

/**
 * The page to show in place of one that came back empty, or undefined if it is right to be empty. Without a count
 * there is only guessing: first the page before, and if the source has `justTurnedBack` to no avail, the first.
 */
export function pageInPlaceOf(
  { page }: Query,
  count: number | undefined,
  justTurnedBack: boolean,
): FilterForm['page'] | undefined {
  const { limit = 0, offset = 0, after } = page ?? {};
  if (!limit) return undefined;
  // A cursor says nothing about the pages before it.
  if (after !== undefined) return {};
  if (!offset || (count !== undefined && count > offset)) return undefined;
  if (count === undefined && justTurnedBack) return {};
  const pagesBack = count === undefined ? 1 : Math.ceil((offset - count + 1) / limit);
  const earlier = offset - pagesBack * limit;
  return earlier > 0 ? { offset: earlier } : {};
}
