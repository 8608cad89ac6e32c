import type { ToolbarMessages } from './messages';

// Model-translated.

export const german: ToolbarMessages = {
  search: (resource) => `${resource} durchsuchen`,
  clearSearch: 'Suche löschen',
  close: 'Schließen',

  sort: 'Sortieren',
  sortedBy: (fields) => `Sortieren: ${fields}`,
  addSort: 'Sortierung hinzufügen',
  clearSort: 'Zurücksetzen',
  sortField: (field) => `Sortierfeld: ${field}`,
  searchFields: 'Sortieren nach …',
  noFields: (search) => `Kein Feld passt zu „${search}“`,
  back: 'Zurück',
  direction: (field) => `Richtung für ${field}`,
  ascending: 'Aufsteigend',
  descending: 'Absteigend',
  sortActions: (field) => `Mehr zu ${field}`,
  moveUp: 'Nach oben',
  moveDown: 'Nach unten',
  emptyFirst: 'Leere Werte zuerst',
  emptyLast: 'Leere Werte zuletzt',
  removeSort: (field) => `Sortierung nach ${field} entfernen`,

  views: 'Ansichten',
  savedViews: 'Gespeicherte Ansichten',
  noViews: 'Noch keine Ansichten. Eine Ansicht speichert Filter, Suche und Sortierung.',
  loadingViews: 'Ansichten werden geladen …',
  viewName: 'Name der Ansicht',
  nameNeeded: 'Geben Sie der Ansicht zuerst einen Namen.',
  save: 'Speichern',
  replace: 'Ersetzen',
  saved: (name) => `„${name}“ gespeichert.`,
  opened: (name) => `„${name}“ geöffnet.`,
  deleteView: (name) => `Ansicht ${name} löschen`,
  deleted: (name) => `„${name}“ gelöscht.`,
  undo: 'Rückgängig',
  retry: 'Erneut versuchen',
  unreadable: (count) =>
    count === 1
      ? '1 Ansicht ist beschädigt oder stammt aus einer neueren Version. Sie bleibt erhalten.'
      : `${count} Ansichten sind beschädigt oder stammen aus einer neueren Version. Sie bleiben erhalten.`,
  failures: {
    list: 'Ihre Ansichten konnten nicht geladen werden. Keine wurde verändert.',
    save: 'Die Ansicht konnte nicht gespeichert werden. Versuchen Sie es erneut.',
    full: 'Für diese Ansicht ist kein Platz. Löschen Sie eine und versuchen Sie es erneut.',
    remove: 'Die Ansicht konnte nicht gelöscht werden. Versuchen Sie es erneut.',
  },

  mode: 'Filter anzeigen als',
  modes: { chips: 'Chips', builder: 'Editor', text: 'Text' },
};

export const japanese: ToolbarMessages = {
  search: (resource) => `${resource}を検索`,
  clearSearch: '検索をクリア',
  close: '閉じる',

  sort: '並べ替え',
  sortedBy: (fields) => `並べ替え：${fields}`,
  addSort: '並べ替えを追加',
  clearSort: 'クリア',
  sortField: (field) => `並べ替えるフィールド：${field}`,
  searchFields: '並べ替えるフィールド…',
  noFields: (search) => `「${search}」に一致するフィールドはありません`,
  back: '戻る',
  direction: (field) => `${field}の順序`,
  ascending: '昇順',
  descending: '降順',
  sortActions: (field) => `${field}のその他の操作`,
  moveUp: '上へ移動',
  moveDown: '下へ移動',
  emptyFirst: '空の値を先頭に',
  emptyLast: '空の値を末尾に',
  removeSort: (field) => `${field}の並べ替えを削除`,

  views: 'ビュー',
  savedViews: '保存したビュー',
  noViews: 'ビューはまだありません。ビューにはフィルター、検索、並べ替えが保存されます。',
  loadingViews: 'ビューを読み込み中…',
  viewName: 'ビューの名前',
  nameNeeded: '先にビューの名前を入力してください。',
  save: '保存',
  replace: '上書き',
  saved: (name) => `「${name}」を保存しました。`,
  opened: (name) => `「${name}」を開きました。`,
  deleteView: (name) => `ビュー「${name}」を削除`,
  deleted: (name) => `「${name}」を削除しました。`,
  undo: '元に戻す',
  retry: '再試行',
  unreadable: (count) => `${count}件のビューは破損しているか、新しいバージョンのものです。削除はしていません。`,
  failures: {
    list: 'ビューを読み込めませんでした。変更はしていません。',
    save: 'ビューを保存できませんでした。もう一度お試しください。',
    full: '保存する空きがありません。ビューを削除してからお試しください。',
    remove: 'ビューを削除できませんでした。もう一度お試しください。',
  },

  mode: 'フィルターの表示形式',
  modes: { chips: 'チップ', builder: 'ビルダー', text: 'テキスト' },
};
