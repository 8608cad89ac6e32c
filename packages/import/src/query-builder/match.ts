// Reads a rule with a match mode: "some", "all" or "none" of a list's items, or of some related records.

import { attempt, fail, PLAIN, quote, resolveName, resolvePath } from '@filterform/core/internal';
import type { Component, Group, Quantifier, Resource } from 'filterform';
import { asList, asRecord, type RawObject } from '../input/shape';
import { toList } from './operators';
import { readRule, type RuleReader } from './rule';

export const group = (operator: Group['operator'], components: readonly Component[], rest?: Partial<Group>): Group => ({
  kind: 'group',
  id: '',
  ...PLAIN,
  operator,
  components,
  ...rest,
});

/** By mode and threshold, in lower case. Any other count needs an aggregate. */
const QUANTIFIERS = new Map<string, Quantifier>([
  ['some', 'some'],
  ['none', 'none'],
  ['all', 'every'],
  ['atleast 1', 'some'],
  ['atmost 0', 'none'],
  ['exactly 0', 'none'],
]);

function quantifierOf({ mode, threshold }: RawObject): Quantifier {
  const name = String(mode).toLowerCase();
  const counted = typeof threshold === 'number' ? `${name} ${threshold}` : name;
  return (
    QUANTIFIERS.get(name) ??
    QUANTIFIERS.get(counted) ??
    fail('unsupported', `The saved match ${quote(counted)} counts items. Filter by a count in its place.`, {
      culprit: mode,
    })
  );
}

/** Of a list of plain values, a filter can ask only whether it holds any of some values. */
function readItems(reader: RuleReader, field: string, quantifier: Quantifier, inner: RawObject): Component {
  const rules = asList(inner.rules).filter((rule) => rule !== 'or');
  const isChoice = ({ operator, field: item, muted, lhs, match, valueSource = 'value' }: RawObject): boolean =>
    (operator === '=' || operator === 'in') && !item && !muted && !lhs && !match && valueSource === 'value';
  const isAnyOf = rules.length === 1 || (inner.combinator ?? 'or') === 'or';
  if (quantifier === 'every' || inner.not || inner.muted || !isAnyOf || !rules.map(asRecord).every(isChoice))
    fail('unsupported', `The items of ${quote(field)} can be tested only for being among some values.`, { field });
  const lists = rules.map(asRecord).map(({ operator, value }) => (operator === '=' ? [value] : toList(value)));
  const operators = { choice: quantifier === 'some' ? 'any_of' : 'not_in' };
  const value = lists.every((list) => list.length) ? lists.flat() : [];
  return readRule({ ...reader, operators }, { field, operator: 'choice', value });
}

/** `readInner` reads the rule's own group as conditions on another resource. */
export function readMatch(
  reader: RuleReader,
  rule: RawObject,
  readInner: (resource: Resource) => Component[],
): Component {
  const { resource } = reader;
  const field = String(rule.field);
  const quantifier = quantifierOf(asRecord(rule.match));
  const path = field.split('.');
  const steps = attempt(() => resolvePath({ resource }, path));
  const last = steps.ok ? steps.value.at(-1) : undefined;
  if (!last) {
    if (resolveName({ resource }, field).type.items) return readItems(reader, field, quantifier, asRecord(rule.value));
    fail('invalid_path', `${quote(field)} is neither a list nor a relationship. Write this condition again.`, {
      field,
    });
  }
  const inside = readInner(last.destination);
  const some = group('and', [], { scope: { path, quantifier: 'some' } });
  if (quantifier !== 'every') return group('and', inside, { scope: { path, quantifier } });
  // "Every" holds where there are no records, and react-querybuilder's "all" does not.
  return inside.length ? group('and', [some, group('and', inside, { scope: { path, quantifier } })]) : some;
}
