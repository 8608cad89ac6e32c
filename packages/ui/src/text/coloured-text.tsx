import { tokenizeText, type TextSpan, type TextToken } from 'filterform/headless';
import type { ReactElement, ReactNode, Ref } from 'react';

/** Longer text is drawn in one colour, with its errors. */
const MOST_COLOURED = 20_000;

const OPERATOR_SIGNS = ['==', '!=', '<', '<=', '>', '>=', '!', '&&', '||'];
const CONSTANTS = ['true', 'false', 'nil', 'null'];
const KEYWORDS = ['and', 'or', 'not', 'in'];

function colourOf({ kind, text }: TextToken, next: TextToken | undefined): string | undefined {
  if (kind === 'string' || kind === 'unclosed' || kind === 'atom')
    return /^\d{4}-\d\d-\d\d/.test(text) ? 'number' : 'string';
  if (kind === 'number' || kind === 'sigil') return 'number';
  if (kind === 'symbol') return OPERATOR_SIGNS.includes(text) ? 'keyword' : undefined;
  if (kind !== 'name') return undefined;
  if (CONSTANTS.includes(text.toLowerCase())) return 'number';
  return KEYWORDS.includes(text.toLowerCase()) || (next?.kind === 'symbol' && next.text === '(')
    ? 'keyword'
    : undefined;
}

export interface ColouredTextProps {
  readonly text: string;
  readonly errors?: readonly TextSpan[];
  /** Puts an empty element at this offset, for suggestions to open under. */
  readonly anchor?: { readonly at: number; readonly ref: Ref<HTMLSpanElement> };
}

/** Filter text in spans. They change no letter's width, so it lies exactly under a textarea with the same text. */
export function ColouredText({ text, errors = [], anchor }: ColouredTextProps): ReactElement {
  const tokens = text.length > MOST_COLOURED ? [] : tokenizeText(text);
  // An error at the very end has nothing to underline, so it takes the last character.
  const last = text.trimEnd().length - 1;
  const marks = errors.map(({ position, end }) => ({ position: Math.max(0, Math.min(position, last)), end }));
  const edges = [...tokens, ...marks].flatMap(({ position, end }) => [position, end]);
  const cuts = [...new Set([0, text.length, anchor?.at ?? 0, ...edges])].sort((a, b) => a - b);
  const pieces: ReactNode[] = [];
  let index = 0;
  for (const [at, start] of cuts.entries()) {
    if (start === anchor?.at) pieces.push(<span key="anchor" ref={anchor.ref} className="ff-text-anchor" />);
    while ((tokens[index]?.end ?? Infinity) <= start) index++;
    const token = tokens[index];
    const piece = text.slice(start, cuts[at + 1] ?? start);
    const colour = token && token.position <= start ? colourOf(token, tokens[index + 1]) : undefined;
    const invalid = marks.some(({ position, end }) => position <= start && start < end);
    pieces.push(
      piece && (colour || invalid) ? (
        <span key={at} data-syntax={colour} data-invalid={invalid ? '' : undefined}>
          {piece}
        </span>
      ) : (
        piece
      ),
    );
  }
  return <>{pieces}</>;
}
