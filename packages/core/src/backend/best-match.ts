// The sort `_match` as ordinary sort keys, so that whatever can sort by a computed value ranks a search alike.
import type { Context } from '../base/context';
import { escapeLike } from '../expression/derived';
import { toExecutable, type SortKey } from '../expression/executable';
import { call, join, literal, type Node, type Ref } from '../expression/node';
import { resolveName } from '../expression/reference';
import type { Resource } from '../model/resource';
import { searchFields, searchTerms, throughScope } from '../query/query';
import { INTEGER, STRING } from '../values/families';

/** Later terms must still occur, but do not rank. Each term that ranks tests every search field twice. */
const MOST_RANKED_TERMS = 6;

const computed = (name: string, ...args: Node[]): Node => ({ kind: 'call', name, args, type: INTEGER });

function anyIsLike(fields: readonly Ref[], pattern: string): Node {
  const tests = fields.map((field) => throughScope(field, (ref) => call('ilike', [ref, literal(pattern, STRING)])));
  return join('or', tests);
}

/** Lowest when a field is the text, next when one starts with it. In each case the first field beats the others. */
function rankOf(fields: readonly Ref[], text: string): Node {
  const groups = [fields.slice(0, 1), fields.slice(1)].filter((group) => group.length > 0);
  const exact = escapeLike(text);
  const tiers = [exact, `${exact}%`].flatMap((pattern) => groups.map((group) => anyIsLike(group, pattern)));
  return tiers.reduceRight(
    (otherwise, tier, rank) => computed('if', tier, literal(rank, INTEGER), otherwise),
    literal(tiers.length, INTEGER),
  );
}

/** Ranks by the search as a whole, and then by its terms together. Without a search there are no keys. */
export function bestMatchKeys(resource: Resource, search: string, context: Context): SortKey[] {
  const terms = searchTerms(search).slice(0, MOST_RANKED_TERMS);
  if (!terms.length) return [];
  const fields = searchFields(resource).map((name) => resolveName({ resource, trusted: true }, name));
  const ranks = [rankOf(fields, search.trim().replace(/\s+/g, ' '))];
  if (terms.length > 1)
    ranks.push(terms.map((term) => rankOf(fields, term)).reduce((sum, rank) => computed('plus', sum, rank)));
  return ranks.map((rank) => ({
    value: toExecutable(resource, rank, context),
    direction: 'asc',
    nils: 'last',
    ofSearch: true,
  }));
}
