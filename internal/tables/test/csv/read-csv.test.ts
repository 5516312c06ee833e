import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCsv } from '../../src/index.js';

const read = (text, chosen?) => readCsv(Buffer.from(text), chosen);
const cellsOf = ({ table }) => [table.header, ...table.rows];
const doubtsOf = ({ notices }) => notices.filter(({ doubt }) => doubt).map(({ code }) => code);

const PEOPLE = [
  ['name', 'city', 'born'],
  ['Zoë Müller', 'Paris, TX', '1991-12-30'],
  ['Ada O’Brien', '', '1975-11-23'],
  ['Šimon Novák', 'Brno', '1980-02-03'],
];
const LINES = [
  'name,city,born',
  'Zoë Müller,"Paris, TX",1991-12-30',
  'Ada O’Brien,,1975-11-23',
  'Šimon Novák,Brno,1980-02-03',
];
const CSV = LINES.join('\n');
const joined = (separator) => PEOPLE.map((cells) => cells.join(separator)).join('\n');

describe('the same people, saved in different ways', () => {
  const utf16 = Buffer.from(CSV, 'utf16le');
  it.each([
    ['commas', CSV],
    ['semicolons', joined(';')],
    ['tabs', joined('\t')],
    ['vertical bars', joined('|')],
    ['Windows line ends', `${LINES.join('\r\n')}\r\n`],
    ['old Mac line ends', LINES.join('\r')],
    ['mixed line ends', `${LINES[0]}\r\n${LINES[1]}\n${LINES[2]}\r${LINES[3]}`],
    ['spaces after separators', CSV.replace(/,(?! )/g, ', ')],
    ['such spaces and the first column deleted', CSV.replace(/,(?! )/g, ', ').replace(/^/gm, ' ')],
    ['a space before one quoted cell', CSV.replace(',"', ', "')],
    ['every cell quoted', PEOPLE.map((cells) => `"${cells.join('","')}" `).join('\n')],
    ['every cell in single quotes', PEOPLE.map((cells) => `'${cells.join("','")}'`).join('\n')],
    ['empty rows', `\n\n${LINES.join('\n  \n')}\n,,\n,,\n`],
    ['a separator after each row', LINES.map((line) => `${line},`).join('\n')],
    ['a title', `New staff\n\n${CSV}`],
    ['a title padded by a spreadsheet', `New staff,,\n,,\n${CSV}`],
    ['a title with commas over semicolons', `Staff, May, 2031\n${joined(';')}`],
    ['comments', `# Exported: 2031-05-16\n# Source: HR\n${CSV}`],
    ['group names over the header', `Person,,\n${CSV}`],
    ['Excel’s separator line', `sep=;\r\n${joined(';')}`],
    ['a Markdown fence', `\`\`\`csv\n${CSV}\n\`\`\`\n`],
    [
      'a Markdown table',
      `| ${joined(' | ').replaceAll('\n', ' |\n| ')} |\n`.replace('\n', '\n|:--|--|--:|\n'),
    ],
    ['a DOS end mark', `${CSV}\r\n\x1a`],
    ['UTF-8 with a byte order mark', `\ufeff${CSV}`],
    ['UTF-16 with a byte order mark', Buffer.from(`\ufeff${CSV}`, 'utf16le')],
    ['UTF-16 without one', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(CSV.replace('’', '\x92').replace('Š', '\x8a'), 'latin1')],
  ])('reads %s', (_, file) => {
    const reading = read(file);
    expect(cellsOf(reading)).toEqual(PEOPLE);
    expect(doubtsOf(reading)).toEqual([]);
  });
});

describe('cells', () => {
  it('gives back any cells that were quoted', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab ,;\t"\r\n=é😀') });
    const row = fc.tuple(fc.constant('x'), cell, cell);
    fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), fc.boolean(), (rows, spaced) => {
        const lines = rows.map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`));
        const file = `id,name,notes\n${lines.join('\r\n')}`;
        expect(read(file, { spaced }).table.rows).toEqual(rows);
      }),
      { seed: 1 },
    );
  });

  it.each(['"phone;fax"', 'phone;fax', 'phone|fax'])('does not split at the heading %s', (both) => {
    const file = `first name,${both},last name,segment,region,tier,owner\nAnn,1,Lee,a,b,c,d`;
    expect(read(file).table.rows).toEqual([['Ann', '1', 'Lee', 'a', 'b', 'c', 'd']]);
  });

  it('keeps spaces that are not part of the separator', () => {
    expect(read('name,city\n Ada , Cork\nLi,Rome ').table.rows).toEqual([
      [' Ada ', ' Cork'],
      ['Li', 'Rome '],
    ]);
  });

  it('keeps quotes that do not wrap a cell', () => {
    expect(read('name,height\n"Bob" Smith,5\'10"\nAl "Ace" Li,2').table.rows).toEqual([
      ['"Bob" Smith', '5\'10"'],
      ['Al "Ace" Li', '2'],
    ]);
  });

  it('keeps the quotes and escaped bars in a Markdown table', () => {
    expect(read('| name | note |\n|---|---|\n| "Al" | a \\| b |').table.rows).toEqual([
      ['"Al"', 'a | b'],
    ]);
  });

  it('keeps every cell of ragged rows, and says which they are', () => {
    const reading = read('name,city\nAda\nLi,Paris,TX\nBo,Rome');
    expect(cellsOf(reading)).toEqual([
      ['name', 'city', ''],
      ['Ada', '', ''],
      ['Li', 'Paris', 'TX'],
      ['Bo', 'Rome', ''],
    ]);
    expect(reading.notices).toEqual([
      { code: 'short-rows', row: 2, count: 1, doubt: false },
      { code: 'long-rows', row: 3, count: 1, doubt: true },
    ]);
  });

  it('keeps repeated, blank and awkward column names', () => {
    const { table } = read('name,name,,__proto__\nAda,King,1,2');
    expect(table.header).toEqual(['name', 'name', '', '__proto__']);
  });

  it('numbers rows as a spreadsheet does', () => {
    expect(read('Staff\n\nname,id\n"A\nB",1\n\nLi,2').table.rowNumbers).toEqual([4, 6]);
  });
});

describe('the header', () => {
  it('is made up for a file with none, which loses no row', () => {
    expect(cellsOf(read('Ada,1\nLi,2'))).toEqual([
      ['column_1', 'column_2'],
      ['Ada', '1'],
      ['Li', '2'],
    ]);
  });

  it('can be chosen', () => {
    expect(read(CSV, { headerRow: 0 }).table.rows).toEqual(PEOPLE);
    expect(cellsOf(read(CSV, { headerRow: 2 }))).toEqual(PEOPLE.slice(1));
  });
});

describe('the separator', () => {
  it.each([
    ['decimal commas', 'Ada;1,5;2,5\nLi;3;4,5', ';'],
    ['semicolons inside cells', 'name,notes\nAda,a;b;c\nLi,d;e;f', ','],
    [
      'commas in the header and in every row',
      'Club;;;\nNr;Name, Vorname;geb. am;Anschrift\n1;Roth, Ute;1.2.1957;Weg 3, 12345 Ort\n2;Falk, Udo;3.4.1969;Allee 1, 54321 Stadt',
      ';',
    ],
    ['a comma in every row between bars', 'C001|A|LEE, A R|YORK\nC002|B|RAY, B|HULL', '|'],
    ['such a comma with no space', 'C001|A|LEE,A R|YORK\nC002|B|RAY,B|HULL', '|'],
    ['such a comma and ragged rows', 'C001|A|LEE, A R|YORK\nC002|B|RAY, B\nC3|C|EK, C|BATH', '|'],
    [
      'two commas in every row between tabs',
      '1\tLee, Ann\tWeg 3, Ort\n2\tRay, Bo\tAllee 1, Stadt',
      '\t',
    ],
    ['bars inside cells', 'Ada,a|b,1\nLi,c|d,2', ','],
    ['bars inside cells after spaced commas', 'Ada, a|b, 1\nLi, c|d, 2', ','],
    ['names with a few commas', 'Ada King\nLi, Wei\nBo Ek\nAl Ray', 'none'],
    ['one column of "surname, name"', 'Name\nKing, Ada\nLi, Wei\nEk, Bo', 'none'],
  ])('is not misled by %s', (_, file, separator) => {
    expect(read(file).format.separator).toBe(separator);
  });
});

describe('one column of "surname, name" without quotes', () => {
  const names = ['King, Ada', 'de la Cruz, Ana', 'Li Wei', 'Ek, Bo', 'Ray, Al, Jr.'];
  it.each([
    ['no header', '', 'column_1'],
    ['a role for a header', 'Pupil\n', 'Pupil'],
    ['a title', 'Class 7b\n\nName\n', 'Name'],
    ['a comma in the header', 'Name (Last, First)\n', 'Name (Last, First)'],
  ])('stays whole with %s', (_, top, header) => {
    const reading = read(top + names.join('\n'));
    expect(cellsOf(reading)).toEqual([header, ...names].map((cell) => [cell]));
    expect(doubtsOf(reading)).toContain('rival-separator');
  });

  it.each(['Last name, First name\nKing, Ada', 'Ada, a@example.org\nLi, l@example.org'])(
    'is not seen in %j',
    (file) => expect(read(file).format.separator).toBe(','),
  );
});

describe('doubts', () => {
  const mixed = Buffer.concat([Buffer.from(CSV), Buffer.from('\nRené,Nice,1990-01-01', 'latin1')]);
  it.each([
    [
      'two separators that fit',
      'King, Ada;12\nLi, Wei;14',
      { code: 'rival-separator', separator: ';', rival: ',' },
    ],
    ['a first row that may be a header', 'Ada,King\nWei,Li', { code: 'no-header', row: 1 }],
    ['a totals row', `${CSV}\nTotal,,3`, { code: 'stray-row', row: 5, cells: ['Total', '3'] }],
    [
      'a row of units',
      'name,id,pay\n,,$\nAda,1,5\nLi,2,6',
      { code: 'stray-row', row: 2, cells: ['$'] },
    ],
    [
      'a second header in another order',
      `${CSV}\ncity,name,born\nOslo,Bo,1990-01-01`,
      { code: 'reordered-header', row: 5 },
    ],
    [
      'rows swallowed by a quote',
      'name,height\nAda,"170\nLi,5\'10"\nBo,2',
      { code: 'swallowed-rows', row: 2 },
    ],
    [
      'a second heading',
      'Student names\nName\nAda King',
      { code: 'stray-row', row: 2, cells: ['Name'] },
    ],
    ['a narrow first row', '#,,,@\n1,Ada,King,a@example.org', { code: 'no-header', row: 1 }],
    ['two encodings in one file', mixed, { code: 'mixed-encodings' }],
  ])('are raised about %s', (_, file, notice) => {
    expect(read(file).notices.filter(({ doubt }) => doubt)).toMatchObject([notice]);
  });

  it('reads each line of a mixed file in its own encoding', () => {
    expect(cellsOf(read(mixed))).toEqual([...PEOPLE, ['René', 'Nice', '1990-01-01']]);
  });

  it.each([
    ['Windows-1251', '\xc0\xed\xed\xe0'],
    ['Windows-1250', 'Ma\xb3gorzata'],
    ['Shift JIS', '\x8e\x81\x96\xbc'],
    ['Mac Roman', 'Ren\x8e'],
  ])('are raised about %s, which is not detected', (_, name) => {
    expect(doubtsOf(read(Buffer.from(`name\n${name}`, 'latin1')))).toEqual(['not-unicode']);
  });

  it('gives way to a chosen encoding', () => {
    const file = Buffer.from('name\n\xc0\xed\xed\xe0', 'latin1');
    expect(read(file, { encoding: 'windows-1251' }).table.rows).toEqual([['Анна']]);
  });
});
