import {
  addFormula,
  addGroup,
  addPredicate,
  createFilterForm,
  fields,
  predicates,
  setSearch,
  toFilterText,
  unwrap,
  updateGroup,
  type Field,
  type FilterForm,
  type Json,
  type JsonObject,
  type Operator,
  type Resource,
  type ValueType,
} from 'filterform';
import { FORMULAS } from '../naive/texts';
import { compare } from '../naive/values';
import { AWKWARD_TEXT, randomValue } from './rows';
import { order } from './schema';
import { createRandom, type Random } from './seed';

/** Everything is on by default, except `search`. */
export interface FormShape {
  readonly resource?: Resource;
  /** Levels of groups below the root. Defaults to 2. */
  readonly depth?: number;
  readonly scopes?: boolean;
  readonly formulas?: boolean;
  /** Predicates that cross a to-many relationship without a scope. */
  readonly barePaths?: boolean;
  /** Conditions inside embedded values, maps, arrays and unions. */
  readonly innerFields?: boolean;
  /** Disabled and unfinished components, and empty groups. */
  readonly blanks?: boolean;
  readonly search?: boolean;
  /** The only dotted fields to test, so that conditions meet on one field. */
  readonly fields?: readonly string[];
}

const TEXT: ValueType = { type: 'string', storedAs: [] };
const PATTERNS = ['%', 'a%', '_', '%b', 'A_', 'a\\_b', '50\\%', '%\\\\%', '%0_', '_ _'];

function randomPath(random: Random, resource: Resource, steps: number, many: boolean): [string[], Resource] {
  const open = [...resource.relationships.values()].filter((relationship) => many || !relationship.many);
  if (!steps || !open.length) return [[], resource];
  const { name, destination } = random.pick(open);
  const [rest, last] = randomPath(random, destination, steps - 1, many);
  return [[name, ...rest], last];
}

/** Steps into a value, and the type found there. */
function randomSteps(random: Random, type: ValueType): [(string | number)[], ValueType] {
  const parts = [...((type.attributes ?? type.members)?.values() ?? [])];
  if (type.items && random.chance(0.15)) return [[random.below(2)], type.items];
  if (type.type === 'map' && !parts.length) return [random.pick([['note'], ['odd key'], ['deep', 'key']]), TEXT];
  if (!parts.length || random.chance(0.25)) return [[], type];
  const part = random.pick(parts);
  const [rest, found] = randomSteps(random, part);
  return [[part.name, ...rest], found];
}

function randomWindow(random: Random, type: ValueType): Json {
  const unit = random.pick(['day', 'day', 'week', 'month', 'quarter', 'year', type.type === 'date' ? 'day' : 'hour']);
  const today = random.pick<JsonObject>([{}, {}, { includeToday: false }]);
  return random.pick<JsonObject>([
    { unit, last: random.pick([1, 2, 10]), ...today },
    { unit, next: random.pick([1, 2, 21]), ...today },
    { unit, offset: random.below(3) - 1, ...(unit === 'week' && random.chance(0.5) && { weekStart: 0 }) },
  ]);
}

function randomOperand(random: Random, { name, shape, derived, operand }: Operator, field: ValueType): Json {
  const type = operand(field);
  const takesDays = derived && type.type.endsWith('datetime') && !['any_of', 'not_in', 'is_not'].includes(name);
  const one = (): Json => randomValue(random, takesDays && random.chance(0.6) ? { type: 'date' } : type);
  const orNil = (): Json => (random.chance(0.15) ? null : one());
  if (shape === 'flag') return random.chance(0.5);
  if (shape === 'window') return randomWindow(random, field);
  if (shape === 'list') return random.times(random.chance(0.1) ? 0 : 1, 3, name === 'has_all' ? one : orNil);
  if (shape === 'pair') {
    const [low, high] = [orNil(), orNil()];
    return low !== null && high !== null && compare(type, low, high) > 0 ? [high, low] : [low, high];
  }
  if (name.endsWith('like')) return random.pick(PATTERNS);
  return !derived && random.chance(0.05) ? null : one();
}

function randomTarget(random: Random, resource: Resource, shape: FormShape): [JsonObject, ValueType] {
  const listed = shape.fields?.filter((name) => {
    const [first = ''] = name.split('.');
    return resource.fields.has(first) || resource.relationships.has(first);
  });
  const named = listed?.length ? random.pick(listed).split('.') : [];
  const [path, owner] = named.length
    ? [[], resource]
    : randomPath(random, resource, random.pick([0, 0, 0, 0, 0, 1, 1, 2]), shape.barePaths ?? true);
  if (named.length) {
    const found = named.reduce<Resource | ValueType | undefined>((from, name) => {
      if (from && 'relationships' in from) return from.relationships.get(name)?.destination ?? from.fields.get(name);
      return (from?.attributes ?? from?.members)?.get(name);
    }, resource);
    return [{ field: named.join('.') }, found as ValueType];
  }
  const all = fields(owner);
  const nested = all.filter((field) => field.attributes ?? field.members);
  const field: Field = random.pick(nested.length && random.chance(0.15) ? nested : all);
  const [steps, type] = shape.innerFields === false ? [[], field] : randomSteps(random, field);
  const given = [...(field.arguments?.values() ?? [])].filter(() => random.chance(0.7));
  const args = Object.fromEntries(given.map((argument) => [argument.name, randomValue(random, argument)]));
  return [{ path, field: field.name, atPath: steps, ...(given.length > 0 && { arguments: args }) }, type];
}

/** A valid form. Its formulas are those that the naive evaluator knows. */
export function randomForm(seed: number, shape: FormShape = {}): FilterForm {
  const random = createRandom(seed);
  const { resource: top = order, depth = 2, scopes = true, formulas = true, blanks = true } = shape;
  let form: FilterForm = createFilterForm(top);
  let count = 0;

  function fill(to: string, resource: Resource, level: number, least: number): void {
    random.times(least, 3, () => {
      count += 1;
      const id = `r${count}`;
      const base = { id, to, negated: random.chance(0.25), enabled: !(blanks && random.chance(0.05)) };
      const texts = Object.keys(FORMULAS[resource.name] ?? {});
      if (level < depth && random.chance(0.3)) {
        const [path, inside] = randomPath(random, resource, scopes ? random.pick([0, 0, 1, 1, 1, 2]) : 0, true);
        const scope = path.length
          ? { path, quantifier: random.pick(['some', 'some', 'none', 'every'] as const) }
          : undefined;
        form = addGroup(form, { ...base, operator: random.pick(['and', 'or'] as const), scope });
        const mayBeEmpty = blanks || (scope && scope.quantifier !== 'every');
        fill(id, inside, level + 1, mayBeEmpty && random.chance(0.3) ? 0 : 1);
      } else if (formulas && texts.length && random.chance(0.12)) {
        form = addFormula(form, { ...base, text: random.pick(texts) });
      } else {
        const [target, type] = randomTarget(random, resource, shape);
        const operator = random.pick(predicates(resource, type));
        const value = blanks && random.chance(0.04) ? undefined : randomOperand(random, operator, type);
        form = addPredicate(form, { ...base, ...target, operator: operator.name, value });
      }
    });
  }

  form = updateGroup(form, form.root.id, {
    operator: random.pick(['and', 'or'] as const),
    negated: random.chance(0.1),
  });
  fill(form.root.id, top, 0, 1);
  return shape.search && random.chance(0.5) ? setSearch(form, random.pick(AWKWARD_TEXT)) : form;
}

/** The text of `randomForm`. */
export function randomText(seed: number, shape?: FormShape): string {
  return unwrap(toFilterText(randomForm(seed, shape)));
}
