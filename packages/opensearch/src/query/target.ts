// OpenSearch's query language as a target of `writeFilter`.
import type { Json, ValueType } from 'filterform';
import {
  refuse,
  spellPattern,
  type FilterTarget,
  type PatternSyntax,
  type PatternTest,
  type StoredField,
  type TextTest,
} from 'filterform/backend';
import { NAME, overLimit, shownName } from '../base/failure';
import { exceedsBytes } from '../base/json';
import { codecOf, LONG_RANGE, LOWER, type Term } from '../storage/codecs';
import {
  LONGEST_WHOLE_LIST,
  pathOf,
  sizeColumn,
  valueColumn,
  wholeColumn,
  wholeTerm,
  witnessColumn,
  type Column,
} from '../storage/columns';
import { all, any, exists, leaf, not, some, type Clause } from './clauses';

/** `index.max_terms_count`. */
const MOST_TERMS = 65_536;

/** The engine makes an automaton of a pattern or of a bound on text, and gives up on long ones. */
const MOST_PATTERN_BYTES = 500;

const WILDCARDS: PatternSyntax = {
  escape: (text) => text.replace(/[*?\\]/g, '\\$&'),
  anyCharacter: '?',
  anyText: '*',
};

export function columnOf(field: StoredField): Column {
  return valueColumn(pathOf(field), field.type) ?? refuse(NAME, `read the values of ${shownName(field.attribute)}`);
}

const isCaseless = (type: ValueType): boolean => (type.items ?? type).type === 'ci_string';

/** The field by which values are equal, ordered and counted. */
export function comparedName(field: StoredField, ignoreCase = isCaseless(field.type)): string {
  const { name } = columnOf(field);
  return ignoreCase ? `${name}.${LOWER}` : name;
}

function withinPatternLimit<T extends Term>(term: T): T {
  if (typeof term === 'string' && exceedsBytes(term, MOST_PATTERN_BYTES))
    overLimit('bytes of text to look for', MOST_PATTERN_BYTES);
  return term;
}

const hasValue = (field: StoredField): Clause => exists(witnessColumn(pathOf(field), field.type));

/** `must_not` alone would keep the rows without a value. */
const answering = (field: StoredField, holds: boolean, test: Clause): Clause =>
  holds ? test : not(test, hasValue(field));

export function isAmong(field: StoredField, values: readonly Json[], holds = true): Clause {
  if (values.length > MOST_TERMS) overLimit('list values', MOST_TERMS);
  const { codec } = columnOf(field);
  const [name, terms] = [comparedName(field), values.map((value) => codec.encode(value))];
  return answering(field, holds, terms.length > 1 ? leaf('terms', name, terms) : leaf('term', name, terms[0] as Term));
}

export function matches(field: StoredField, test: TextTest | PatternTest, holds = true): Clause {
  const name = comparedName(field, test.ignoreCase || isCaseless(field.type));
  if ('at' in test && test.at === 'whole') return answering(field, holds, leaf('term', name, test.value));
  const clause =
    'at' in test && test.at === 'start'
      ? leaf('prefix', name, withinPatternLimit(test.value))
      : leaf('wildcard', name, withinPatternLimit(spellPattern(test, WILDCARDS)));
  return answering(field, holds, clause);
}

function equalsList(field: StoredField, value: Json, holds: boolean): Clause {
  const [path, items, list] = [pathOf(field), field.type.items as ValueType, value as readonly Json[]];
  if (!list.length) return answering(field, holds, leaf('term', sizeColumn(path).name, 0));
  if (!codecOf(items)) refuse(NAME, `compare the whole of ${shownName(field.attribute)}`);
  const term = wholeTerm(items, list);
  if (term.length > LONGEST_WHOLE_LIST) overLimit('characters in a list to compare', LONGEST_WHOLE_LIST);
  return answering(field, holds, leaf('term', wholeColumn(path).name, term));
}

export const target: FilterTarget<Clause> = {
  name: NAME,
  innerFields: true,
  foldsCase: true,
  all,
  any,
  missing: (field, isMissing) => (isMissing ? not(hasValue(field)) : hasValue(field)),
  precision: ({ type }) => ((type.items ?? type).type === 'integer' ? LONG_RANGE : undefined),
  supports(test, type) {
    if (test === 'equals') return type.type === 'array';
    // A custom type's order is a function that only JavaScript can run.
    return test !== 'compare' || !(type.custom ?? type.type === 'custom');
  },
  tests: {
    oneOf: isAmong,
    hasAny: isAmong,
    text: matches,
    pattern: matches,
    equals: equalsList,
    compare: (field, { operator, value }) =>
      leaf('range', comparedName(field), { [operator]: withinPatternLimit(columnOf(field).codec.encode(value)) }),
  },
  related: (step, quantifier, where) => (quantifier === 'some' ? some(step, where) : not(some(step, where))),
};
