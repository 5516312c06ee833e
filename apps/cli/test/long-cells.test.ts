import { writeXlsx } from '@stringent/tables';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { createFolder, expectRefusal } from './run.js';

const withCell = (length) => `name,note\nelm,${'x'.repeat(length)}\noak,y\n`;

/** A small workbook whose 20,000 rows all point to one long text. */
async function createSharingWorkbook() {
  const parts = unzipSync(await writeXlsx(['name'], [['oak']]));
  const sheet = 'xl/worksheets/sheet1.xml';
  const row = (text) => `<row><c t="s"><v>${text}</v></c></row>`;
  const rows = `<sheetData>${row(0)}${row(1).repeat(20_000)}</sheetData>`;
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<sheetData>.*<\/sheetData>/s, rows));
  parts['xl/sharedStrings.xml'] = strToU8(
    `<sst><si><t>name</t></si><si><t>${'x'.repeat(32_000)}</t></si></sst>`,
  );
  return zipSync(parts);
}

describe.each([
  'link FILE b.csv --on name',
  'link b.csv FILE --on name',
  'match FILE b.csv',
  'match b.csv FILE',
  'dedupe FILE',
])('%s names the file, the row and the limit', (args) => {
  const runOn = (name, content, flags = '') =>
    createFolder({ [name]: content, 'b.csv': 'name\noak\n' }).run(
      args.replace('FILE', name) + flags,
    );

  test('of a cell that is too long for a workbook', async () => {
    const result = await runOn('a.csv', withCell(32_768), ' -o out.xlsx');
    expectRefusal(result, 'a.csv: ');
    expect(result.stderr).toMatch(/row 2\b.*32,767.*write a \.csv file/i);
  });

  test('of a cell that is too long to compare', async () => {
    const result = await runOn('a.csv', withCell(2 ** 24 + 1));
    expectRefusal(result, 'a.csv: ');
    expect(result.stderr).toMatch(/row 2\b.*16,777,216/i);
  });

  test('of a workbook that stands for too much text', async () => {
    const result = await runOn('a.xlsx', await createSharingWorkbook());
    expectRefusal(result, 'a.xlsx: ');
    expect(result.stderr).toMatch(/(?=.*row 6,?251\b).*200,000,000/i);
  });
});
