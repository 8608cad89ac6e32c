import type {
  Component,
  Context,
  DateWindow,
  Field,
  FilterForm,
  Group,
  Json,
  JsonObject,
  Predicate,
  ValueType,
} from 'filterform';
import { dayOf, isWithin } from './dates';
import { asAshParses, found, idsOf, matches, reach, selectRows, type Joined, type Tables } from './rows';
import { FORMULAS } from './texts';
import { and, asText, inside, not, or, primitive, type Truth } from './values';

const TEXT: ValueType = { type: 'string' };
const DAY_TESTS: Readonly<Record<string, string>> = {
  on: 'eq',
  before: 'less_than',
  after: 'greater_than',
  on_or_before: 'less_than_or_equal',
  on_or_after: 'greater_than_or_equal',
};
const OPPOSITES: Readonly<Record<string, string>> = {
  is_not: 'eq',
  not_between: 'between',
  not_icontains: 'icontains',
};

export function memberOf({ members, storage }: ValueType, stored: Json): string | null {
  const holds = ({ name, tag = '', tagValue }: Field): boolean =>
    storage === 'map_with_tag' ? inside(stored, tag) === tagValue : inside(stored, 'type') === name;
  return [...(members?.values() ?? [])].find(holds)?.name ?? null;
}

function applyOperator(operator: string, type: ValueType, subject: Json, value: Json, context: Context): Truth {
  const again = (other: string, operand = value): Truth => applyOperator(other, type, subject, operand, context);
  const list = value as Json[];
  const opposite = OPPOSITES[operator];
  const dayTest = DAY_TESTS[operator];
  if (opposite) return subject === null || not(again(opposite));
  if (dayTest)
    return primitive(dayTest, TEXT, subject && dayOf(subject as string, context), dayOf(value as string, context));
  switch (operator) {
    case 'is_empty':
      return (subject === null || subject === '' || (Array.isArray(subject) && !subject.length)) === value;
    case 'icontains':
      return primitive('contains', { type: 'ci_string' }, subject, value);
    case 'type_in':
    case 'any_of': {
      const values = list.filter((item) => item !== null);
      const listed = type.members
        ? primitive('in', TEXT, memberOf(type, subject), values)
        : again(type.items ? 'intersects' : 'in', values);
      return or(listed, list.includes(null) && again(type.items ? 'is_empty' : 'is_nil', true));
    }
    case 'not_in':
      return subject === null ? !list.includes(null) : not(again('any_of'));
    case 'has_all':
      return list.length ? and(...list.map((item) => again('has', item))) : subject !== null;
    case 'between': {
      const ends = list.flatMap((end, index) => {
        const isDay = type.type.endsWith('datetime') && (end as string | null)?.length === 10;
        const tests = isDay ? ['on_or_after', 'on_or_before'] : ['greater_than_or_equal', 'less_than_or_equal'];
        return end === null ? [] : [again(tests[index] ?? '', end)];
      });
      return ends.length ? and(...ends) : subject !== null;
    }
    case 'within':
      return subject === null ? null : isWithin(type, subject as string, value as DateWindow, context);
    default:
      return primitive(operator, type, subject, value);
  }
}

/** A condition on a union's member is "is that member AND the test". */
function testPredicate(row: Joined, predicate: Predicate): Truth {
  const { path, field: name = '', _union_type, atPath = [], value = null } = predicate;
  const owner = row.at(path);
  const field = found(owner.resource.fields.get(name), name);
  const steps = _union_type === undefined ? atPath : [_union_type, ...atPath];
  const guards: Truth[] = [];
  let subject = owner.get(name, predicate.arguments);
  let type: ValueType | undefined = field;
  for (const step of steps) {
    const member: Field | undefined = type?.members?.get(String(step));
    if (type && member) {
      const isMember = primitive('eq', TEXT, memberOf(type, subject), member.name);
      guards.push(isMember);
      subject = !isMember ? null : type.storage === 'map_with_tag' ? subject : inside(subject, 'value');
    } else subject = inside(subject, step);
    type = member ?? type?.items ?? type?.attributes?.get(String(step));
  }
  const operator = steps.length ? predicate.operator : asAshParses(predicate.operator, field, value);
  return and(...guards, applyOperator(operator, type ?? TEXT, type ? subject : asText(subject), value, row.context));
}

function isLeftOut(component: Component): boolean {
  if (!component.enabled) return true;
  if (component.kind === 'predicate') return component.field === undefined || component.value === undefined;
  if (component.kind === 'formula') return !component.text.trim();
  const { scope, components } = component;
  return components.length ? components.every(isLeftOut) : !scope || scope.quantifier === 'every';
}

function testGroup(row: Joined, { operator, components, scope }: Group): Truth {
  const active = components.filter((component) => !isLeftOut(component));
  const body = (one: Joined): Truth =>
    !active.length || (operator === 'and' ? and : or)(...active.map((component) => test(one, component)));
  if (!scope) return body(row);
  const [resource, rows] = reach(row, scope.path);
  const passing = rows.filter((other) => matches(row.world, resource, other, body)).length;
  return { some: passing > 0, none: passing === 0, every: passing === rows.length }[scope.quantifier];
}

function test(row: Joined, component: Component): Truth {
  const truth =
    component.kind === 'group'
      ? testGroup(row, component)
      : component.kind === 'predicate'
        ? testPredicate(row, component)
        : (found(FORMULAS[row.resource.name]?.[component.text], component.text)(row, {}) as Truth);
  return component.negated ? not(truth) : truth;
}

function isFound(row: Joined, term: string): boolean {
  return found(row.resource.definition.search, 'search').some((name) =>
    matches(row.world, row.resource, row.row, ({ get }) =>
      primitive('contains', { type: 'ci_string' }, get(name), term),
    ),
  );
}

/**
 * The rows that a valid form's conditions and search select, in table order. It reads the form itself, and shares
 * no code with the library. Values must be in their cast spelling, and formulas among those of `naive-texts.ts`.
 */
export function selectRowsByForm(
  { resource, root, search }: FilterForm,
  tables: Tables,
  context: Context = {},
): JsonObject[] {
  const terms = search.split(/\s+/).filter(Boolean);
  return selectRows({ tables, context }, resource, (row) =>
    and(isLeftOut(root) || test(row, root), ...terms.map((term) => isFound(row, term))),
  );
}

/** The ids of `selectRowsByForm`. */
export function selectByForm(form: FilterForm, tables: Tables, context: Context = {}): Json[] {
  return idsOf(selectRowsByForm(form, tables, context));
}
