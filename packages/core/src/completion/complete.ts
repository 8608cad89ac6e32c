// This folder helps someone who types a filter as text. This file suggests what may come next at the caret.
import type { Context } from '../base/context';
import { own, type Json } from '../base/json';
import { formatValue, formatWindow, type FormatOptions } from '../describe/format-value';
import { english, operatorLabel } from '../describe/messages';
import { refName, type Ref } from '../expression/node';
import { resourceAt } from '../form/target';
import type { Capabilities } from '../model/capabilities';
import type { ValueShape } from '../model/operator';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';
import { factsOf, optionType } from '../operators/table';
import { predicates } from '../schema/listing';
import { printKeywords, printName, printValue } from '../syntax/print-value';
import { INFIX } from '../syntax/syntax';
import { nowOf, toWall } from '../values/calendar';
import { isDated, isText } from '../values/families';
import { writeMoment } from '../values/temporal';
import type { DateWindow } from '../values/window';
import { caretAt, refAt, type Caret } from './complete-place';

/** Replaces a range of the text. The caret then goes after `insert`. */
export interface TextEdit {
  readonly position: number;
  readonly end: number;
  readonly insert: string;
}

/** Something that may be written at the caret, as the edit that writes it. */
export interface Suggestion extends TextEdit {
  readonly kind: 'field' | 'operator' | 'value' | 'keyword';
  /** As it is written. */
  readonly label: string;
  /** As people say it. */
  readonly detail?: string;
  readonly part?: Field | Relationship;
}

/** What may be written at the caret. */
export interface Completion {
  readonly suggestions: readonly Suggestion[];
  /** What is being completed, and where it starts. */
  readonly typed: string;
  readonly position: number;
  /** Where the condition that holds the caret starts. */
  readonly condition: number;
  /** Set where only the data knows the values: the facet to ask for, and the way to suggest one of its values. */
  readonly lookup?: { readonly field: string; readonly suggest: (value: Json, label?: string) => Suggestion };
}

/** How suggestions are worded, and what the source can run. */
export interface CompletionOptions extends FormatOptions, Pick<Context, 'now'> {
  readonly capabilities?: Capabilities;
}

type Site = Caret & CompletionOptions & { readonly text: string };

const HOLD_CONDITIONS: readonly Caret['frame']['kind'][] = ['root', 'group', 'scope'];
const MOST_SUGGESTIONS = 40;
const WINDOWS: readonly DateWindow[] = [
  { unit: 'day', offset: 0 },
  { unit: 'day', last: 7 },
  { unit: 'day', last: 30 },
  { unit: 'month', offset: 0 },
  { unit: 'month', offset: -1 },
  { unit: 'month', last: 12 },
  { unit: 'year', offset: 0 },
];

function suggest(site: Site, kind: Suggestion['kind'], label: string, rest?: Partial<Suggestion>): Suggestion {
  return { kind, label, position: site.position, end: site.end, insert: `${label} `, ...rest };
}

const isRelationship = (part: Field | Relationship): part is Relationship => 'destination' in part;

/** What users may name after a dotted name. */
function partsUnder(
  resource: Resource | undefined,
  names: readonly string[],
  { innerFields }: Capabilities,
): (Field | Relationship)[] {
  const owner = resourceAt(resource, names);
  const type = owner || innerFields === false ? undefined : refAt(resource, names)?.type;
  const parts = owner
    ? [...owner.fields.values(), ...owner.relationships.values()]
    : (type?.members ?? type?.attributes)?.values();
  return [...(parts ?? [])].filter((part) => part.public && part.filterable);
}

function fieldSuggestions(site: Site): Suggestion[] {
  const { frame, parents, typed, capabilities = {} } = site;
  const namesScope = frame.kind === 'scope' && !frame.commas;
  const under = (names: readonly string[], above: string, deeper: boolean): Suggestion[] =>
    partsUnder(frame.resource, names, capabilities).flatMap((part) => {
      const path = [...names, part.name];
      const label = path.map(printName).join('.');
      const entry = (insert: string): Suggestion =>
        suggest(site, 'field', label, { insert, part, detail: above + part.label });
      if (namesScope) return isRelationship(part) ? [entry(part.many ? `${label}, ` : `${label}.`)] : [];
      if (isRelationship(part) && part.many) {
        const allowed = frame.kind !== 'operator' && capabilities.scopes?.includes('some') !== false;
        return allowed ? [entry(`exists(${label}, `)] : [];
      }
      const opens = isRelationship(part) || !!(part.attributes ?? part.members);
      const inner = opens && deeper ? under(path, `${part.label} › `, false) : [];
      if (opens && !(frame.kind === 'operator' && frame.operator === 'type_in')) return [entry(`${label}.`), ...inner];
      const [argument] = (!isRelationship(part) && part.arguments?.keys()) || [];
      if (argument !== undefined) return [entry(`${label}(${argument}: `)];
      return [entry(frame.kind === 'operator' ? label + afterSubject(site) : `${label} `)];
    });
  const takesKeyword = !parents.length && !!typed && !namesScope && frame.kind !== 'operator';
  const words = takesKeyword && capabilities.negation !== false ? ['not'] : [];
  const scopes = takesKeyword && frame.resource?.relationships.size ? (capabilities.scopes ?? ['some', 'every']) : [];
  return [
    ...under(parents, '', !!typed),
    ...words.map((word) => suggest(site, 'keyword', word)),
    ...scopes
      .map((scope) => (scope === 'some' ? 'exists' : scope))
      .map((name) => suggest(site, 'keyword', name, { insert: `${name}(` })),
  ];
}

/** What follows the field in a call of the frame's operator. */
function afterSubject({ frame }: Site, name = frame.operator ?? ''): string {
  const shape = frame.resource?.operators.get(name)?.shape;
  return shape === 'flag' ? ') ' : shape === 'list' ? ', [' : ', ';
}

function operatorSuggestions(site: Site, ref: Ref): Suggestion[] {
  const { frame, text, position, messages = english } = site;
  const subject = text.slice(frame.start, position).trimEnd();
  const all = predicates(ref.owner, ref.type, site.capabilities).map((operator) => {
    const detail = operatorLabel(operator, undefined, messages);
    const [symbol] = own(INFIX, operator.name) ?? [];
    if (symbol) return suggest(site, 'operator', symbol, { detail, insert: symbol === 'in' ? 'in [' : `${symbol} ` });
    // The others are calls, so the field moves inside.
    const insert = `${printName(operator.name)}(${subject}${afterSubject(site, operator.name)}`;
    return suggest(site, 'operator', operator.name, { detail, insert, position: frame.start });
  });
  return all.sort((left, right) => right.position - left.position);
}

function knownValues(type: ValueType, { now, timeZone }: Site): readonly Json[] {
  if (type.type === 'boolean') return [true, false];
  return isDated(type) ? [writeMoment(toWall(nowOf({ now }), timeZone))?.slice(0, 10) ?? null] : (type.values ?? []);
}

/** What follows a suggested value: the bracket that ends a call, a space at the end of the text, or nothing. */
function afterValue({ frame, text, end }: Site, shape: ValueShape): string {
  const rest = text.slice(end).trimStart();
  if (frame.kind !== 'operator') return frame.kind === 'list' || rest ? '' : ' ';
  const takesMore = shape === 'list' || shape === 'pair';
  return takesMore || rest.startsWith(')') ? '' : ') ';
}

function valueCompletion(site: Site, ref: Ref): Pick<Completion, 'suggestions' | 'lookup'> {
  const { frame } = site;
  const operator = ref.owner.operators.get(frame.operator ?? '');
  if (!operator?.fits(ref.type)) return { suggestions: [] };
  const type = operator.operand(ref.type);
  const after = afterValue(site, operator.shape);
  if (operator.shape === 'window') {
    const suggestions = WINDOWS.map((window) => {
      const label = printKeywords(window);
      return suggest(site, 'value', label, { insert: label + after, detail: formatWindow(window, site) });
    });
    return { suggestions: frame.commas > 1 ? [] : suggestions };
  }
  const before = (operator.shape === 'list' || type.items) && frame.kind !== 'list' ? '[' : '';
  const item = optionType(type);
  const suggestValue = (value: Json, shown = formatValue(item, value, site)): Suggestion => {
    const label = printValue(value, item);
    return suggest(site, 'value', label, {
      insert: before + label + (before ? '' : after),
      detail: shown === value ? undefined : shown,
    });
  };
  const isRecord = ref.path.length > 0 && ref.owner.primaryKey.join() === ref.field.name;
  const looksUp =
    (isText(item) || isRecord) &&
    !item.storedAs &&
    !ref.field.arguments?.size &&
    factsOf(operator.name).family !== 'pattern';
  return {
    suggestions: knownValues(item, site).map((value) => suggestValue(value)),
    lookup: looksUp ? { field: [...frame.path, refName(ref)].join('.'), suggest: suggestValue } : undefined,
  };
}

function endSuggestions(site: Site): Suggestion[] {
  const { frame, text, position, end } = site;
  const { kind } = frame;
  const closer = kind === 'list' ? ']' : kind === 'root' ? '' : ')';
  const takesMore =
    kind === 'list' || (frame.resource?.operators.get(frame.operator ?? '')?.shape === 'pair' && frame.commas < 2);
  const marks = [...(takesMore ? [','] : []), ...(closer && !text.slice(end).includes(closer) ? [closer] : [])];
  const tight = text.slice(0, position).trimEnd().length;
  const joiners = site.capabilities?.or === false ? ['and'] : ['and', 'or'];
  const words = tight < position && HOLD_CONDITIONS.includes(kind) ? joiners : [];
  return [
    ...words.map((word) => suggest(site, 'keyword', word)),
    ...(/[\d.]$/.test(text.slice(0, position))
      ? []
      : marks.map((mark) => suggest(site, 'keyword', mark, { position: tight }))),
  ];
}

/** Those that start with what was typed, then those that contain it, then those whose wording does. */
function ranked(suggestions: readonly Suggestion[], { typed, parents }: Site): Suggestion[] {
  const wanted = typed.toLowerCase();
  const rank = ({ label, detail = '', part }: Suggestion): number => {
    const name = (parents.length && part ? part.name : label).toLowerCase().replace(/^["`]/, '');
    const tests = [
      name.startsWith(wanted),
      !!part?.name.toLowerCase().includes(wanted) || (!part && name.includes(wanted)),
      (part?.label ?? detail).toLowerCase().includes(wanted),
    ];
    return tests.indexOf(true);
  };
  return suggestions
    .map((suggestion) => ({ suggestion, rank: rank(suggestion) }))
    .filter((entry) => entry.rank >= 0)
    .sort((left, right) => left.rank - right.rank)
    .slice(0, MOST_SUGGESTIONS)
    .map((entry) => entry.suggestion);
}

function candidates(site: Site): Pick<Completion, 'suggestions' | 'lookup'> {
  const { frame, quoted, position, text } = site;
  const ref = refAt(frame.resource, frame.names);
  const isApart = /\s/.test(text.charAt(position - 1));
  if (frame.expects === 'value') return ref ? valueCompletion(site, ref) : { suggestions: [] };
  if (quoted) return { suggestions: [] };
  if (frame.expects === 'end') return { suggestions: endSuggestions(site) };
  if (frame.kind === 'arguments') {
    const all = [...(ref?.field.arguments?.values() ?? [])];
    return { suggestions: all.map((part) => suggest(site, 'field', `${part.name}:`, { part, detail: part.label })) };
  }
  if (frame.expects === 'field') return { suggestions: fieldSuggestions(site) };
  if (!ref || !isApart || frame.kind === 'operator') return { suggestions: [] };
  return {
    suggestions: [...operatorSuggestions(site, ref), ...(ref.type.type === 'boolean' ? endSuggestions(site) : [])],
  };
}

/** What may be written at the caret. Private fields, and what the source cannot run, are never suggested. */
export function complete(resource: Resource, text: string, caret: number, options: CompletionOptions = {}): Completion {
  const site = { ...options, ...caretAt(resource, text, caret), text };
  const { suggestions, lookup } = candidates(site);
  const { typed, position, condition } = site;
  return { suggestions: ranked(suggestions, site), typed, position, condition, lookup };
}
