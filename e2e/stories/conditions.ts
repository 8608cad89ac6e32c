import { expect, type Page } from '@playwright/test';

/** Types text and presses keys, written as `{Enter}`, without waiting in between: as fast as anyone can. */
export async function keys(page: Page, sequence: string) {
  for (const [index, piece] of sequence.split(/[{}]/).entries()) {
    await (index % 2 ? page.keyboard.press(piece) : page.keyboard.type(piece));
  }
}

export const expectApplied = (page: Page, text: string | RegExp) =>
  expect(page.getByTestId('applied')).toHaveText(text);

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
