/**
 * This folder lets the text view read the chips' own words. It rewrites them into the text language, which the core
 * then parses. Only what the language refuses is rewritten, so no valid text changes its meaning.
 */
import { own, resourceAt, tokenizeText, type TextEdit, type TextError, type Token } from '@filterform/core/internal';
import { parseFilterText, type Resource } from 'filterform';
import { findSubject, type Subject } from './subjects';
import { readTest, type WordedOptions } from './worded-test';

/** Typed text, and what it says in the text language. */
export interface WordedText {
  readonly text: string;
  /** Moves an error in `text` to its place in what was typed. */
  readonly locate: (error: TextError) => TextError;
}

/** Where a condition starts, and whose fields it may name. */
export interface ConditionStart {
  readonly index: number;
  readonly resource: Resource;
  /** It stands in brackets, where a comma may end it. */
  readonly nested: boolean;
}

/** An open bracket. Without a resource it holds no conditions, or none yet. */
interface Frame {
  resource: Resource | undefined;
  /** The resource around a scope whose path is still being read, and the names so far. */
  scope?: { readonly outer: Resource | undefined; readonly path: string[] };
}

const JOINERS = ['and', 'or', '&&', '||'];
const CALLS: Readonly<Record<string, 'scope' | 'group'>> = {
  exists: 'scope',
  none: 'scope',
  every: 'scope',
  all: 'group',
  any: 'group',
  disabled: 'group',
};
const LONGEST_SUBJECT = 12;
/** How many "and"s, "or"s and commas a value may hold. */
const MOST_BREAKS = 12;
/** Nobody types more. Pasted text of this length is in the language already, or is reported as it stands. */
const LONGEST_TEXT = 5_000;

const wordOf = (token: Token | undefined): string =>
  token?.kind === 'name' || token?.kind === 'symbol' ? token.text.toLowerCase() : '';

/** Calls `visit` where each condition starts. It returns the index of the token to go on from, if it read one. */
export function walkConditions(
  resource: Resource,
  tokens: readonly Token[],
  visit: (start: ConditionStart) => number | undefined,
): void {
  const frames: Frame[] = [{ resource }];
  let atStart = true;
  for (let index = 0; index < tokens.length; index++) {
    const frame = frames.at(-1) as Frame;
    const word = wordOf(tokens[index]);
    const call = wordOf(tokens[index + 1]) === '(' ? own(CALLS, word) : undefined;
    if (atStart && call) {
      frames.push(
        call === 'group' ? { ...frame } : { resource: undefined, scope: { outer: frame.resource, path: [] } },
      );
      index += 1;
    } else if (word === '(' || word === '[' || word === '{') {
      frames.push({ resource: atStart && word === '(' ? frame.resource : undefined });
    } else if (word === ')' || word === ']' || word === '}') {
      if (frames.length > 1) frames.pop();
      atStart = false;
    } else if (word === ',' || JOINERS.includes(word)) {
      if (frame.scope) frames[frames.length - 1] = { resource: resourceAt(frame.scope.outer, frame.scope.path) };
      atStart = word !== ',' || frames.length > 1;
    } else if (frame.scope) {
      if (word !== '.') frame.scope.path.push(tokens[index]?.text ?? '');
    } else if (atStart && word !== 'not' && word !== '!') {
      const next = frame.resource && visit({ index, resource: frame.resource, nested: frames.length > 1 });
      if (next !== undefined) index = next - 1;
      atStart = false;
    }
  }
}

/** The fields that the tokens from `index` on could name, the longest name first, each with where its words end. */
export function subjectsAt(
  source: string,
  tokens: readonly Token[],
  { index, resource }: ConditionStart,
): [Subject, number][] {
  const found: [Subject, number][] = [];
  const start = tokens[index]?.position;
  for (const { kind, text, end } of tokens.slice(index, index + LONGEST_SUBJECT)) {
    if (kind === 'symbol' && (text === '.' || text === '›')) continue;
    if (kind !== 'name' && kind !== 'quoted' && kind !== 'key' && kind !== 'number') break;
    const subject = findSubject(resource, source.slice(start, end));
    if (subject) found.unshift([subject, kind === 'key' ? end - 1 : end]);
    if (kind === 'key') break;
  }
  return found;
}

/** The indexes of the tokens at which a condition could end, the nearest first. */
function endsAfter(tokens: readonly Token[], { index, nested }: ConditionStart): number[] {
  const ends: number[] = [];
  let depth = 0;
  for (let at = index + 1; at < tokens.length && ends.length < MOST_BREAKS; at++) {
    const word = wordOf(tokens[at]);
    if (tokens[at]?.kind === 'end' || (word === ')' && !depth)) return [...ends, at];
    if (word === '(' || word === '[') depth += 1;
    else if (word === ')' || word === ']') depth -= 1;
    else if (!depth && (JOINERS.includes(word) || (nested && word === ','))) ends.push(at);
  }
  return ends;
}

function rewriteAt(
  source: string,
  tokens: readonly Token[],
  start: ConditionStart,
  options: WordedOptions,
): (TextEdit & { readonly next: number }) | undefined {
  const { resource } = start;
  const position = tokens[start.index]?.position ?? 0;
  const ends = endsAfter(tokens, start).map((next) => ({ next, end: tokens[next - 1]?.end ?? 0 }));
  const parsed = parseFilterText(resource, source.slice(position, ends[0]?.end));
  if (parsed.ok) return undefined;
  const isSyntax = parsed.errors.some(({ code }) => code === 'syntax_error');
  for (const [subject, after] of subjectsAt(source, tokens, start)) {
    // Text that the language can parse has its own errors and fixes, unless it names the field by its label.
    if (!isSyntax && (subject.isShort || source.slice(position, after) === subject.spelling)) continue;
    const readings = ends.flatMap(({ next, end }) => {
      const test = end > after && readTest(resource, subject, source.slice(after, end), options);
      return test ? { position, end, next, insert: test.text, fit: test.fit } : [];
    });
    // Only a known value reaches past an "and", as "between 1 and 5" and "Trinidad and Tobago" do.
    const nearest = readings[0]?.end === ends.find(({ end }) => end > after)?.end ? readings[0] : undefined;
    const best = readings.findLast(({ fit }) => fit === 'exact') ?? nearest;
    if (best) return best;
  }
  return undefined;
}

/** An error inside a rewritten condition covers the whole of it, and its fix replaces the whole. */
function locateIn(edits: readonly TextEdit[], error: TextError): TextError {
  let shift = 0;
  let { position, end, fix } = error;
  for (const edit of edits) {
    const from = edit.position + shift;
    const to = from + edit.insert.length;
    const growth = edit.insert.length - (edit.end - edit.position);
    if (error.position >= to) position = error.position - shift - growth;
    else if (error.position >= from) position = edit.position;
    if (error.end > from) end = error.end >= to ? error.end - shift - growth : edit.end;
    if (error.fix && error.fix.position >= from) {
      const { position: fixFrom, end: fixTo, insert } = error.fix;
      const mended = edit.insert.slice(0, fixFrom - from) + insert + edit.insert.slice(fixTo - from);
      fix =
        fixFrom >= to
          ? { insert, position: fixFrom - shift - growth, end: fixTo - shift - growth }
          : { insert: mended, position: edit.position, end: edit.end };
    }
    shift += growth;
  }
  return { ...error, position, end, ...(fix && { fix }) };
}

/**
 * Reads conditions as chips word them: `Phase is any of Climb, Taxi`, `phase:climb`, `speed between 120 and 220`.
 * Whatever is valid in the text language, or cannot be read at all, stays as it is.
 */
export function readWordedText(resource: Resource, source: string, options: WordedOptions): WordedText {
  const isFinal = source.length > LONGEST_TEXT || parseFilterText(resource, source).ok;
  const tokens = isFinal ? [] : tokenizeText(source);
  const edits: TextEdit[] = [];
  const shortNames = new Map<number, string>();
  walkConditions(resource, tokens, (start) => {
    const edit = rewriteAt(source, tokens, start, options);
    if (edit) edits.push(edit);
    const first = tokens[start.index];
    const subject = !edit && first?.kind === 'name' ? findSubject(start.resource, first.text) : undefined;
    if (first && subject?.isShort) shortNames.set(first.position, subject.spelling);
    return edit?.next;
  });
  const pieces = edits.map(({ position, insert }, index) => source.slice(edits[index - 1]?.end, position) + insert);
  return {
    text: pieces.join('') + source.slice(edits.at(-1)?.end),
    locate(error) {
      const located = locateIn(edits, error);
      const insert = error.code === 'no_such_field' && shortNames.get(located.position);
      return insert ? { ...located, fix: { position: located.position, end: located.end, insert } } : located;
    },
  };
}
