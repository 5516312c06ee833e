import { readFileSync } from 'node:fs';
import { readTable } from '@stringent/tables';
import { describe, expect, it } from 'vitest';
import { downloadRows, restoreDownload, review, unsureRows } from '../../src/index.js';

const list = {
  header: ['Name', 'Phone', 'Town'],
  rows: [
    ['Ann Lee', 'n/a', 'York'],
    ['Bo Chan', '2', 'Hull'],
    ['Anne Lee', '1', 'Bath'],
  ],
};
const groups = [{ number: 1, rows: [0, 2], keeper: 0 }];
const groupsOf = ({ list: { rows }, decisions }, pairs = []) =>
  review({ rowCount: rows.length, countFilled: () => 0, decisions, pairs });

describe('downloadRows', () => {
  it('gives every row as it came, with its group and whether to keep it', () => {
    expect(downloadRows(list, { groups })).toEqual({
      header: ['Name', 'Phone', 'Town', 'duplicate_group', 'keep'],
      rows: [
        ['Ann Lee', 'n/a', 'York', '1', 'yes'],
        ['Bo Chan', '2', 'Hull', '', 'yes'],
        ['Anne Lee', '1', 'Bath', '1', 'no'],
      ],
    });
  });

  it('gives one row a person, which takes only the values that it lacks', () => {
    expect(downloadRows(list, { groups, unique: true }).rows).toEqual([
      ['Ann Lee', '1', 'York', '1', 'yes'],
      ['Bo Chan', '2', 'Hull', '', 'yes'],
    ]);
  });

  it('lets a group’s own choice about filling overrule the general one', () => {
    const phone = (fill, unique) =>
      downloadRows(list, { groups: [{ ...groups[0], fill }], unique }).rows[0][1];
    expect([phone(true, false), phone(false, true)]).toEqual(['1', 'n/a']);
  });

  it('writes a password beside the kept row, whichever row it was issued to', () => {
    const { rows } = downloadRows(list, { groups, passwords: [{ row: 2, password: 'secret' }] });
    expect(rows.map((cells) => cells.at(-1))).toEqual(['secret', '', '']);
  });
});

it('lists each unsure pair as two rows', () => {
  expect(unsureRows(list, [{ left: 0, right: 2, score: 0.5, reason: 'weak' }], [2, 3, 5])).toEqual({
    header: ['pair', 'reason', 'row', 'Name', 'Phone', 'Town'],
    rows: [
      ['1', 'weak', '2', 'Ann Lee', 'n/a', 'York'],
      ['1', 'weak', '5', 'Anne Lee', '1', 'Bath'],
    ],
  });
});

describe('restoreDownload', () => {
  it('opens a download of the first release whole', async () => {
    const { table } = await readTable(readFileSync(new URL('released.csv', import.meta.url)));
    const restored = restoreDownload(table);
    expect(restored.list).toEqual({
      header: ['Name', 'Phone', 'Keep_original', 'Note'],
      rows: [
        ['Zoë Müller', '+44 20 7946 0000', 'x', ''],
        ['Ann Lee', '007', '', '=1+1'],
        ['Zoe Mueller', '+44 20 7946 0000', '', "'quoted"],
        ['Lee, Ann', '007', 'y', 'two\nlines; "here"'],
        ['Kofi Mensah', '-5', '', ''],
      ],
    });
    expect(groupsOf(restored).groups).toEqual([
      { number: 1, rows: [0, 2], keeper: 0 },
      { number: 2, rows: [1, 3], keeper: 3 },
    ]);
    expect(restored.passwords).toEqual([
      { row: 0, password: 'kV7,x"Qm2;pd' },
      { row: 3, password: 'Tr8-wq=Lz4nb' },
      { row: 4, password: 'h3@Yc9_uRs1e' },
    ]);
  });

  it('gives the same download again', () => {
    const passwords = [0, 1].map((row) => ({ row, password: `secret ${row}` }));
    const download = downloadRows(list, { groups: [{ ...groups[0], keeper: 2 }], passwords });
    const restored = restoreDownload(download);
    expect(downloadRows(restored.list, { ...restored, ...groupsOf(restored) })).toEqual(download);
  });

  it('has a new search ask before it joins rows that the download had apart', () => {
    const restored = restoreDownload(downloadRows(list, { groups }));
    expect(groupsOf(restored, [{ left: 0, right: 1, score: 0.9 }])).toEqual({
      groups,
      unsure: [{ left: 0, right: 1, score: 0.9, reason: 'restored' }],
    });
  });

  it('leaves a list’s own column of passwords alone', () => {
    const own = { header: ['Name', 'password'], rows: [['Ann', 'hers']] };
    expect(restoreDownload(downloadRows(own))).toEqual({ list: own, decisions: [], passwords: [] });
  });

  it('takes no other list for a download', () => {
    expect(restoreDownload(list)).toBeUndefined();
    const alike = { header: ['duplicate_group', 'keep'], rows: [['A', 'maybe']] };
    expect(restoreDownload(alike)).toBeUndefined();
  });
});
