import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { createCsvWriter, unguardFormula, writeCsv } from '../../src/index.js';
import { guardFormula } from '../../src/writing/formula-guard.js';

describe('writeCsv', () => {
  it('writes a byte order mark and Windows line ends, and counts the cells that it guards', () => {
    expect(writeCsv(['=A1', 'b'], [['@b', 'Zoë']], { separator: ';' })).toEqual({
      text: "\ufeff'=A1;b\r\n'@b;Zoë\r\n",
      guardedCells: 2,
    });
  });

  it('leaves every cell of a plain file as it came', () => {
    const cells = [' a ', 'b,c', 'd"e', 'f\r\ng\nh', '', '007', '=1', "'i", 'j;=1'];
    const { text, guardedCells } = writeCsv(cells, [cells], { plain: true });
    const { data } = Papa.parse(text, { delimiter: ',', newline: '\r\n', skipEmptyLines: true });
    expect([data, guardedCells, text[0]]).toEqual([[cells, cells], 0, '"']);
  });

  it('puts nothing inside the cells of an exact column', () => {
    expect(writeCsv(['a', 'b'], [['x;=1', 'x;=1']], { exactColumn: 1 }).text).toContain(
      `"x;'=1","x;=1"`,
    );
  });

  it('writes the same file a batch at a time', () => {
    const writer = createCsvWriter();
    const text = [[], [['name']], [['=1'], ['Li']], [], [['Bo']]].map(writer.write).join('');
    expect({ text, guardedCells: writer.guardedCells }).toEqual(
      writeCsv(['name'], [['=1'], ['Li'], ['Bo']]),
    );
  });

  it.each([
    [',', ';'],
    [';', ','],
    [',', '\t'],
  ])('with %j holds no formula when it is opened with %j', (separator, other) => {
    const cell = fc.string({ unit: fc.constantFrom(...'x=@,;\t\n" ') });
    fc.assert(
      fc.property(cell, cell, (a, b) => {
        const { text } = writeCsv(['id', 'a', 'b'], [['1', a, b]], { separator });
        expect(
          text.split(new RegExp(`[${other}\n]`)).filter((part) => /^[ "]*[=@]/.test(part)),
        ).toEqual([]);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('the guard against formulas', () => {
  it.each([
    '=1+1',
    '+1+1',
    '-1+1',
    '-1-1',
    '@SUM(A1)',
    '-A1',
    ' =1',
    '＝1',
    '+1+2',
    '+1-555-0100',
    '+49 30/1234',
    '-(1)',
    '-2^2',
    '-1&A1',
    '-$A$1',
    '-5 %+1',
    '- inhaler',
    '-1 cmd|x!A0',
    '+1:2',
  ])('keeps %j as text', (cell) => expect(guardFormula(cell)).toBe(`'${cell}`));

  it.each([
    ['x;=1+1;y', "x;'=1+1;y"],
    ['x;-A1', "x;'-A1"],
    ['x; - SUM(A1)', "x;' - SUM(A1)"],
    ['x\n- cmd|y!A0', "x\n'- cmd|y!A0"],
    ['\t=1', "'\t'=1"],
    ['\r=1', "'\r'=1"],
  ])('guards the inside of %j', (cell, guarded) => expect(guardFormula(cell)).toBe(guarded));

  it.each([
    '-30',
    '-0.5',
    '-.5',
    '-1,234.5',
    '-1 234,5',
    '-1e-5',
    '-5%',
    '-',
    'a=b',
    'a@b.c',
    '',
    'a, =b',
    '1;-2',
    '+44 7700 900123',
    '+44 (0)20 7946 0000',
    '-£4.50',
    '-2.400,00 €',
    '-12 kg',
    '---',
    'Asthma; - inhaler',
    'Needs:\n- inhaler, 2 a day\n+44 7700 900123',
  ])('leaves %j alone', (cell) => expect(guardFormula(cell)).toBe(cell));

  it.each([
    ["'+44 7700 900123", '+44 7700 900123'],
    ["'-£4.50", '-£4.50'],
    ["'---", '---'],
    ["Asthma;' - inhaler", 'Asthma; - inhaler'],
  ])('is taken off %j, as earlier releases wrote it', (stored, cell) => {
    expect(unguardFormula(stored)).toBe(cell);
  });

  it('can be undone', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'x1=-+,;\t\n" ') });
    fc.assert(
      fc.property(cell, fc.constantFrom(',', ';'), (text, separator) => {
        expect(unguardFormula(guardFormula(text, separator))).toBe(text);
      }),
      { seed: 1, numRuns: 2000 },
    );
    expect(unguardFormula("'t Hart, 'Bo'")).toBe("'t Hart, 'Bo'");
  });
});
