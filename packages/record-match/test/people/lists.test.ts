import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { dedupeRecords } from '../../src/index.js';

const read = (name) => readFileSync(new URL(`lists/${name}`, import.meta.url));

/** The rows, and the number that a spreadsheet shows for the first. A title may stand above the headings. */
function readList(name) {
  const text = read(name).toString(name.startsWith('club-') ? 'latin1' : 'utf8');
  const table = text.replace(/^Mitgliederliste.*\r\n/, '');
  const rows = Papa.parse(table, { header: true, skipEmptyLines: true }).data;
  return { rows, first: table === text ? 2 : 3 };
}

it.each(Object.entries(JSON.parse(read('groups.json'))))(
  'finds just the true groups of %s, with no option',
  (name, expected) => {
    const { rows, first } = readList(name);
    const { groups, kind } = dedupeRecords(rows);
    expect(kind).toBe(name === 'products.csv' ? 'things' : 'people');
    expect(groups.map((group) => group.map((row) => row + first))).toEqual(expected);
  },
);
