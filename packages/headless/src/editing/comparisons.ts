// A condition whose value is another field. It is stored as a formula, such as `repair_cost > other_cost`.
import {
  isDated,
  isNumeric,
  isText,
  own,
  printName,
  tokenizeText,
  toTarget,
  type Token,
} from '@filterform/core/internal';
import { parseFilterText, type Capabilities, type Predicate, type Resource, type Target } from 'filterform';
import { describeField, namesOf, pickTarget } from '../fields/field-info';
import { childrenOf, isRelationship, opens, targetKey, TOP_FIELD_ENTRY, type FieldEntry } from '../fields/field-tree';
import { positionOf, type EditableFilter } from './editing';

const SYMBOLS = {
  eq: '==',
  not_eq: '!=',
  greater_than: '>',
  greater_than_or_equal: '>=',
  less_than: '<',
  less_than_or_equal: '<=',
} as const;

/** Two fields of one row, compared. */
export interface FieldComparison {
  readonly left: Target;
  readonly operator: keyof typeof SYMBOLS;
  readonly right: Target;
}

type Comparator = FieldComparison['operator'];

const COMPARATORS = Object.keys(SYMBOLS) as Comparator[];

/** What a predicate's operator becomes when its value is a field. */
const COUNTERPARTS: Readonly<Record<string, Comparator>> = {
  is_not: 'not_eq',
  before: 'less_than',
  after: 'greater_than',
  on_or_before: 'less_than_or_equal',
  on_or_after: 'greater_than_or_equal',
};

/** How many relationships or values deep the other field is looked for. */
const DEEPEST = 2;

/** Fields of one family can be compared. One that needs arguments, or that has several values for a row, has none. */
function familyOf(resource: Resource | undefined, target: Target): 'number' | 'date' | 'text' | undefined {
  const { ref, isRecord } = describeField(resource, target);
  if (!ref || isRecord || ref.field.arguments?.size || ref.path.some(({ many }) => many)) return undefined;
  if (ref.type.values || namesOf(target).some((name) => typeof name === 'number')) return undefined;
  if (isNumeric(ref.type)) return 'number';
  if (isDated(ref.type)) return 'date';
  return isText(ref.type) ? 'text' : undefined;
}

/** A field as the text language writes it. */
export function spellTarget(target: Target): string {
  return namesOf(target).map(String).map(printName).join('.');
}

/** The formula that stores a comparison. */
export function comparisonText({ left, operator, right }: FieldComparison): string {
  return `${spellTarget(left)} ${SYMBOLS[operator]} ${spellTarget(right)}`;
}

/** The field that tokens name, if they are just names with dots between them. */
function targetOf(resource: Resource | undefined, tokens: readonly Token[]): Target | undefined {
  const names = tokens.filter((_, index) => index % 2 === 0);
  const isName = ({ kind, text }: Token): boolean =>
    kind === 'quoted' ? !text.includes('.') : kind === 'name' && printName(text) === text;
  const isDotted = tokens.every(({ kind, text }, index) => index % 2 === 0 || (kind === 'symbol' && text === '.'));
  if (tokens.length % 2 === 0 || !isDotted || !names.every(isName)) return undefined;
  const target = toTarget(resource, { field: names.map(({ text }) => text).join('.') });
  return familyOf(resource, target) && target;
}

/** A formula's text as a comparison, if it is nothing more than one. */
export function comparisonOf(resource: Resource | undefined, text: string): FieldComparison | undefined {
  const tokens = tokenizeText(text).slice(0, -1);
  const at = tokens.findIndex((token) => token.kind === 'symbol' && token.text !== '.');
  const operator = COMPARATORS.find((name) => SYMBOLS[name] === tokens[at]?.text);
  const left = operator && targetOf(resource, tokens.slice(0, at));
  if (!operator || !left) return undefined;
  const right = targetOf(resource, tokens.slice(at + 1));
  return right && { left, operator, right };
}

/** The operators that can stand between a field and another. */
export function comparisonOperators(resource: Resource, left: Target): Comparator[] {
  const candidates = familyOf(resource, left) === 'text' ? COMPARATORS.slice(0, 2) : COMPARATORS;
  return candidates.filter((operator) => parseFilterText(resource, comparisonText({ left, operator, right: left })).ok);
}

/** The fields that one can be compared with, the nearest first. Empty if the source runs no formulas. */
export function comparableFields(resource: Resource, target: Target, capabilities: Capabilities): FieldEntry[] {
  const family = familyOf(resource, target);
  if (!family || capabilities.formulas === false) return [];
  const tree = { resource, capabilities, allowsScopes: false };
  const entries = childrenOf(TOP_FIELD_ENTRY, tree);
  for (const entry of entries) if (entry.labels.length <= DEEPEST) entries.push(...childrenOf(entry, tree));
  return entries.filter(
    (entry) =>
      !isRelationship(entry.part) &&
      !opens(entry, tree) &&
      familyOf(resource, entry.target) === family &&
      targetKey(entry.target) !== targetKey(target),
  );
}

/** Puts what `add` makes in a component's place, with its flags, as one undo step. */
function replace(filter: EditableFilter, id: string, add: (place: object) => string): string {
  const { parent, index } = positionOf(filter, id);
  const { negated, enabled } = parent.components[index] ?? {};
  return filter.batch(() => {
    const added = add({ to: parent.id, index, negated, enabled });
    filter.removeComponent(id);
    return added;
  });
}

/** Turns a predicate into a comparison with the field `right`. Returns the formula's id. */
export function compareWithField(filter: EditableFilter, id: string, right: Target): string {
  const predicate = filter.getComponent(id) as Predicate;
  const operator = COMPARATORS.find((name) => name === predicate.operator) ?? own(COUNTERPARTS, predicate.operator);
  const text = comparisonText({ left: pickTarget(predicate), operator: operator ?? 'eq', right });
  return replace(filter, id, (place) => filter.addFormula({ ...place, text }));
}

/** Turns a comparison's formula back into a predicate that waits for its value. Returns the predicate's id. */
export function compareWithValue(filter: EditableFilter, id: string, { left, operator }: FieldComparison): string {
  return replace(filter, id, (place) => filter.addPredicate({ ...place, ...left, operator }));
}
