import type { Json, Row } from 'filterform';
import type { Executable } from 'filterform/backend';
import { isDayText } from '../values/cell';
import type { RowTest } from './environment';
import { intervalOf } from './interval';
import type { Goal } from './joins';

// A filter runs as a chain of instructions, each of which names the next for either outcome. One loop runs them all, and
// decides the commonest tests on the spot: without generated code, a call for each test is most of the cost.

const GENERAL = 0;
const EQUAL = 1;
const LISTED = 2;
const BETWEEN = 3;
const DAY_BETWEEN = 4;

/** A test that can be decided from an attribute as the row has it, provided that it has the usual JavaScript type. */
interface Shortcut {
  readonly kind: number;
  readonly name: string;
  readonly site: number;
  readonly want: boolean;
  readonly text: string;
  readonly lastText: string;
  readonly listed: ReadonlySet<Json>;
  readonly low: number;
  readonly high: number;
  readonly whole: boolean;
}

interface Instruction extends Shortcut {
  /** Decides whatever the shortcut cannot. */
  readonly test: RowTest;
  readonly yes: Jump;
  readonly no: Jump;
}

/** An instruction, or the answer. */
export type Jump = Instruction | boolean;

const sites = new Map<string, number>();
const SHARED_SITE = 15;

/**
 * The cases look alike on purpose. A JavaScript engine makes `row[name]` fast (an inline cache) only while that very
 * expression always reads the same name. So each of the first names that filters test gets a case of its own.
 */
function readAt(site: number, row: Row, name: string): unknown {
  // prettier-ignore
  switch (site) {
    case 0: return row[name];
    case 1: return row[name];
    case 2: return row[name];
    case 3: return row[name];
    case 4: return row[name];
    case 5: return row[name];
    case 6: return row[name];
    case 7: return row[name];
    case 8: return row[name];
    case 9: return row[name];
    case 10: return row[name];
    case 11: return row[name];
    case 12: return row[name];
    case 13: return row[name];
    case 14: return row[name];
    default: return row[name];
  }
}

function siteOf(name: string): number {
  if (!sites.has(name) && sites.size < SHARED_SITE) sites.set(name, sites.size);
  return sites.get(name) ?? SHARED_SITE;
}

function attributeName(node: Executable | undefined): string | undefined {
  const plain = node?.kind === 'ref' && node.field.kind === 'attribute' && !node.path.length && !node.steps.length;
  return plain && !node.field.custom && !(node.field.name in Object.prototype) ? node.field.name : undefined;
}

function shortcutOf(goal: Goal): Partial<Shortcut> | undefined {
  const { node, want } = goal;
  if (node.kind !== 'call') return undefined;
  const [subject, operand] = node.args;
  const name = attributeName(subject);
  if (name === undefined || operand?.kind !== 'literal') return undefined;
  const [type, value] = [subject?.type.type, operand.value];
  const interval = intervalOf(goal);
  if (interval) return { kind: BETWEEN, name, low: interval.low, high: interval.high, whole: type === 'integer' };
  if (type === 'string' && (node.name === 'eq' || node.name === 'not_eq') && typeof value === 'string')
    return { kind: EQUAL, name, text: value, want: want === (node.name === 'eq') };
  if (type === 'string' && node.name === 'in' && Array.isArray(value) && !value.includes(null))
    return { kind: LISTED, name, listed: new Set(value), want };
  if (type !== 'date' || !want || typeof value !== 'string') return undefined;
  if (node.name === 'greater_than_or_equal') return { kind: DAY_BETWEEN, name, text: value };
  return node.name === 'less_than_or_equal' ? { kind: DAY_BETWEEN, name, lastText: value } : undefined;
}

const NOTHING: ReadonlySet<Json> = /* @__PURE__ */ new Set();

/** `goal`, if given, is what `test` decides. */
export function instruction(test: RowTest, yes: Jump, no: Jump, goal?: Goal): Instruction {
  const found = (goal && shortcutOf(goal)) ?? {};
  const { kind = GENERAL, name = '', want = true, text = '', lastText = '', listed = NOTHING, whole = false } = found;
  const { low = -Number.MAX_VALUE, high = Number.MAX_VALUE } = found;
  const site = kind === GENERAL ? SHARED_SITE : siteOf(name);
  // Every instruction has the same members in the same order, so that the loop sees one shape.
  return { kind, name, site, want, text, lastText, listed, low, high, whole, test, yes, no };
}

export function runner(first: Jump): RowTest {
  return (row) => {
    let next = first;
    while (typeof next !== 'boolean') {
      const { kind } = next;
      const raw = kind === GENERAL ? undefined : readAt(next.site, row, next.name);
      let holds: boolean;
      if (typeof raw === 'string' && kind === EQUAL) holds = (raw === next.text) === next.want;
      else if (typeof raw === 'string' && kind === LISTED) holds = next.listed.has(raw) === next.want;
      else if (
        typeof raw === 'number' &&
        kind === BETWEEN &&
        (next.whole ? Number.isSafeInteger(raw) : Number.isFinite(raw))
      )
        holds = raw >= next.low && raw <= next.high;
      else if (typeof raw === 'string' && kind === DAY_BETWEEN && isDayText(raw))
        holds = next.text ? raw >= next.text : raw <= next.lastText;
      else holds = next.test(row);
      next = holds ? next.yes : next.no;
    }
    return next;
  };
}
