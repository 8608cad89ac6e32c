import type { FilterError } from '../result';
import type { ErrorMessages } from './messages';

// Model-translated. There is one message for each code, so these say less than the English ones.

/** The name or value at fault, which an English message gives first, in quotes. */
function culprit({ message }: FilterError, open: string, close: string): string {
  const [, text] = /"((?:[^"\\]|\\.)*)"/.exec(message) ?? [];
  return text === undefined ? '' : open + text + close;
}

const de = (error: FilterError): string => culprit(error, ' („', '“)');
const ja = (error: FilterError): string => culprit(error, '（', '）');

export const germanErrors: Required<ErrorMessages> = {
  no_such_field: (error) => `Dieses Feld gibt es nicht${de(error)}. Wählen Sie ein anderes.`,
  no_such_operator: (error) => `Dieser Operator passt hier nicht${de(error)}. Wählen Sie einen anderen.`,
  invalid_path: (error) => `Diese Beziehung gibt es nicht${de(error)}. Wählen Sie eine andere.`,
  not_filterable: (error) => `Danach kann nicht gefiltert werden${de(error)}. Wählen Sie ein anderes Feld.`,
  invalid_value: (error) => `Der Wert passt nicht zum Feld${de(error)}. Korrigieren Sie ihn.`,
  invalid_argument: (error) => `Ein Argument fehlt oder passt nicht${de(error)}. Korrigieren Sie es.`,
  invalid_sort: (error) => `Danach kann nicht sortiert werden${de(error)}. Wählen Sie ein anderes Feld.`,
  invalid_filter: (error) => `Das ist keine gültige Bedingung${de(error)}. Korrigieren oder entfernen Sie sie.`,
  incomplete: () => 'Diese Bedingung ist unvollständig. Ergänzen oder entfernen Sie sie.',
  syntax_error: () =>
    'Der Text ist an dieser Stelle nicht lesbar. Prüfen Sie Operatoren, Klammern und Anführungszeichen.',
  unsupported: (error) => `Das wird hier nicht unterstützt${de(error)}. Ändern oder entfernen Sie die Bedingung.`,
  limit_exceeded: () => 'Der Filter ist zu groß. Entfernen Sie Bedingungen oder Werte.',
  source_failed: () => 'Die Daten konnten nicht geladen werden. Versuchen Sie es erneut.',
  not_found: () => 'Kein Eintrag passt. Prüfen Sie die Angaben.',
  too_many_results: () => 'Mehrere Einträge passen. Grenzen Sie die Suche ein.',
};

export const japaneseErrors: Required<ErrorMessages> = {
  no_such_field: (error) => `このフィールド${ja(error)}はありません。別のフィールドを選んでください。`,
  no_such_operator: (error) => `この演算子${ja(error)}は使えません。別の演算子を選んでください。`,
  invalid_path: (error) => `この関連${ja(error)}はありません。別の関連を選んでください。`,
  not_filterable: (error) => `このフィールド${ja(error)}では絞り込めません。別のフィールドを選んでください。`,
  invalid_value: (error) => `値がフィールドに合いません${ja(error)}。修正してください。`,
  invalid_argument: (error) => `引数がないか、正しくありません${ja(error)}。修正してください。`,
  invalid_sort: (error) => `このフィールド${ja(error)}では並べ替えできません。別のフィールドを選んでください。`,
  invalid_filter: (error) => `条件として正しくありません${ja(error)}。修正するか削除してください。`,
  incomplete: () => '条件が未完成です。入力するか削除してください。',
  syntax_error: () => 'この位置のテキストを読み取れません。演算子、括弧、引用符を確認してください。',
  unsupported: (error) => `ここでは対応していません${ja(error)}。条件を変更するか削除してください。`,
  limit_exceeded: () => 'フィルターが大きすぎます。条件や値を減らしてください。',
  source_failed: () => 'データを読み込めませんでした。もう一度お試しください。',
  not_found: () => '該当するデータがありません。入力内容を確認してください。',
  too_many_results: () => '複数のデータが該当します。条件を絞ってください。',
};
