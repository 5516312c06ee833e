import { readFileSync } from 'node:fs';
import { readCsv, writeCsv } from '@stringent/tables';
import { expect, test } from 'vitest';
import { openAnswerSheet, readAnswerTable } from '../../src/index.js';

const table = (...lines) => {
  const [header, ...rows] = lines.map((line) => line.split(';'));
  return { header, rows };
};
const pinned = (name) => readFileSync(new URL(name, import.meta.url));
const read = (bytes) => readCsv(Buffer.from(bytes), { headerRow: 1 }).table;
const pair = (left, right, same) => ({ left, right, same });

const ours = table('sku;name', 'A-1;Kettle 1.7L', 'A-2;=Lamp', 'A-3;Café rug');
const theirs = table('title;price', 'Desk lamp;0034.50', 'Kettle, 1.7 litres;29.90');
const people = table('name;born', 'Anna Roth;1984-06-21', 'Li Wei;', 'Anne Roth;1984-06-21');
const columns = [{ left: 'name', right: 'title' }];

// These two files stand for what users have stored. They never change.
test('reads the first format, for two lists and for one', () => {
  const sheet = openAnswerSheet([ours, theirs], read(pinned('two-lists-1.csv')));
  expect(sheet).toMatchObject({ answers: [pair(0, 1, true), pair(1, 0, false)], unfit: 0 });
  expect(sheet.findOpen()).toEqual([{ left: 2, right: 0, reason: 'weak' }]);
  expect(openAnswerSheet([people], read(pinned('one-list-1.csv'))).answers).toEqual([
    pair(0, 2, false),
  ]);
});

test('writes that format', () => {
  const one = openAnswerSheet([people]).write([{ ...pair(0, 2, false), reason: 'likeName' }]);
  expect(writeCsv(one.header, one.rows).text).toBe(String(pinned('one-list-1.csv')));
  const two = openAnswerSheet([ours, theirs]).write(
    [{ ...pair(0, 1, true), reason: 'weak' }],
    columns,
  );
  const { header, rows } = read(pinned('two-lists-1.csv'));
  expect(two).toEqual({ header, rows: rows.slice(0, 2) });
});

test('knows rows after a sort, with rows added and columns moved or added', () => {
  const later = table('Name;new;sku', 'Mat;x;A-4', '=Lamp;y;A-2', 'Kettle 1.7L ;z;A-1');
  const sheet = openAnswerSheet([later, theirs], read(pinned('two-lists-1.csv')));
  expect(sheet.answers).toEqual([pair(2, 1, true), pair(1, 0, false)]);
});

test('counts an answer whose row has changed, and keeps it for the list that it was about', () => {
  const later = table('sku;name;new', 'A-1;Kettle 1.2L;x', 'A-2;=Lamp;y');
  const sheet = openAnswerSheet([later, theirs], read(pinned('two-lists-1.csv')));
  expect(sheet).toMatchObject({ answers: [pair(1, 0, false)], fitting: 1, unfit: 1 });
  const saved = sheet.write([pair(0, 0, false)], columns);
  expect(openAnswerSheet([later, theirs], saved)).toMatchObject({ fitting: 2, unfit: 1 });
  expect(openAnswerSheet([ours, theirs], saved).answers).toEqual([
    pair(0, 1, true),
    pair(1, 0, false),
  ]);
});

test.each([
  ['00420', '420', true],
  ['29.90', '29,9', true],
  ['$1,200.50', '1200.5', true],
  ['+447700900123', '4.47701E+11', true],
  ['2024-01-05', '1/5/24', true],
  ['5 March 2020', '05-Mar-20', true],
  ['2024-01-05 13:45:10', '05.01.2024 13:45', true],
  ['true', 'TRUE', true],
  ['1.5', '15', false],
  ['-4', '4', false],
  ['2024-01-05', '2024-01-06', false],
  ['2024-01-05', '2024-05-01', false],
  ['447700900123', '447700900124', false],
])('takes %s for the %s that a spreadsheet saved: %s', (cell, saved, fits) => {
  const file = table('pair;row;name;x;same', `1;2;a;${saved};y`, '1;3;b;;');
  expect(openAnswerSheet([table('name;x', `a;${cell}`, 'b;')], file).fitting).toBe(Number(fits));
});

test('does not guess between rows that only a lost column told apart', () => {
  const file = table('pair;row;name;town;same', '1;2;Ann;Ely;y', '1;3;Bo;Rye;');
  expect(openAnswerSheet([table('who;town', 'Ann;Ely', 'Bo;Rye')], file).fitting).toBe(1);
  expect(openAnswerSheet([table('who;town', 'Ann;Ely', 'Bo;Rye', 'Cy;Rye')], file).unfit).toBe(1);
});

test('asks once about copies of a row, and gives the answer to each', () => {
  const lists = [table('name', 'a', 'a'), table('name', 'b', 'b')];
  const sheet = openAnswerSheet(lists);
  expect(sheet.write([pair(0, 0), pair(1, 0)]).rows).toHaveLength(2);
  const answersOf = (same, options) =>
    openAnswerSheet(lists, sheet.write([pair(1, 0, same)]), options).answers;
  expect(answersOf(false)).toHaveLength(4);
  expect(answersOf(true)).toEqual([pair(0, 0, true), pair(1, 0, true)]);
  expect(answersOf(true, { oneToOne: true })).toEqual([pair(0, 1, true), pair(1, 0, true)]);
  expect(sheet.spread(pair(1, 0, false))).toEqual(answersOf(false));
});

test.each([
  [['pair;row;same;list;reason', 'a;b;c;d;e', 'f;g;h;i;j']],
  [['x;x;;a | b', 'a;b;c;d', 'e;f;g;h']],
  [
    ['name;title', 'a;b', 'c;d'],
    ['title;name', 'e;f', 'g;h'],
  ],
  [
    ['name;name;', 'a;b;c'],
    ['title;;same', 'd;e;f', 'g;h;i'],
  ],
  [
    ['name;name | title', 'a;b'],
    ['title', 'c', 'd'],
  ],
])('reads what it wrote, under the headings of %j', (...files) => {
  const lists = files.map((lines) => table(...lines));
  const { header, rows } = openAnswerSheet(lists).write([pair(0, 1, true)], columns);
  expect(openAnswerSheet(lists, read(writeCsv(header, rows).text)).answers).toEqual([
    pair(0, 1, true),
  ]);
});

test('takes any spelling of an answer on either line, wherever a sort has put the lines', () => {
  const words = ['YES', 'y', 'True', '1', ' no ', 'N', 'FALSE', '0'];
  const file = table(
    'pair;row;name;born;same',
    ...words.map((_, at) => `${at};2;Anna Roth;1984-06-21;`),
    ...words.map((word, at) => `${at};3;Li Wei;;${word}`),
  );
  expect(openAnswerSheet([people], file).answers).toEqual(words.map((_, at) => pair(0, 1, at < 4)));
});

test.each([
  [['name;born', 'a;b'], { code: 'notAnswers' }],
  [['pair;list;row;name;same', '1;left;2;a;'], { code: 'otherJob' }],
  [['pair;row;name;same', '1;2;a;', '1;3;b;maybe'], { code: 'badAnswer', row: 3 }],
  [['pair;row;name;same', '1;2;a;y', '1;3;b;n'], { code: 'conflict', row: 3 }],
])('refuses %j', (lines, cause) => {
  expect(() => openAnswerSheet([people], table(...lines))).toThrow(
    expect.objectContaining({ cause }),
  );
});

test('reads a file whose columns were moved', () => {
  const { header, rows } = read(pinned('two-lists-1.csv'));
  const moved = { header: header.toReversed(), rows: rows.map((cells) => cells.toReversed()) };
  expect(openAnswerSheet([ours, theirs], moved).answers).toEqual([
    pair(0, 1, true),
    pair(1, 0, false),
  ]);
});

test.each([',', ';', '\t'])(
  'reads its own file with %j, whatever the cells hold',
  async (separator) => {
    for (const lists of [
      [table('name;tags', 'Ann;a|b|c'), table('title;surname', 'x;d|e', 'y;f|g')],
      [table('name;nickname', "Ann;'Annie'", "Bo;'Bobo'")],
    ]) {
      const { header, rows } = openAnswerSheet(lists).write([pair(0, 1, true)], columns);
      const file = await readAnswerTable(Buffer.from(writeCsv(header, rows, { separator }).text));
      expect(openAnswerSheet(lists, file).answers).toEqual([pair(0, 1, true)]);
    }
  },
);

test('finds its header under a title, and takes no other header for an empty file', async () => {
  const open = async (text) => openAnswerSheet([people], await readAnswerTable(Buffer.from(text)));
  const lines = String(pinned('one-list-1.csv')).replace('\ufeffpair', 'Pair');
  expect((await open(`Please fill in by Friday\n${lines}`)).answers).toEqual([pair(0, 2, false)]);
  expect((await open('pair,reason,row,name,born,same\n')).answers).toEqual([]);
  await expect(open('name,town\n')).rejects.toMatchObject({ cause: { code: 'notAnswers' } });
});

test('keeps a note on a question that is asked again or answered', () => {
  const file = table(
    'pair;row;name;born;same;note',
    '1;2;Anna Roth;1984-06-21;;ask Li',
    '1;4;Anne Roth;1984-06-21;;',
  );
  const notesAfter = (entry) => {
    const { header, rows } = openAnswerSheet([people], file).write([entry]);
    return rows.map((cells) => cells[header.indexOf('note')]);
  };
  expect(notesAfter(pair(0, 2))).toEqual(['ask Li', '']);
  expect(notesAfter(pair(2, 0, true))).toEqual(['', 'ask Li']);
});

test('asks about a with b and about b with a, when they are of two lists', () => {
  const list = table('name', 'a', 'b');
  expect(openAnswerSheet([list, list]).write([pair(0, 1), pair(1, 0)]).rows).toHaveLength(4);
  expect(openAnswerSheet([list]).write([pair(0, 1), pair(1, 0)]).rows).toHaveLength(2);
});
