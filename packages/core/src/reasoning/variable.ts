// Makes a variable of a field or computed value: which values it can have, and where each lies on its line.

import type { Node } from '../expression/node';
import { readCalculation } from '../expression/schema-text';
import type { Json } from '../base/json';
import { isRequired } from '../expression/derived';
import { printNode } from '../expression/print-node';
import { DAY_MS } from '../values/calendar';
import { isDated, isKeyed, isNumeric } from '../values/families';
import { toEpochMs } from '../values/temporal';
import type { Variable } from './claim';
import { ANY_VALUE, points, type Line } from './value-set';

export interface FieldVariable extends Variable {
  /** Whether every back end orders it alike. Text follows the database's collation, so it is not. */
  readonly ordered: boolean;
  /** A value's place on the line. Undefined when back ends may disagree on what equals it. */
  readonly place: (value: Json) => string | undefined;
}

function comparedName({ type, items }: Node['type']): string {
  if (items) return comparedName(items);
  return type === 'enum' ? 'string' : type;
}

/** A calculation is compared as the type that its expression gives, which may not be the declared one. */
function isAsDeclared(node: Node): boolean {
  if (node.kind !== 'ref') return node.kind !== 'call' || node.args.every(isAsDeclared);
  const { owner, field } = node;
  if (field.kind !== 'calculation' || field.definition.expression === undefined) return true;
  const body = readCalculation(owner, field);
  return comparedName(body.type) === comparedName(field) && isAsDeclared(body);
}

export function variableFor(node: Node): FieldVariable {
  const { type } = node;
  const field = node.kind === 'ref' ? node.field : undefined;
  const stored = field?.kind === 'attribute';
  const known = !type.custom && !type.items && !isKeyed(type) && isAsDeclared(node);
  const counts = type.type === 'integer' && (stored || field?.definition.kind === 'count');
  const unbrokenLine = isNumeric(type) ? 'number' : 'text';
  const line: Line = counts || type.type === 'date' ? 'whole' : unbrokenLine;

  const place = (value: Json): string | undefined => {
    if (!known || typeof value === 'object') return undefined;
    const text = String(value);
    if (type.type === 'date') return String(toEpochMs(text) / DAY_MS);
    // Back ends agree on the lower case of ASCII only.
    if (type.type === 'ci_string') return /^[ -~]*$/.test(text) ? text.toLowerCase() : undefined;
    if (type.type === 'float') return String(Number(text));
    // Without its zone mark, a whole second sorts before its fractions.
    if (type.type === 'utc_datetime') return text.slice(0, -1);
    return counts && !/^-?\d+$/.test(text) ? undefined : text;
  };
  const enumValues = stored ? type.values : undefined;
  const listed = type.type === 'boolean' ? ['false', 'true'] : enumValues;
  return {
    key: printNode(node),
    line,
    domain: { ...(listed ? points(line, listed) : ANY_VALUE), nil: !isRequired(node) },
    ordered: isNumeric(type) || isDated(type) || type.type === 'time',
    place,
  };
}
