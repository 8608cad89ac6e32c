import type { TextMessages } from './messages';

// Model-translated.

export const german: TextMessages = {
  label: 'Filter als Text',
  placeholder: 'Feldnamen eingeben oder ↓ für Vorschläge drücken',
  suggestions: 'Vorschläge',
  suggestionCount: (count) => (count === 1 ? '1 Vorschlag' : `${count} Vorschläge`),
  move: 'Bewegen',
  complete: 'Ergänzen',
  close: 'Schließen',
  apply: 'Anwenden',
  place: (column, line) => (line ? `(Zeile ${line}, Spalte ${column})` : `(Spalte ${column})`),
  moreErrors: (count) => (count === 1 ? '1 weiterer Fehler' : `${count} weitere Fehler`),
  fix: (text) => `${text} verwenden`,
  discard: 'Änderungen verwerfen',
  locked: 'Gilt immer:',
};

export const japanese: TextMessages = {
  label: 'テキスト形式のフィルター',
  placeholder: 'フィールド名を入力するか、↓ で候補を表示',
  suggestions: '候補',
  suggestionCount: (count) => `候補${count}件`,
  move: '移動',
  complete: '補完',
  close: '閉じる',
  apply: '適用',
  place: (column, line) => (line ? `（${line}行${column}列）` : `（${column}列）`),
  moreErrors: (count) => `ほかにエラー${count}件`,
  fix: (text) => `${text} を使う`,
  discard: '変更を破棄',
  locked: '常に適用：',
};
