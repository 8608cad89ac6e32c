import fc from 'fast-check';
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { fromCsv, importSchema, type CsvOptions } from 'filterform/import';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';

const CLEAN = `id,name,price,paid,due,zip
1,Zoë’s café €,1234.5,true,2031-03-25,01234
2,"Bo, ""the"" Bear",0.25,false,2031-01-02,99501
3,,,,,
`;
const ROWS = [
  { id: 1, name: 'Zoë’s café €', price: 1234.5, paid: true, due: '2031-03-25', zip: '01234' },
  { id: 2, name: 'Bo, "the" Bear', price: 0.25, paid: false, due: '2031-01-02', zip: '99501' },
  { id: 3, name: null, price: null, paid: null, due: null, zip: null },
];
const GERMAN = `id;name;price;paid;due;zip
1;Zoë’s café €;1.234,5;WAHR;25.03.2031;01234
2;"Bo, ""the"" Bear";0,25;FALSCH;02.01.2031;99501
3;;;;;
`;

function read(input: string | Uint8Array, options?: CsvOptions) {
  const result = fromCsv(input, options);
  if (!result.ok) throw new Error(result.errors[0]!.message);
  const notes = result.skipped.map(({ reason }) => reason).join(' ');
  return { attributes: result.value.row!.attributes as Record<string, any>, rows: result.rows.row!, notes };
}

test('gives definitions, and rows that a memory source filters', async () => {
  const result = importSchema(new Uint8Array(Buffer.from(CLEAN)).buffer, { name: 'order' });
  expect(result).toMatchObject({ format: 'csv', rows: { order: ROWS }, skipped: [] });
  const order = defineSchema(unwrap(result)).order!;
  expect([...order.fields.values()].map(({ type }) => type).join()).toBe('integer,string,float,boolean,date,string');
  const filter = unwrap(parseFilterText(order, 'price > 1000 and due > "2031-02-01"'));
  expect((await createMemorySource(order, result.rows!).read({ filter })).rows).toEqual([ROWS[0]]);
});

describe('as spreadsheets save it', () => {
  const windows = (text: string) => Buffer.from(text.replace('’', '\x92').replace('€', '\x80'), 'latin1');
  const tabs = GERMAN.replaceAll(';', '\t');
  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
    ['semicolons, decimal commas and dotted dates', GERMAN],
    ['Windows-1252', windows(GERMAN)],
    ['tabs in UTF-16', Buffer.from(`\ufeff${tabs}`, 'utf16le')],
    ['a sep= line', `sep=~\n${GERMAN.replaceAll(';', '~')}`],
    ['blank rows and columns', `${CLEAN.replaceAll('\n', ',,\n')},,,,,,,\n\n`],
    ['a title and a total', `Orders,,,,,\nAs of,March\n\n${CLEAN}Total,,1234.75,,,\n\nPrinted on Monday\n`],
    ['padding, and a repeated header', `${GERMAN}${GERMAN.split('\n')[0]}`.replaceAll(';', ' ; ')],
    [
      'American dates and groups',
      CLEAN.replace('1234.5', '"1,234.50"').replace('2031-03-25', '3/25/31').replace('2031-01-02', '1/2/31'),
    ],
    ['guarded zeros and marks for no value', CLEAN.replace('01234', '="01234"').replace('3,,,,,', '3,,NA,NULL,#N/A,')],
  ])('%s changes nothing', (_, input) => {
    expect(importSchema(input)).toMatchObject({ format: 'csv', value: unwrap(fromCsv(CLEAN)), rows: { row: ROWS } });
  });

  test('any text survives quoting, with any delimiter', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab,;\t|"\n é') }).map((text) => `x${text}x`);
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), fc.constantFrom(...',;\t|'), (rows, delimiter) => {
        const lines = [['a', 'b'], ...rows].map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`));
        expect(read(lines.map((line) => line.join(delimiter)).join('\r\n')).rows).toEqual(
          rows.map(([a, b]) => ({ a, b })),
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

test.each<[string[], string, unknown[]]>([
  [['1 234,5', '−2', '(3,5)'], 'float', [1234.5, -2, -3.5]],
  [[' $1,234.50 ', ' $(3.25)', ' $-   ', '($2.00)'], 'float', [1234.5, -3.25, 0, -2]],
  [['1.234,50 €', '3,25- €', ' -   € '], 'float', [1234.5, -3.25, 0]],
  [['5%5', '7%'], 'string', ['5%5', '7%']],
  [['9007199254740993', '1'], 'integer', ['9007199254740993', '1']],
  [['0.12345678901234567891', '2'], 'decimal', ['0.12345678901234567891', '2']],
  [['１２.５', '3-'], 'float', [12.5, -3]],
  [['1.5E+03', '2.5'], 'float', [1500, 2.5]],
  [['+15550100123'], 'string', ['+15550100123']],
  [['$5', '€5'], 'string', ['$5', '€5']],
  [['NA', 'FR'], 'string', ['NA', 'FR']],
  [['1.2.10', '1.3.11'], 'string', ['1.2.10', '1.3.11']],
  [['5-Mar-2031', 'March 6, 2031'], 'date', ['2031-03-05', '2031-03-06']],
  [['3/25/2031 2:30 PM', '3/26/2031'], 'naive_datetime', ['2031-03-25T14:30:00', '2031-03-26T00:00:00']],
  [['2031-03-05 10:00:00 UTC'], 'utc_datetime', ['2031-03-05T10:00:00Z']],
  [['9:05', '12:10 AM'], 'time', ['09:05:00', '00:10:00']],
  [['', ''], 'string', [null, null]],
])('%j is %s', (cells, type, values) => {
  const { attributes, rows } = read(`id\tvalue\n${cells.map((cell) => `1\t${cell}`).join('\n')}`);
  expect([attributes.value.type, rows.map(({ value }) => value)]).toEqual([type, values]);
});

test('a currency or percent sign becomes the format', () => {
  const { attributes, rows } = read('fee;share\n12,50 €;7%\n');
  expect([attributes.fee.format, attributes.share.format, rows]).toEqual([
    { currency: 'EUR' },
    { unit: '%' },
    [{ fee: 12.5, share: 7 }],
  ]);
});

test('what could be read two ways is settled by another column, an option or a note', () => {
  expect(read('a;b\n1.234;0,5\n')).toMatchObject({ rows: [{ a: 1234 }], notes: '' });
  expect(read('a;b\n1,234;x\n')).toMatchObject({ rows: [{ a: 1.234 }], notes: expect.stringContaining('--decimal') });
  expect(read('a;b\n1,234;x\n', { decimal: '.' })).toMatchObject({ rows: [{ a: 1234 }], notes: '' });
  expect(read('a,b\n01/02/2031,13/02/2031\n').rows).toEqual([{ a: '2031-02-01', b: '2031-02-13' }]);
  expect(read('a,b\n01/02/2031,x\n')).toMatchObject({
    rows: [{ a: '01/02/2031' }],
    notes: expect.stringContaining('--date-order'),
  });
  expect(read('a,b\n01/02/2031,x\n', { dateOrder: 'mdy' }).rows[0]!.a).toBe('2031-01-02');
});

test('a stray cell that makes text of a column is named, unless it may be a secret', () => {
  const { notes } = read('mass,password\nkg,hunter2\n1.5,1\n2,2\n');
  expect(notes).toContain('"kg"');
  expect(notes).not.toContain('hunter2');
});

test('no column is lost to its heading', () => {
  expect(read(',a,a,price.usd,__proto__\n1,2,3,4,5\n').rows).toEqual([
    { column_1: 1, a: 2, a_2: 3, price_usd: 4, proto: 5 },
  ]);
});

test('a secret is private, and its values stay out of the definitions', () => {
  const { attributes } = read(`name,password\n${'a,hunter\nb,swordfish\n'.repeat(15)}`);
  expect(attributes.name.values).toEqual(['a', 'b']);
  expect(attributes.password).toEqual({ type: 'string', allowNil: false, public: false });
});

test.each([
  ['a,b\n1,"2\n3,4\n', 'quote on line 2'],
  ['a,b\n1,"2\n3,"x"\n', 'closes on line 3'],
  ['a,b\n1,2\n1,2\n1,2\n3,4,5\n', 'Line 5 has 3 cells'],
  ['a,b\n', 'no rows'],
])('%j is refused with its cause', (text, words) => {
  expect(importSchema(text)).toMatchObject({ errors: [{ message: expect.stringContaining(words) }] });
});

test('a workbook is named as one', () => {
  expect(importSchema(Buffer.from('PK\x03\x04\0\0'))).toMatchObject({
    errors: [{ message: expect.stringContaining('as CSV') }],
  });
});
