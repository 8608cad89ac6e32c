// What the playground holds, and how new text changes it.
import type { Work } from './link';
import { readInput, type Input } from './read-input';
import { SAMPLES } from './samples';

interface State {
  readonly work: Work;
  /** What the last readable text gave. It stays on show while the text is being mended. */
  readonly input?: Input;
  readonly problem?: string;
  /** The user's own work, after a sample or a file took its place. */
  readonly replaced?: Work;
  /** Goes up when the filter should start again from `work`. */
  readonly round: number;
}

const isSample = ({ text }: Work) => Object.values(SAMPLES).some((sample) => sample.text === text);

function withText(state: State, text: string): State {
  const work = { ...state.work, text };
  try {
    return { ...state, work, input: readInput(text, work.name), problem: undefined };
  } catch (error) {
    return { ...state, work, problem: (error as Error).message };
  }
}

/** Opens a sample, a file or a link. */
export function withWork(state: State, work: Work): State {
  const isOwn = state.work.text.trim() && !isSample(state.work);
  const replaced = isOwn ? state.work : state.replaced;
  return withText({ work, replaced: replaced === work ? undefined : replaced, round: state.round + 1 }, work.text);
}

/** A sample's filter would only give errors on other data, so it goes when the whole sample is replaced. */
export function withTyped(state: State, text: string): State {
  const { text: before } = state.work;
  const isNew = isSample(state.work) && !text.startsWith(before.slice(0, 20)) && !text.endsWith(before.slice(-20));
  return isNew ? withWork(state, { ...EMPTY.work, text }) : withText(state, text);
}

export const EMPTY: State = { work: { text: '', name: 'row', filter: '' }, round: 0 };
