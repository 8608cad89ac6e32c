// States a condition, which may be true, false or nil, as two claims: that it is true, and that it is false.

import type { Context } from '../base/context';
import { effectiveName } from '../expression/executable';
import { lower } from '../expression/lower';
import { crossesMany, pathName, type Call, type Exists, type Node } from '../expression/node';
import { isList, toJsonText, type Json } from '../base/json';
import { factsOf, type PrimitiveOperatorName } from '../operators/table';
import { attempt, fail } from '../base/result';
import type { Resource } from '../model/resource';
import { printNode } from '../expression/print-node';
import { allOf, ALWAYS, combine, deny, freeVariable, isIn, NEVER, type Claim } from './claim';
import { ANY_VALUE, below, complement, ONLY_NIL, points } from './value-set';
import { variableFor, type FieldVariable } from './variable';

/** When a condition is true and when it is false. Otherwise it is nil. */
export interface Outcomes {
  readonly yes: Claim;
  readonly no: Claim;
}

const flip = ({ yes, no }: Outcomes): Outcomes => ({ yes: no, no: yes });
const definite = (yes: Claim): Outcomes => ({ yes, no: deny(yes) });
const NIL: Outcomes = { yes: NEVER, no: NEVER };

/** Of each pair of opposite operators, the one that is stated as the denial of the other, so that both share claims. */
const DENIALS: readonly string[] = [
  'not_eq',
  'greater_than',
  'greater_than_or_equal',
  'is_distinct_from',
] satisfies PrimitiveOperatorName[];

const deniedBy = (name: string): string | undefined => (DENIALS.includes(name) ? factsOf(name).opposite : undefined);

const isMembership = (name: string): boolean => name === 'in' || name === 'type_in';

/** A test that is not looked into: all that is known is that it agrees with itself. */
function opaque(key: string): Outcomes {
  const variable = freeVariable(`test ${key}`);
  return { yes: isIn(variable, points('text', ['true'])), no: isIn(variable, points('text', ['false'])) };
}

/** Whether a test holds of a subject, given that neither side is nil. */
function holds(subject: FieldVariable, name: string, value: Json): Claim {
  if (isMembership(name)) {
    const items = (value as Json[]).filter((item) => item !== null);
    const places = items.map(subject.place);
    const unplaced = items.filter((_, index) => places[index] === undefined).map((item) => holds(subject, 'eq', item));
    const placed = places.filter((place) => place !== undefined);
    return combine('or', [isIn(subject, points(subject.line, placed)), ...unplaced]);
  }
  if (name === 'intersects') {
    return combine(
      'or',
      (value as Json[]).flatMap((item) => (item === null ? [] : holds(subject, 'has', item))),
    );
  }
  const place = subject.place(value);
  if (place !== undefined && name === 'eq') return isIn(subject, points(subject.line, [place]));
  if (place !== undefined && subject.ordered && (name === 'less_than' || name === 'less_than_or_equal')) {
    return isIn(subject, below(subject.line, place, name !== 'less_than'));
  }
  return opaque(`${name} ${toJsonText(value)} ${subject.key}`).yes;
}

function compare(subject: FieldVariable, name: string, value: Json): Outcomes {
  const opposite = deniedBy(name);
  if (opposite) return flip(compare(subject, opposite, value));
  const [absent, present] = [isIn(subject, ONLY_NIL), isIn(subject, complement(ONLY_NIL))];
  if (name === 'is_nil') return definite(value ? absent : present);
  if (name === 'is_not_distinct_from') return definite(value === null ? absent : compare(subject, 'eq', value).yes);
  if (value === null) return NIL;
  const members = isMembership(name) && isList(value) ? value : undefined;
  if (members?.length === 0) return definite(NEVER);
  const test = holds(subject, name, value);
  return {
    yes: allOf(present, test),
    no: members?.includes(null) ? NEVER : allOf(isIn(subject, ANY_VALUE), deny(test)),
  };
}

function unavailable(): never {
  return fail('unsupported', 'This depends on the context.');
}

/** Reading any part of this fails. So a condition that can be lowered with it means the same at any time, in any zone. */
const NO_CONTEXT: Context = {
  get now() {
    return unavailable();
  },
  get timeZone() {
    return unavailable();
  },
  get actor() {
    return unavailable();
  },
  get tenant() {
    return unavailable();
  },
};

/** Gives a function that states conditions as claims. Pass a context from `withNow`, or none. */
export function translator(resource: Resource, context: Context = NO_CONTEXT): (node: Node) => Outcomes {
  const known = new Map<Node, Outcomes>();

  function ofPrimitive(node: Call): Outcomes {
    const [subject, operand] = node.args;
    const operator = resource.operators.get(node.name);
    if (!operator || operator.custom || !subject) return opaque(printNode(node));
    if (operand?.kind === 'literal') return compare(variableFor(subject), effectiveName(node), operand.value);
    const opposite = deniedBy(node.name);
    return opposite ? flip(opaque(printNode({ ...node, name: opposite }))) : opaque(printNode(node));
  }

  function ofScope(node: Exists, lowered: boolean): Outcomes {
    const { quantifier, from, path, condition } = node;
    // With a to-many path inside `every`, a row passes if any one of its own related rows does. That says nothing of
    // its other related rows, so nothing may be concluded from the condition.
    if (quantifier === 'every' && condition && crossesMany(condition)) return definite(opaque(printNode(node)).yes);
    const key = `rows ${pathName(from)}/${pathName(path)}`;
    const body = condition ? truthOf(condition, lowered).yes : ALWAYS;
    const truth = definite({ kind: quantifier === 'every' ? 'every' : 'some', key, body });
    return quantifier === 'none' ? flip(truth) : truth;
  }

  function translate(node: Node, lowered: boolean): Outcomes {
    switch (node.kind) {
      case 'literal':
        return node.value === null ? NIL : definite(node.value ? ALWAYS : NEVER);
      case 'ref':
        return compare(variableFor(node), 'eq', true);
      case 'not':
        return flip(truthOf(node.operand, lowered));
      case 'and':
      case 'or': {
        const parts = node.operands.map((operand) => truthOf(operand, lowered));
        return {
          yes: combine(
            node.kind,
            parts.map(({ yes }) => yes),
          ),
          no: combine(
            node.kind === 'and' ? 'or' : 'and',
            parts.map(({ no }) => no),
          ),
        };
      }
      case 'exists':
        return ofScope(node, lowered);
      case 'call': {
        if (lowered) return ofPrimitive(node);
        const primitive = attempt(() => lower(resource, node, context));
        return primitive.ok ? translate(primitive.value, true) : opaque(printNode(node));
      }
    }
  }

  function truthOf(node: Node, lowered: boolean): Outcomes {
    const truth = known.get(node) ?? translate(node, lowered);
    known.set(node, truth);
    return truth;
  }

  return (node) => truthOf(node, false);
}
