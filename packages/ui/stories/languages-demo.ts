// A few fields of the sample rows, with model-translated labels, and the options that show them in each language.
import { defineSchema, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { arabicMessages, germanMessages, japaneseMessages, type Messages } from 'filterform/ui';
import { definitions, tables } from '../../../fixtures/strikes';

/** Each name in German, Japanese and Arabic. */
const LABELS: Readonly<Record<string, readonly [string, string, string]>> = {
  strike: ['Vogelschlag', 'バードストライク', 'اصطدام'],
  strikes: ['Vogelschläge', 'バードストライク', 'الاصطدامات'],
  id: ['Nummer', '番号', 'الرقم'],
  date: ['Datum', '日付', 'التاريخ'],
  phase: ['Flugphase', '飛行段階', 'مرحلة الطيران'],
  wildlife_size: ['Tiergröße', '動物の大きさ', 'حجم الحيوان'],
  speed: ['Geschwindigkeit', '速度', 'السرعة'],
  outcome: ['Folgen', '結果', 'النتيجة'],
  total_cost: ['Gesamtkosten', '総費用', 'التكلفة الإجمالية'],
  repair_cost: ['Reparaturkosten', '修理費', 'تكلفة الإصلاح'],
  other_cost: ['Sonstige Kosten', 'その他の費用', 'تكاليف أخرى'],
  airport: ['Flughafen', '空港', 'المطار'],
  airports: ['Flughäfen', '空港', 'المطارات'],
  species: ['Tierart', '動物の種類', 'نوع الحيوان'],
  name: ['Name', '名前', 'الاسم'],
  state: ['Bundesstaat', '州', 'الولاية'],
  Parked: ['Parken', '駐機', 'الوقوف'],
  Taxi: ['Rollen', '地上走行', 'السير على الأرض'],
  'Take-off run': ['Startlauf', '離陸滑走', 'شوط الإقلاع'],
  Climb: ['Steigflug', '上昇', 'الصعود'],
  Descent: ['Sinkflug', '降下', 'النزول'],
  Approach: ['Anflug', '進入', 'الاقتراب'],
  'Landing Roll': ['Ausrollen', '着陸滑走', 'شوط الهبوط'],
  Small: ['Klein', '小型', 'صغير'],
  Medium: ['Mittel', '中型', 'متوسط'],
  Large: ['Groß', '大型', 'كبير'],
};

function translated(column: 0 | 1 | 2, locale: string, messages: Messages) {
  const label = (name: string) => LABELS[name]?.[column] ?? name;
  const labels = (values: readonly string[]) => Object.fromEntries(values.map((value) => [value, label(value)]));
  const { attributes, calculations } = definitions.strike;
  const { date, phase, wildlife_size, speed, outcome, airport_id, species_id } = attributes;
  const id = { type: 'integer', primaryKey: true, label: label('id') } as const;
  const name = { type: 'string', label: label('name') } as const;
  const resource: Resource = defineSchema({
    strike: {
      label: label('strike'),
      pluralLabel: label('strikes'),
      search: ['airport.name', 'species.name'],
      attributes: {
        id,
        date: { ...date, label: label('date') },
        phase: { type: 'enum', values: phase.values, label: label('phase'), labels: labels(phase.values) },
        wildlife_size: { ...wildlife_size, label: label('wildlife_size'), labels: labels(wildlife_size.values) },
        speed: { type: 'integer', format: speed.format, label: label('speed') },
        outcome: { ...outcome, label: label('outcome') },
        airport_id,
        species_id,
      },
      calculations: {
        total_cost: { ...calculations.total_cost, label: label('total_cost') },
        repair_cost: { ...calculations.repair_cost, label: label('repair_cost') },
        other_cost: { ...calculations.other_cost, label: label('other_cost') },
      },
      relationships: {
        airport: { type: 'belongs_to', destination: 'airport', label: label('airport') },
        species: { type: 'belongs_to', destination: 'species', label: label('species') },
      },
    },
    airport: {
      label: label('airport'),
      pluralLabel: label('airports'),
      labelField: 'name',
      attributes: { id, name, state: { ...definitions.airport.attributes.state, label: label('state') } },
    },
    species: { label: label('species'), pluralLabel: label('species'), labelField: 'name', attributes: { id, name } },
  }).strike;
  return { resource, source: createMemorySource(resource, tables), locale, messages };
}

export const GERMAN = translated(0, 'de-DE', germanMessages);
export const JAPANESE = translated(1, 'ja-JP', japaneseMessages);
export const ARABIC = translated(2, 'ar-u-nu-latn', arabicMessages);
