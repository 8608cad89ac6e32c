// Prints a form's conditions as text that reads back as the same components, blanks and mistakes included.
import { castOperand } from '../expression/condition';
import { jsonEquals, toJsonText } from '../base/json';
import { LIMITS } from '../base/limits';
import { attempt } from '../base/result';
import type { Resource } from '../model/resource';
import { parseSyntax } from '../syntax/parser';
import { KIT, printBracket, printReference, printTest } from '../expression/print-node';
import { isPlainName, printName, printString } from '../syntax/print-value';
import { checkComponent } from './check';
import { PLAIN, type Component, type Formula, type Group, type Predicate } from './form';
import { syntaxToComponent } from './from-text';
import { resourceAt, resolveTarget } from './target';
import { allComponents } from './tree';

interface Printer {
  readonly resource: Resource | undefined;
  readonly depth: number;
}

const QUANTIFIER_WORDS = { some: 'exists', none: 'not exists', every: 'every' };

function isInvalid({ resource }: Printer, component: Component): boolean {
  const enabled = component.enabled ? component : { ...component, enabled: true };
  return (
    !!resource && checkComponent({ resource, groups: 1, steps: 0 }, enabled).errors.some((error) => !error.unfinished)
  );
}

/**
 * What `text` is read back as, provided that it cannot swallow or join its neighbours, as an open quote or bracket
 * would. To find out, it is parsed twice in a row: each copy must start and end exactly where it was put.
 */
function readBack({ resource }: Printer, text: string): Component | undefined {
  const source = `all(${text}, ${text})`;
  const result = attempt(() => {
    const syntax = parseSyntax(source);
    const [first, second] =
      syntax.kind === 'logic' && syntax.style === 'call' && syntax.operands.length === 2 ? syntax.operands : [];
    const start = 'all('.length;
    const alone = first?.position === start && first.end === start + text.length && second?.end === source.length - 1;
    return alone ? syntaxToComponent(resource, source, first) : undefined;
  });
  return result.ok ? result.value : undefined;
}

function spellPredicate({ resource }: Printer, predicate: Predicate): string {
  const { path, field, _union_type, atPath = [], operator: name, value } = predicate;
  if (field === undefined) return '?';
  const operator = resource?.operators.get(name);
  const found = resource && attempt(() => resolveTarget({ resource, skipArguments: true }, predicate));
  const ref = found?.ok ? found.value : undefined;
  const subject = ref
    ? KIT.ref({ ...ref, arguments: predicate.arguments ?? {} })
    : printReference([...path, field], predicate.arguments) +
      [...(_union_type === undefined ? [] : [_union_type]), ...atPath]
        .map((key) => (typeof key === 'number' ? printBracket(key) : `.${printName(key)}`))
        .join('');
  const cast =
    ref && operator && value !== undefined ? attempt(() => castOperand(operator, ref.type, value, '')) : undefined;
  if (!cast?.ok) return printTest(subject, name, operator?.shape, value);
  if (operator?.shape === 'flag' && cast.value.value === false && isPlainName(subject))
    return `not ${name}(${subject})`;
  return printTest(subject, name, operator?.shape, cast.value.value, cast.value.type);
}

/** An invalid condition must be invalid when it is read back, and must leave its neighbours alone. */
function printPredicate(printer: Printer, predicate: Predicate): string {
  const text = spellPredicate(printer, predicate);
  if (printer.resource && !isInvalid(printer, predicate)) return text;
  const back = readBack(printer, text);
  const holds = back?.kind === 'predicate' && back.enabled && (!printer.resource || isInvalid(printer, back));
  return holds ? text : `invalid(${printString(text)})`;
}

function printFormula(printer: Printer, formula: Formula): string {
  const text = formula.text.trim();
  if (!text && !formula.problem) return '?';
  const plain = { kind: 'formula', id: '', ...PLAIN, text };
  const spelling = formula.problem
    ? undefined
    : [text, `formula(${text})`].find((candidate) => jsonEquals(readBack(printer, candidate), plain));
  return (
    spelling ??
    (isInvalid(printer, formula) || !printer.resource ? `invalid(${printString(formula.text)})` : `formula(${text})`)
  );
}

/** A group's members as the whole text, or as the body of a scope. */
function printBody(printer: Printer, group: Group): string {
  const [only] = group.components;
  if (only && group.components.length === 1 && group.operator === 'and') {
    const text = printComponent({ ...printer, depth: printer.depth + 1 }, only);
    // Without brackets, `all(a)` would be read back as the enclosing group itself, and this inner group would be lost.
    return only.kind === 'group' && !only.scope && only.components.length < 2 ? `(${text})` : text;
  }
  return printMembers(printer, group, group.components.length < 2);
}

function printMembers(printer: Printer, { operator, components }: Group, asCall: boolean): string {
  const inside = { ...printer, depth: printer.depth + 1 };
  const members = components.map((component) => printComponent(inside, component));
  return asCall ? `${operator === 'and' ? 'all' : 'any'}(${members.join(', ')})` : members.join(` ${operator} `);
}

function printGroup(printer: Printer, group: Group): string {
  const { scope, components, operator } = group;
  if (printer.depth > LIMITS['levels of nesting'] || scope?.path.length === 0) {
    // Text cannot say this group, so its components are kept as flat JSON.
    const flat = allComponents(group).map((part) => ({ ...part, components: undefined }));
    return `invalid(${printString(toJsonText(flat))})`;
  }
  if (!scope) {
    const asCall = components.length < 2 || !printer.depth;
    return asCall ? printMembers(printer, group, true) : `(${printMembers(printer, group, false)})`;
  }
  const inside = { ...printer, resource: resourceAt(printer.resource, scope.path) };
  const body = components.length || operator === 'or' ? `, ${printBody(inside, group)}` : '';
  return `${QUANTIFIER_WORDS[scope.quantifier]}(${printReference(scope.path)}${body})`;
}

function printPositive(printer: Printer, component: Component): string {
  if (component.kind === 'group') return printGroup(printer, component);
  return component.kind === 'predicate' ? printPredicate(printer, component) : printFormula(printer, component);
}

/** `not is_nil(a)` and `not is_empty(a)` spell those operators with the value false, so their negations need brackets. */
function takesBareNot(component: Component, text: string): boolean {
  if (component.kind === 'group') return !component.scope;
  const isCall = component.kind === 'predicate' && /^\w+\(.*\)$/s.test(text);
  return isCall && !text.startsWith('is_nil') && !text.startsWith('is_empty');
}

function printComponent(printer: Printer, component: Component): string {
  let text = printPositive(printer, component);
  if (component.negated) text = takesBareNot(component, text) ? `not ${text}` : `not (${text})`;
  return component.enabled ? text : `disabled(${text})`;
}

/** Never fails. Disabled components are `disabled(…)`, blanks are `?`, and invalid ones stay as typed where that is safe. */
export function rootToText(resource: Resource, root: Group): string {
  const printer = { resource, depth: 0 };
  if (root.negated || !root.enabled || root.scope) return printComponent(printer, root);
  return root.components.length || root.operator === 'or' ? printBody(printer, root) : '';
}
