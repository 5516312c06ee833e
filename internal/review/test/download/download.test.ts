import { readFileSync } from 'node:fs';
import { readTable } from '@stringent/tables';
import { describe, expect, it } from 'vitest';
import {
  downloadRows,
  findDropped,
  matchedRows,
  passwordRows,
  restoreDownload,
  review,
  unmatchedRows,
} from '../../src/index.js';

const list = {
  header: ['Name', 'Phone', 'Town'],
  rows: [
    ['Ann Lee', '', 'York'],
    ['Bo Chan', '2', 'Hull'],
    ['Anne Lee', '1', 'Bath'],
  ],
};
const groups = [{ number: 1, rows: [0, 2], keeper: 0 }];
const groupsOf = ({ list: { rows }, decisions }, findings?) =>
  review({ rowCount: rows.length, countFilled: () => 0, decisions, findings });
const asText = ({ header, rows }) => ({
  header,
  rows: rows.map((cells) => cells.map((cell) => cell.text ?? cell)),
});
const download = (...input) => asText(downloadRows(...input));

describe('downloadRows', () => {
  it('gives every row as it came, with its group and whether to keep it', () => {
    expect(download(list, { groups })).toEqual({
      header: ['Name', 'Phone', 'Town', 'duplicate_group', 'keep'],
      rows: [
        ['Ann Lee', '', 'York', '1', 'yes'],
        ['Bo Chan', '2', 'Hull', '', 'yes'],
        ['Anne Lee', '1', 'Bath', '1', 'no'],
      ],
    });
  });

  it('gives one row a person, which takes only the values that it lacks', () => {
    expect(download(list, { groups, unique: true }).rows).toEqual([
      ['Ann Lee', '1', 'York', '1', 'yes'],
      ['Bo Chan', '2', 'Hull', '', 'yes'],
    ]);
  });

  it.each(['000', 'None', 'k.A.'])('leaves %s in a kept row, and tells what that drops', (cell) => {
    const rows = list.rows.with(0, ['Ann Lee', cell, 'York']);
    expect(download({ ...list, rows }, { groups, unique: true }).rows[0][1]).toBe(cell);
    expect(findDropped(groups[0], (row) => rows[row], true)).toEqual(['Anne Lee', '1', 'Bath']);
  });

  it('gives the kept row each value that was picked for it', () => {
    const { rows } = download(list, { groups: [{ ...groups[0], picks: { 2: 2 } }] });
    expect(rows[0]).toEqual(['Ann Lee', '', 'Bath', '1', 'yes']);
  });

  it('gives rows that are apart a mark, in a column that is there only for them', () => {
    const { header, rows } = download(list, { apart: [[0, 2]] });
    expect([header, ...rows].map((cells) => cells.at(-1))).toEqual([
      'not_same_as',
      'apart1',
      '',
      'apart1',
    ]);
  });

  it('writes a password beside the kept row, whichever row it was issued to', () => {
    const { rows } = downloadRows(list, { groups, passwords: [{ row: 2, password: 'secret' }] });
    expect(rows.map((cells) => cells.at(-1))).toEqual(['secret', '', '']);
  });
});

it('lists names and passwords alone', () => {
  expect(passwordRows(list, [0], [{ row: 1, password: 'secret' }])).toEqual({
    header: ['Name', 'password'],
    rows: [['Bo Chan', 'secret']],
  });
});

it('lists each row beside its match, and the rows that have none', () => {
  const other = { header: ['Name'], rows: [['Li Wei'], ['B. Chan']] };
  const pairs = [{ left: 1, right: 1, verdict: 'same', probability: 0.97 }];
  const { header, rows } = asText(matchedRows(list, other, pairs));
  expect(header.slice(3)).toEqual(['verdict', 'probability', 'match_Name']);
  expect(rows.map((cells) => cells.slice(3).join())).toEqual([',,', 'same,0.97,B. Chan', ',,']);
  expect(unmatchedRows(other, 'right', pairs).rows).toEqual([['Li Wei']]);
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
    const first = download(list, { groups: [{ ...groups[0], keeper: 2 }], passwords });
    const restored = restoreDownload(first);
    expect(download(restored.list, { ...restored, ...groupsOf(restored) })).toEqual(first);
  });

  it('lets no search join rows that the download had apart', () => {
    const restored = restoreDownload(download(list, { groups }));
    expect(groupsOf(restored, { groups: [[0, 1]], unsure: [] }).groups).toEqual(groups);
  });

  it('leaves a list’s own column of passwords alone, and says so', () => {
    const own = { header: ['Name', 'password'], rows: [['Ann', 'hers']] };
    expect(restoreDownload(download(own))).toEqual({
      list: own,
      decisions: [],
      passwords: [],
      notices: [{ code: 'ownPasswords', rows: [] }],
    });
  });

  it('takes no other list for a download', () => {
    expect(restoreDownload(list)).toBeUndefined();
    const alike = { header: ['duplicate_group', 'keep'], rows: [['A', 'maybe']] };
    expect(restoreDownload(alike)).toBeUndefined();
  });
});
