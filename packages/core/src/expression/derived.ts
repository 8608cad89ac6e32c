// Rewrites each built-in derived operator as primitive ones. `ranges.ts` has those on ranges and days.
import type { Context } from '../base/context';
import type { DerivedOperatorName } from '../operators/table';
import { call, FALSE, join, literal, logic, not, TRUE, type Literal, type Node } from './node';
import type { Json } from '../base/json';
import { isText, STRING } from '../values/families';
import { rewriteRange } from './ranges';

/** Makes every character of a text literal in a LIKE pattern. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

const isNil = (subject: Node, nil = true): Node => call('is_nil', [subject, nil ? TRUE : FALSE]);

/** A field of the row itself that the schema says always has a value. */
export function isRequired(subject: Node): boolean {
  if (subject.kind !== 'ref') return false;
  return (
    !subject.field.allowNil && subject.field.kind === 'attribute' && subject.path.length + subject.steps.length === 0
  );
}

function orNil(subject: Node, test: Node): Node {
  return isRequired(subject) ? test : logic('or', [test, isNil(subject)]);
}

function isEmpty(subject: Node, empty: boolean): Node {
  const { type } = subject;
  if (!isText(type) && !type.items) return isNil(subject, empty);
  const blank = call(empty ? 'eq' : 'not_eq', [subject, literal(type.items ? [] : '', type)]);
  return logic(empty ? 'or' : 'and', [isNil(subject, empty), blank]);
}

/** `any_of`, `type_in` and `not_in`. A nil member stands for a missing value, or for an empty array. */
function rewriteOptions(subject: Node, options: Literal, wanted: boolean): Node {
  const { items, members } = subject.type;
  const listed = options.value as readonly Json[];
  const values = listed.filter((value) => value !== null);
  const test = call(items ? 'intersects' : members ? 'type_in' : 'in', [subject, literal(values, options.type)]);
  if (values.length === listed.length) return wanted ? test : orNil(subject, not(test));
  const missing = items ? isEmpty(subject, wanted) : isNil(subject, wanted);
  return join(wanted ? 'or' : 'and', values.length ? [wanted ? test : not(test), missing] : [missing]);
}

/** A built-in derived operator in terms of primitive ones. `type_in` without nil is left to the back end. */
export function rewriteDerived(name: DerivedOperatorName, subject: Node, operand: Literal, context: Context): Node {
  const { value } = operand;
  switch (name) {
    case 'any_of':
    case 'type_in':
    case 'not_in':
      return rewriteOptions(subject, operand, name !== 'not_in');
    case 'has_all': {
      const tests = (value as Json[]).map((item) =>
        call('has', [subject, literal(item, operand.type.items ?? STRING)]),
      );
      return tests.length ? join('and', tests) : isNil(subject, false);
    }
    case 'is_not':
      // Not is_distinct_from: Ash turns that into not_eq on a required field, even across a relationship.
      return orNil(subject, call('not_eq', [subject, operand]));
    case 'icontains':
    case 'not_icontains': {
      const test =
        subject.type.type === 'ci_string'
          ? call('contains', [subject, operand])
          : call('ilike', [subject, literal(`%${escapeLike(value as string)}%`, STRING)]);
      return name === 'icontains' ? test : orNil(subject, not(test));
    }
    case 'is_empty':
      return isEmpty(subject, value === true);
    case 'not_between':
      return orNil(subject, rewriteRange(name, subject, value, context));
    default:
      // Only a `RangeOperatorName` fits here, so a new operator without a case does not compile.
      return rewriteRange(name, subject, value, context);
  }
}
