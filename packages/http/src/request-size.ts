// Refuses a query that is far too large before it is parsed, since parsing takes time and cannot pause.
import { isList, isRecord, tokenAfter, type Token } from '@filterform/core/internal';
import { assertWithin, type HandlerLimits } from './limits';

/** No ordinary condition is written with more JSON members or tokens than this. The exact count follows parsing. */
const PIECES_PER_CONDITION = 24;

const isSymbol = (token: Token, text: string): boolean => token.kind === 'symbol' && token.text === text;

/** Counts a query's JSON, and stops at the first piece that is one too many. */
export function assertParsable(query: unknown, limits: HandlerLimits): void {
  let pieces = 0;
  let listValues = 0;
  let predicates = 0;

  function countPieces(amount: number): void {
    pieces += amount;
    assertWithin(limits, 'complexity', pieces / PIECES_PER_CONDITION);
  }

  function countListValues(amount: number): void {
    listValues += amount;
    assertWithin(limits, 'listValues', listValues);
  }

  function countFormula(text: string): void {
    let openLists = 0;
    let startsItem = false;
    for (let token = tokenAfter(text, 0); token.kind !== 'end'; token = tokenAfter(text, token.end)) {
      if (startsItem && isSymbol(token, '-')) continue;
      if (isSymbol(token, '[')) openLists++;
      if (isSymbol(token, ']')) openLists--;
      const separatesItems = openLists > 0 && isSymbol(token, ',');
      if (startsItem && token.kind !== 'symbol') countListValues(1);
      else if (startsItem || !separatesItems) countPieces(1);
      startsItem = separatesItems || isSymbol(token, '[');
    }
  }

  // A stack of its own, because JSON may be nested deeper than the call stack reaches.
  const pending = [query];
  while (pending.length) {
    const json = pending.pop();
    if (isList(json)) {
      const nested = json.filter((item) => typeof item === 'object' && item !== null);
      countPieces(nested.length);
      for (const item of nested) pending.push(item);
    } else if (isRecord(json)) {
      const { field, operator, text, value } = json;
      if (field !== undefined && (operator !== undefined || value !== undefined)) {
        predicates += 1;
        assertWithin(limits, 'complexity', predicates);
      }
      if (typeof text === 'string') countFormula(text);
      if (isList(value)) countListValues(value.length);
      const members = Object.values(json);
      countPieces(members.length);
      for (const member of members) pending.push(member);
    }
  }
}
