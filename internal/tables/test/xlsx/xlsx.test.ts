import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readXlsx as readWorkbook, writeXlsx as writeWorkbook } from 'hucre/xlsx';
import { describe, expect, it } from 'vitest';
import { numberCell, readTable, writeXlsx } from '../../src/index.js';

const LIST = [
  ['name', 'id'],
  ['Ada', 1],
  ['Li', 2],
];
const refusalOf = (bytes, chosen?) => readTable(bytes, chosen).catch(({ cause }) => cause);

async function readCell(cell, dateSystem?) {
  const sheet = { name: 'People', rows: LIST.slice(0, 2), cells: new Map([['1,1', cell]]) };
  const { table, notices } = await readTable(await writeWorkbook({ sheets: [sheet], dateSystem }));
  return [table.rows[0][1], ...notices.map(({ code }) => code)];
}

/** A workbook whose sheet has this XML under a header. Its first shared string is `string`. */
async function withRows(xml, string = '<t>x</t>') {
  const parts = unzipSync(await writeXlsx(['name'], []));
  const header = '<row><c t="inlineStr"><is><t>name</t></is></c></row>';
  parts['xl/worksheets/sheet1.xml'] = strToU8(
    `<worksheet><sheetData>${header}${xml}</sheetData></worksheet>`,
  );
  parts['xl/sharedStrings.xml'] = strToU8(`<sst><si>${string}</si></sst>`);
  return zipSync(parts, { level: 1 });
}

const SHARED_ROW = '<row><c t="s"><v>0</v></c></row>';

it.each([
  ['chart-sheet', '1'],
  ['far-blank-cell', '1'],
  ['phone-as-date', '5551234567'],
  ['date-without-year', '2012-03-04'],
  ['duration-1904', '36:00'],
  ['red-negative', '-$250.00'],
])('reads %s.xlsx', async (name, value) => {
  const { table } = await readTable(
    readFileSync(new URL(`workbooks/${name}.xlsx`, import.meta.url)),
  );
  expect([table.header, table.rows[0], table.rows.length]).toEqual([
    ['name', 'value'],
    ['Nora Whitlock', value],
    3,
  ]);
});

describe('a cell', () => {
  it.each([
    ['<t>a\r\nb\rc&#13;d_x000D_</t>', 'a\nb\nc\rd\r'],
    ['<t>Ada </t><r><rPr><b/></rPr><t>King</t></r>', 'Ada King'],
    ['<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>', '東京'],
    ['<x:t>&#x1F600;&#128512;&amp;lt;<![CDATA[&amp;]]></x:t>', '😀😀&lt;&amp;'],
  ])('with the text %j reads %j, shared or inline', async (xml, text) => {
    const bytes = await withRows(
      `${SHARED_ROW}<row><c t="inlineStr"><is>${xml}</is></c></row>`,
      xml,
    );
    expect((await readTable(bytes)).table.rows).toEqual([[text], [text]]);
  });

  it.each([
    ['<c t="d"><v>2012-03-04T14:30:00</v></c>', '2012-03-04 14:30'],
    ['<c t="e"><v>#N/A</v></c>', '#N/A'],
    ['<c><v>12345678901234567891</v></c>', '12345678901234567891'],
    ['<c t="str"><f>A1</f><v>Li</v></c><c t="str"><f>""</f><v/></c>', 'Li'],
  ])('stored as %s reads %s', async (xml, text) => {
    expect((await readTable(await withRows(`<row>${xml}</row>`))).table.rows).toEqual([[text]]);
  });

  it.each([
    [7, '000', '007'],
    [5582123456789, 'General', '5582123456789'],
    [0.1 + 0.2, 'General', '0.3'],
    [2079460000, '(000) 000-0000', '(207) 946-0000'],
    [1234.5, '#,##0.00 "€"', '1,234.50 €'],
    [0.256, '0.0%', '25.6%'],
    [33295, 'dd.mm.yyyy', '26.02.1991'],
    [33295, 'd mmm yyyy', '26 Feb 1991'],
    [33295, 'm/d/yyyy', '1991-02-26'],
    [15, 'yyyy-mm-dd', '1900-01-15'],
    [0.5, 'hh:mm', '12:00'],
    [1.5, '[h]:mm', '36:00'],
    [12, ';;;', '12'],
    [-250, '0;0', '-250'],
    [-250, '"$"0;[Red]0', '-250'],
    [-250, '0;(0)', '(250)'],
    [-250, '0" DR";0" CR"', '250 CR'],
    [0, '0;-0;"-"', '0'],
    [5000, '#,##0,', '5000'],
    [0.75, '# ?/?', '3/4'],
    [33295, 'dd/mm/yy', '1991-02-26'],
    [33295, 'mmmm yyyy', '1991-02-26'],
    [33295, 'ddd mmm yyyy', '1991-02-26'],
    [33295.5, 'dd.mm.yyyy', '1991-02-26 12:00'],
    [33295.5, 'h:mm', '1991-02-26 12:00'],
    [33295, 'm/d/yy h:mm', '1991-02-26 00:00'],
    [33295 + 61 / 86_400, 'dd.mm.yyyy hh:mm', '1991-02-26 00:01:01'],
    [-20_000, 'd-mmm-yy', '1845-03-28'],
    [1.5, 'h:mm', '36:00'],
    [90 / 86_400, 'mm:ss', '01:30'],
    [0.5, 'mm:ss', '12:00:00'],
    [-0.0625, '[h]:mm', '-1:30'],
    [0, 'yyyy-mm-dd', '0'],
    [true, 'General', 'TRUE'],
  ])('of %j under %s reads %s', async (value, numFmt, shown) => {
    expect(await readCell({ value, style: { numFmt } })).toEqual([shown]);
  });

  it('counts dates from 1904 where the workbook does', async () => {
    expect(await readCell({ value: 31833, style: { numFmt: 'yyyy-mm-dd' } }, '1904')).toEqual([
      '1991-02-26',
    ]);
  });

  it.each([
    [{ value: 3.14159, style: { numFmt: '0.00' } }, ['3.14', 'rounded-numbers']],
    [{ value: 5582123456789, style: { numFmt: '0.00E+00' } }, ['5.58E+12', 'rounded-numbers']],
    [{ value: 0.27, style: { numFmt: '# ?/?' } }, ['1/4', 'rounded-numbers']],
    [{ formula: '1+1', formulaResult: 2 }, ['2']],
    [{ formula: '1+1', value: null }, ['=1+1', 'uncalculated-formulas']],
  ])('of %j reads as %j', async (cell, expected) => {
    expect(await readCell(cell)).toEqual(expected);
  });
});

describe('a workbook of several sheets', async () => {
  const bytes = await writeWorkbook({
    sheets: [
      { name: 'Cover', rows: [['Our members'], ['As of May']] },
      { name: 'Blank', rows: [] },
      { name: 'Members', rows: [['Members'], [], ...LIST] },
      {
        name: 'Guests',
        rows: [
          [null, 'name'],
          [null, 'Bo'],
        ],
      },
    ],
  });

  it('opens at the first list, and offers the sheets that have rows', async () => {
    const { table, format, notices } = await readTable(bytes);
    expect(format).toEqual({
      kind: 'xlsx',
      sheet: 'Members',
      sheets: ['Cover', 'Members', 'Guests'],
      headerRow: 3,
    });
    expect(table.rowNumbers).toEqual([4, 5]);
    expect(notices[0]).toMatchObject({ code: 'other-sheets', others: ['Cover', 'Guests'] });
  });

  it('opens at a chosen sheet, if there is one, without its margin', async () => {
    expect((await readTable(bytes, { sheet: 'Guests' })).table.rows).toEqual([['Bo']]);
    expect(await refusalOf(bytes, { sheet: 'Staff' })).toMatchObject({ code: 'unknown-sheet' });
  });
});

describe('an archive', async () => {
  const bytes = await writeXlsx(['name'], Array(500).fill(['Ada']));

  function declareSize(size) {
    const copy = Buffer.from(bytes);
    // The directory is at the end, and there a part's size stands 22 bytes before its name.
    copy.writeUInt32LE(size, copy.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
    return copy;
  }

  it.each([
    ['more than it holds', 2 ** 20, 'damaged-workbook'],
    ['more than the limit', 501 * 2 ** 20, 'unpacks-too-large'],
    ['less than it holds', 100, 'damaged-workbook'],
    ['no size', 0, 'damaged-workbook'],
  ])('that declares %s is refused', async (_, size, code) => {
    expect(await refusalOf(declareSize(size))).toMatchObject({ code });
  });

  it('in which a byte has changed is refused', async () => {
    const stored = Buffer.from(zipSync(unzipSync(bytes), { level: 0 }));
    expect((await readTable(stored)).table.rows[0]).toEqual(['Ada']);
    stored.write('Ida', stored.indexOf('Ada'));
    expect(await refusalOf(stored)).toEqual({ code: 'damaged-workbook' });
  });

  it('whose rows share one long text is refused at the row that passes the limit', async () => {
    const shared = await withRows(SHARED_ROW.repeat(20_000), `<t>${'x'.repeat(32_000)}</t>`);
    await expect(readTable(shared)).rejects.toThrow(/^By row 6251, .* 200,000,000 characters/);
  });

  it('that is cut short is refused', async () => {
    expect(await refusalOf(bytes.subarray(0, 900))).toEqual({ code: 'damaged-workbook' });
  });

  it.each([
    ['content.xml', 'ods'],
    ['word/document.xml', 'word'],
    ['people.csv', 'archive'],
  ])('that holds %s is named as what it is', async (name, format) => {
    expect(await refusalOf(zipSync({ [name]: new Uint8Array(9) }))).toEqual({
      code: 'other-format',
      format,
    });
  });
});

describe('writeXlsx', () => {
  it('writes text that reads back the same', async () => {
    const unit = fc.constantFrom(
      ...' \t\r\n\0\x1b<&"\'=é😀',
      '\ufffe',
      '\uffff',
      '\ud800',
      '_x0041_',
      '_x005F',
      '007',
      '1e5',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.string({ unit }), { minLength: 1 }), async (cells) => {
        const rows = cells.map((cell) => [cell, 'x']);
        const { table } = await readTable(await writeXlsx(['a', 'b'], rows), { headerRow: 1 });
        expect(table.rows).toEqual(rows);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('writes no formula, and no character that XML forbids', async () => {
    const parts = unzipSync(await writeXlsx(['=1+1'], [['=2+2\0\ufffe\uffff']]));
    expect(strFromU8(parts['xl/sharedStrings.xml'])).toContain('>=2+2_x0000__xFFFE__xFFFF_</t>');
    expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toMatch(/<f\b/);
  });

  it.each(['1900', '1904'])(
    'keeps the values and formats of a workbook that counts from %s',
    async (dateSystem) => {
      const cells = [
        [7, '@', '7'],
        [7, '000', '007'],
        [-3.14159, '"<€>"0.00;[Red]"<€>"0.00', '-<€>3.14'],
        [new Date('1991-02-26'), 'd-mmm', '1991-02-26'],
        [true, 'General', 'TRUE'],
        ['007', '@', '007'],
      ];
      const sheet = {
        name: 'Source',
        rows: [cells.map(() => 'name'), cells.map(([value]) => value)],
        cells: new Map(
          cells.map(([value, numFmt], at) => [`1,${at}`, { value, style: { numFmt } }]),
        ),
      };
      const { table } = await readTable(await writeWorkbook({ sheets: [sheet], dateSystem }));
      expect(table.rows).toEqual([cells.map(([, , text]) => text)]);

      const bytes = await writeXlsx(
        [...table.header, 'score'],
        [[...table.typedRows[0], numberCell(0.5)]],
      );
      const [written] = (await readWorkbook(bytes, { readStyles: true })).sheets;
      expect(written.rows[1]).toEqual([...cells.map(([value]) => value), 0.5]);
      expect(cells.map((_, at) => written.cells.get(`1,${at}`).style?.numFmt ?? 'General')).toEqual(
        cells.map(([, format]) => format),
      );
    },
  );

  it('refuses a table that it could not open again', async () => {
    await expect(writeXlsx(Array(1001).fill('a'), [])).rejects.toThrow('1,000 columns');
    const rows = Array(7000).fill(['x'.repeat(32_000)]);
    await expect(writeXlsx(['a'], rows)).rejects.toThrow('By row 6251');
  });

  it('refuses a cell that Excel would cut', async () => {
    await expect(writeXlsx(['a'], [['x'.repeat(32_768)]])).rejects.toThrow('Row 2, column 1');
  });
});
