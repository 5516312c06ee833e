import { describe, expect, it } from 'vitest';
import { choosePolicy, findNameColumns, issuePasswords, loadPolicy } from '../src/index.js';
import { findHolders } from '@stringent/review';

const policy = await loadPolicy(choosePolicy('nist'));
const list = { header: ['Name'], rows: [['Ann Lee'], ['Bo Chan'], ['Anne Lee']] };
const joined = (keeper) => [{ number: 1, rows: [0, 2], keeper }];
const holders = (groups, passwords) => findHolders(3, groups, passwords);
const passwordOf = (row, ...input) =>
  holders(...input).held.find((own) => own.row === row).password;

describe('a person’s password', () => {
  const issued = issuePasswords(list, { policy, groups: joined(2) });
  const hers = passwordOf(2, joined(2), issued);

  it('is issued once, and stays when another row is kept', () => {
    expect(issued).toHaveLength(2);
    expect(passwordOf(0, joined(0), issued)).toBe(hers);
    expect(issuePasswords(list, { policy, groups: joined(0), issued })).toEqual(issued);
  });

  it('stays through a split and a new join, while the other half gets its own', () => {
    expect(holders([], issued).lacking).toEqual([0]);
    const more = issuePasswords(list, { policy, issued });
    expect(holders([], more).held).toHaveLength(3);
    expect(passwordOf(0, joined(0), more)).toBe(hers);
    expect(holders(joined(0), more).spare).toEqual([more[2]]);
  });

  it('holds no name from any column or any of their rows', async () => {
    const rows = Array.from({ length: 200 }, (_, row) => [row % 2 ? 'Xxy' : 'Xyx', 'Yyy']);
    const groups = Array.from({ length: 100 }, (_, index) => ({
      number: index + 1,
      rows: [2 * index, 2 * index + 1],
      keeper: 2 * index,
    }));
    const passwords = issuePasswords(
      { header: ['Child', 'Parent name'], rows },
      { policy: await loadPolicy(choosePolicy('allowed: [xy]')), length: 3, groups },
    );
    expect(new Set(passwords.map(({ password }) => password))).toEqual(
      new Set(['xxx', 'xyy', 'yxx', 'yxy', 'yyx']),
    );
  });
});

it.each([
  ['Child,Parent name,City', 'Mia,Ann Lee,York', [0, 1]],
  ['Nom de famille,Prénom,Ville', 'Roy,Zoé,Lyon', [0, 1]],
  ['Primer apellido,Ciudad,Correo', 'Gil,Lugo,gil@example.org', [0, 2]],
  ['Who,Email', 'Ann Lee,al@example.org', [0, 1]],
  ['column_1,column_2,Email,Middle name', 'Ann,12,a@example.org,', [0, 2]],
])('finds the names under %s', (header, cells, columns) => {
  expect(findNameColumns({ header: header.split(','), rows: [cells.split(',')] })).toEqual(columns);
});
