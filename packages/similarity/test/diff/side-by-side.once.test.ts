import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sideBySide } from '../../src/index.js';

const pieces = [
  'red',
  'Red',
  'hen',
  'fox',
  ' ',
  ' ',
  '\t',
  '\n',
  '\n',
  '\r\n',
  '東',
  '👩‍🚀',
  '\ud83d',
];
const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' });
const pairs = fc
  .array(
    fc.oneof(
      fc.tuple(texts, texts),
      texts.map((same) => [same, same]),
    ),
    { maxLength: 5 },
  )
  .map((runs) => [0, 1].map((side) => runs.map((run) => run[side]).join('')));
const textOf = ({ parts }) => parts.map(({ text }) => text).join('');
const numbers = (rows) => rows.map(({ left, right }) => [left?.number, right?.number]);

test('each column holds every line of its text once, in order, whatever is ignored', () => {
  const options = fc.record({ ignoreCase: fc.boolean(), ignoreWhitespace: fc.boolean() });
  const property = fc.property(pairs, options, ([a, b], ignored) => {
    const rows = sideBySide(a, b, ignored);
    for (const [side, text, foreign] of [
      ['left', a, 'insert'],
      ['right', b, 'delete'],
    ]) {
      const column = rows.filter(({ type }) => type !== foreign).map((row) => row[side]);
      expect(column.map(textOf)).toEqual(text.match(/[^\n]*\n|[^\n]+/g) ?? []);
      expect(column.map(({ number }) => number)).toEqual(column.map((_, index) => index + 1));
      const parts = column.flatMap((line) => line.parts);
      expect(parts.filter((part) => part.type === foreign || part.text === '')).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a skip stands for just the equal lines that are far from every change', () => {
  const property = fc.property(pairs, fc.nat(3), ([a, b], context) => {
    const all = sideBySide(a, b);
    const isNear = (index) =>
      all
        .slice(Math.max(0, index - context), index + context + 1)
        .some(({ type }) => type !== 'equal');
    const rows = sideBySide(a, b, { context });
    expect(
      rows.flatMap((row) => (row.type === 'skip' ? Array(row.count).fill('skipped') : row)),
    ).toEqual(all.map((row, index) => (isNear(index) ? row : 'skipped')));
    expect(rows.map(({ type }) => type).join()).not.toContain('skip,skip');
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('pairs a line with the one that it is like, and marks the words on each side', () => {
  const part = (type, text) => ({ type, text });
  expect(sideBySide('let total = 1;\ngone\n', '// Sums.\nlet total = 2;\n')).toStrictEqual([
    { type: 'insert', right: { number: 1, parts: [part('insert', '// Sums.\n')] } },
    {
      type: 'change',
      left: {
        number: 1,
        parts: [part('equal', 'let total = '), part('delete', '1'), part('equal', ';\n')],
      },
      right: {
        number: 2,
        parts: [part('equal', 'let total = '), part('insert', '2'), part('equal', ';\n')],
      },
    },
    { type: 'delete', left: { number: 2, parts: [part('delete', 'gone\n')] } },
  ]);
});

test('of several like lines it takes the closest, in any script', () => {
  expect(numbers(sideBySide('我爱北京天安门\n', '我爱北方\n我爱南京天安门\n'))).toEqual([
    [undefined, 1],
    [1, 2],
  ]);
});

test('finds partners that are thousands of lines apart in one changed block', () => {
  const lines = (count, write) =>
    Array.from({ length: count }, (_, index) => write(index)).join('');
  const a = lines(4000, (index) => `const value${index} = compute(${index});\n`);
  const b = lines(2000, (index) => `// Note ${index}\n`) + a.replaceAll('const', 'let');
  const changes = sideBySide(a, b).filter(({ type }) => type === 'change');
  expect(numbers(changes)).toEqual(
    Array.from({ length: 4000 }, (_, index) => [index + 1, index + 2001]),
  );
});

test('refuses wrong input', () => {
  expect(() => sideBySide('a', 1)).toThrow(TypeError);
  expect(() => sideBySide('a', 'b', { by: 'word' })).toThrow(/unknown option "by"/);
  expect(() => sideBySide('a', 'b', { ignoreCase: 1 })).toThrow(/ignoreCase/);
  expect(() => sideBySide('a', 'b', { context: -1 })).toThrow(RangeError);
  expect(() => sideBySide('a\nb', 'b\na', { maxCells: 1 })).toThrow(/raise maxCells/);
});
