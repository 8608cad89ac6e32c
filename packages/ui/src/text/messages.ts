export interface TextMessages {
  readonly label: string;
  readonly placeholder: string;
  readonly suggestions: string;
  readonly suggestionCount: (count: number) => string;
  readonly move: string;
  readonly complete: string;
  readonly close: string;
  readonly apply: string;
  /** Follows an error. Both count from 1; `line` is absent in text of one line. */
  readonly place: (column: number, line?: number) => string;
  readonly moreErrors: (count: number) => string;
  readonly fix: (text: string) => string;
  readonly discard: string;
  readonly locked: string;
}

export const english: TextMessages = {
  label: 'Filter as text',
  placeholder: 'Type a field name, or press ↓ for suggestions',
  suggestions: 'Suggestions',
  suggestionCount: (count) => (count === 1 ? '1 suggestion' : `${count} suggestions`),
  move: 'Move',
  complete: 'Complete',
  close: 'Close',
  apply: 'Apply',
  place: (column, line) => (line ? `(line ${line}, column ${column})` : `(column ${column})`),
  moreErrors: (count) => (count === 1 ? '1 more error' : `${count} more errors`),
  fix: (text) => `Use ${text}`,
  discard: 'Discard changes',
  locked: 'Always applied:',
};
