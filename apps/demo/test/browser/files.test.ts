import { mustSkipBrowserTests } from '@stringent/browser';
import { readTable } from '@stringent/tables';
import { writeXlsx } from 'hucre/xlsx';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import {
  button,
  download,
  expectAccessible,
  field,
  findDuplicates,
  openFile,
  recordsOf,
  useDemo,
} from './use-demo.js';

describe.skipIf(mustSkipBrowserTests())('opening and saving', () => {
  const openDemo = useDemo();

  it('takes a dropped file and pasted rows, and lets the user correct its guess', async () => {
    const page = await openDemo();
    await page.getByText('Paste rows instead').click();
    await field(page, 'Rows').fill('Ada\tKing\nWei\tLi');
    await button(page, 'Read these rows').click();
    await page.getByText('was read as part of the list').waitFor();
    await field(page, 'Header row (0 for none)').fill('1');
    await page.getByText('1 row, 2 columns').waitFor();

    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.of(0x8a, 0x80, 10, 65)], 'dropped.csv'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    });
    await page.getByLabel('Preview').getByText('Š€').waitFor();
    expect(await page.getByLabel('Header row').inputValue()).toBe('');
  });

  it('reads the file again in the encoding that the user chooses', async () => {
    const page = await openDemo();
    await openFile(page, Buffer.from('name,city\nJi\xf8\xed,Brno', 'latin1'));
    await page.getByRole('cell', { name: 'Jiøí' }).waitFor();
    await page.getByText('Change how it is read').click();
    await field(page, 'Encoding').selectOption('windows-1250');
    await page.getByRole('cell', { name: 'Jiří' }).waitFor();
    expect(await field(page, 'Encoding').inputValue()).toBe('windows-1250');
  });

  it('opens a sheet of a workbook, and saves one with every cell as it was shown', async () => {
    const cells = new Map([['1,1', { value: 7, style: { numFmt: '000' } }]]);
    const sheets = [
      {
        name: 'Staff',
        rows: [
          ['name', 'room'],
          ['Ada King', 1],
        ],
      },
      {
        name: 'Guests',
        rows: [
          ['name', 'id', 'phone', 'note'],
          ['Li Wei', 7, '+44 20 7946 0000', '=1+1'],
        ],
        cells,
      },
    ];
    const page = await openDemo();
    await openFile(page, await writeXlsx({ sheets }), 'people.xlsx');
    await page.getByRole('cell', { name: 'Ada King' }).waitFor();
    await field(page, 'Sheet').selectOption('Guests');
    await page.getByRole('cell', { name: '007' }).waitFor();
    await findDuplicates(page);
    await expectAccessible(page);

    const file = await download(page, 'Download xlsx');
    expect(file.name).toBe('people-cleaned.xlsx');
    expect((await readTable(file.bytes)).table.rows).toEqual([
      ['Li Wei', '007', '+44 20 7946 0000', '=1+1', '', 'yes'],
    ]);
  });

  it('says how many cells it guarded, and offers a plain file', async () => {
    const page = await openDemo();
    await openFile(page, 'name,phone,note\nAda King,+1-555,"x;=1+1;y"');
    await findDuplicates(page);
    expect((await download(page)).text).toContain(`Ada King,'+1-555,"x;'=1+1;y"`);
    await page.getByText('2 cells got an apostrophe').waitFor();
    await page.getByLabel('Plain CSV').check();
    expect((await download(page)).text).toContain('Ada King,+1-555,"x;=1+1;y"');
  });

  it('shows only the filled columns of a wide list, with the name and Keep in view', async () => {
    const header = Array.from({ length: 92 }, (_, at) => (at === 60 ? 'Name' : `Detail ${at}`));
    const row = (name) =>
      header.map((_, at) => (at === 60 ? name : at % 5 ? '' : `${name} has value ${at}`));
    const page = await openDemo();
    await openFile(page, Papa.unparse([header, row('Ada King'), row('Li Wei'), row('Ada King')]));
    await findDuplicates(page);
    expect(
      await page.getByRole('group', { name: 'Columns to compare' }).getByRole('checkbox').count(),
    ).toBe(19);

    const groups = page.getByLabel('Rows of groups');
    expect(await groups.getByRole('columnheader').nth(1).textContent()).toBe('Name');
    await groups.evaluate((box) => box.scrollTo(10_000, 0));
    const { x: left } = await groups.boundingBox();
    for (const part of [
      field(page, 'Keep row 2'),
      groups.getByText('Ada King', { exact: true }).first(),
    ]) {
      expect((await part.boundingBox()).x).toBeGreaterThan(left);
    }
    expect(Object.keys(recordsOf(await download(page))[0])).toEqual([
      ...header,
      'duplicate_group',
      'keep',
    ]);
  });
});
