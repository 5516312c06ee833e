import { dedupeRecords } from '@stringent/record-match';
import { readTable, writeCsv, writeXlsx } from '@stringent/tables';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  answer,
  consultOnList,
  countFilled,
  downloadRows,
  findHolders,
  handOver,
  planJoin,
  restoreDownload,
  review,
  splitAll,
  splitOff,
  toRecords,
} from '../../src/index.js';

const people = {
  header: ['name', 'born', 'street', 'phone'],
  rows: [
    'Anna Vollmer,2001-05-06,Lindenweg 4,+49 761 334455',
    'Tariq Benhaddou,1990-04-26,Rue Neuve 12,',
    'Anna Vollmer,2001-05-06,Lindenweg 4,',
    'Oliver Vollmer,2001-05-06,Lindenweg 4,+49 761 334455',
    'Walter Okoro Sr.,1960-01-02,Mill Lane 9,=1+1',
    'Walter Okoro Jr.,1960-01-02,Mill Lane 9,',
    'Tariq Benhadou,1990-04-26,Rue Neuve 12,555 0142',
    'Anna Volmer,2001-05-06,Lindenweg 4,+49 761 334455',
    'Li Wei,1983-01-30,Canal Street 70,555 0107',
    'Wei Li,1983-01-03,Canal Street 70,',
  ].map((line) => line.split(',')),
};
const things = {
  header: ['product', 'brand', 'price', 'note'],
  rows: [
    'Kettle KT-200 1.7 l,Norvik,34.90,',
    'Kettle KT-200,Norvik,34.90,steel',
    'Kettle KT-210 1.7 l,Norvik,39.90,steel',
    'Garden hose 25 m,Aquara,27.50,',
    'Garden hose 15 m,Aquara,19.50,green',
    'Hose for the garden 25m,AQUARA,27.50,green',
    'Desk lamp Arc,Lumen,,=new',
    'Arc desk lamp black,Lumen,45.00,',
    'Arc floor lamp black,Lumen,85.00,',
    'Kettle KT-200,Norvik,34.90,steel',
  ].map((line) => line.split(',')),
};
const SEARCHES = new Map([
  [people, dedupeRecords(toRecords(people), { kind: 'people' })],
  [things, dedupeRecords(toRecords(things), { kind: 'things' })],
]);
const passwordFor = (count) => `kV7-xQm2-pd${String(count).padStart(4, '0')}`;

/** All that a user sees of their work. */
function see({ original: list = people, decisions, passwords }) {
  const rowCount = list.rows.length;
  const findings = consultOnList(SEARCHES.get(list), rowCount, decisions);
  const countCells = (row) => countFilled(list.rows[row]);
  const reviewed = review({ rowCount, countFilled: countCells, decisions, findings });
  return { ...reviewed, ...findHolders(rowCount, reviewed.groups, passwords, decisions) };
}

function essentials(work) {
  const { groups, held, unsure } = see(work);
  return {
    groups,
    passwords: held.map(({ row, password }) => [row, password]),
    questions: unsure.map(({ left, right }) => [left, right]),
  };
}

async function reopen(work, edit = (lines) => lines, isWorkbook = false) {
  const { groups, apart, held } = see(work);
  const download = downloadRows(work.original ?? people, { groups, apart, passwords: held });
  const [header, ...rows] = edit([download.header, ...download.rows]);
  const file = isWorkbook ? await writeXlsx(header, rows) : writeCsv(header, rows).text;
  const { table } = await readTable(Buffer.from(file), { headings: ['duplicate_group'] });
  return { original: work.original, ...restoreDownload(table) };
}

const OWN = people.header.length;
const EDITS = {
  none: (lines) => lines,
  movedFirst: (lines) => lines.map((cells) => [...cells.slice(OWN), ...cells.slice(0, OWN)]),
  reversed: (lines) =>
    lines.map((cells) => [...cells.slice(0, OWN), ...cells.slice(OWN).reverse()]),
  upperCase: ([header, ...rows]) => [
    header.map((name, at) => (at < OWN ? name : name.toUpperCase())),
    ...rows,
  ],
};

/** Each takes two numbers by which to choose, and gives a decision, if one can be made. */
const MOVES = {
  answer: ({ unsure }, a, b) => unsure.length > 0 && answer(unsure[a % unsure.length], b % 2 === 0),
  join: (seen, a, b) => a !== b && planJoin(seen, [a, b]).decision,
  keep: (_, row) => ({ type: 'keep', row }),
  split: ({ groups }, a, b) => {
    const rows = groups[a % groups.length]?.rows;
    return rows && (b % 2 === 0 ? splitAll(rows) : splitOff(rows, [rows[b % rows.length]]));
  },
};

it('finds the same groups, kept rows, passwords and questions after any run of decisions', async () => {
  const row = fc.nat(people.rows.length - 1);
  const step = fc.constantFrom(...Object.keys(MOVES), 'undo', 'issue', 'reopen');
  const edit = fc.constantFrom(...Object.keys(EDITS));
  const steps = fc.array(fc.tuple(step, row, row), { maxLength: 14, size: 'max' });
  const lists = fc.constantFrom(people, things);
  const property = fc.asyncProperty(lists, steps, edit, async (original, run, editName) => {
    let work = { original, decisions: [], passwords: [] };
    let issued = 0;
    for (const [name, a, b] of [...run, ['reopen', 1]]) {
      const seen = see(work);
      if (name === 'reopen') {
        const restored = await reopen(work, EDITS[editName], a === 0);
        expect(restored.list.rows).toEqual(original.rows);
        expect(essentials(restored)).toEqual(essentials(work));
        work = restored;
      } else if (name === 'issue') {
        const added = seen.lacking.map((at) => ({ row: at, password: passwordFor(issued++) }));
        work = { ...work, passwords: [...work.passwords, ...added] };
      } else if (name === 'undo') {
        work = { ...work, decisions: work.decisions.toSpliced(a, 1) };
      } else {
        work = { ...work, decisions: work.decisions.concat(MOVES[name](seen, a, b) || []) };
      }
    }
  });
  await fc.assert(property, { seed: 24, numRuns: 100 });
}, 60_000);

describe('a download that was edited', () => {
  const passwords = people.rows.map((_, row) => ({ row, password: passwordFor(row) }));
  const work = { decisions: [], passwords };
  const setCell = (row, column, text) => (lines) =>
    lines.with(row + 1, lines[row + 1].with(lines[0].indexOf(column), text));

  it.each([
    ['without duplicate_group', (lines) => lines.map((cells) => cells.toSpliced(OWN, 1))],
    ['with password first', (lines) => lines.map((cells) => [cells.at(-1), ...cells.slice(0, -1)])],
    ['with the title Password', setCell(-1, 'password', 'Password')],
    ['with nein in keep', setCell(8, 'keep', 'nein')],
  ])('keeps its passwords %s', async (_, edit) => {
    expect((await reopen(work, edit)).passwords).toEqual(see(work).held);
  });

  it('names the row that it cannot restore', async () => {
    const { notices } = await reopen(work, setCell(8, 'keep', 'nein'));
    expect(notices).toContainEqual({ code: 'keep', rows: [8] });
  });

  it.each([
    ['sharedPassword', passwordFor(3)],
    ['noPassword', 'tbc'],
  ])('notes %s, and counts that person as lacking one', async (code, text) => {
    const restored = await reopen(work, setCell(4, 'password', text));
    expect(restored.notices).toEqual([{ code, rows: [4] }]);
    expect(see(restored).lacking).toEqual([4]);
  });
});

it('asks nothing again, and merges no twins, once every group is split', async () => {
  const work = {
    decisions: see({ decisions: [], passwords: [] }).groups.map(({ rows }) => splitAll(rows)),
    passwords: [],
  };
  while (see(work).unsure.length > 0) work.decisions.push(answer(see(work).unsure[0], false));
  const onlyMarks = (lines) => lines.map((cells) => cells.toSpliced(OWN, 2));
  for (const edit of [EDITS.none, onlyMarks]) {
    const restored = await reopen(work, edit);
    expect(essentials(restored)).toEqual({ groups: [], passwords: [], questions: [] });
  }
});

it('leaves a password with the row that a file gave it to', () => {
  const decisions = [{ type: 'keep', row: 7 }];
  const issued = [{ row: 0, group: [0, 2, 7], password: passwordFor(0) }];
  const passwords = handOver(see({ decisions, passwords: issued }));
  const { held } = see({ decisions: [...decisions, splitAll([0, 2, 7])], passwords });
  expect(held).toEqual([{ row: 7, password: passwordFor(0) }]);
});
