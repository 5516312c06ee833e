import { readFileSync } from 'node:fs';
import { readTable } from '@stringent/tables';
import { expect, it } from 'vitest';
import { restoreDownload, review } from '../../src/index.js';

const FOLDER = '../../../../tools/checks/test/released/827bdf0/downloads/';
const read = (name) => readFileSync(new URL(FOLDER + name, import.meta.url));

it.each(['comma.csv', 'semicolon.csv', 'workbook.xlsx'])(
  'opens %s, a download of 827bdf0, whole',
  async (name) => {
    const { table } = await readTable(read(name));
    const guarded = name.endsWith('.csv');
    const { list, decisions, passwords } = restoreDownload(table, { guarded });
    const { groups } = review({ rowCount: list.rows.length, countFilled: () => 0, decisions });
    const contents = { list: { header: list.header, rows: list.rows }, groups, passwords };
    expect(contents).toEqual(JSON.parse(read('contents.json')));
  },
);
