import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPairs, toFiles, twoShops } from './products.js';
import { createFolder, expectRefusal, toRows, until } from './run.js';

const shops = twoShops(0, 90);
/** So strict that there are questions, however good the matcher gets. */
const MATCH = 'match a.csv b.csv --on name=title --threshold 0.999';

/** Answers the first pairs with the given words, by turns on the first line and on the second. */
function fillIn({ read, path }, words) {
  const lines = read('ask.csv').split('\r\n');
  words.forEach((word, pair) => (lines[1 + 2 * pair + (pair % 2)] += word));
  writeFileSync(path('ask.csv'), lines.join('\r\n'));
}

test('asks nothing twice, after both lists are sorted anew and have grown', async () => {
  const folder = createFolder(toFiles(shops));
  const { run, read, path } = folder;
  await run(`${MATCH} --unsure ask.csv`);
  fillIn(folder, ['yes', 'Y', 'TRUE', '1', 'No', 'n', 'false', '0']);
  const answered = readPairs(read('ask.csv')).slice(0, 8);

  const more = twoShops(90, 120);
  const next = toFiles({
    ours: [...more.ours, ...shops.ours].reverse(),
    theirs: [...more.theirs, ...shops.theirs].sort(),
  });
  for (const [name, csv] of Object.entries(next)) writeFileSync(path(name), csv);
  const { stdout, stderr } = await run(`${MATCH} --answers ask.csv --unsure again.csv`);

  expect(stderr).toContain('Used 8 answers from ask.csv.');
  const asked = readPairs(read('again.csv')).map(({ key }) => key);
  expect(asked.length).toBeGreaterThan(0);
  const verdicts = new Map(toRows(stdout).map((cells) => [`${cells[0]} ${cells[5]}`, cells[2]]));
  for (const [place, { key }] of answered.entries()) {
    expect(asked).not.toContain(key);
    expect(verdicts.get(key)).toBe(place < 4 ? 'same' : undefined);
  }
});

test('keeps every answer when one file holds the questions too, even those that no longer fit', async () => {
  const folder = createFolder(toFiles(shops));
  const { run, read, path } = folder;
  await run(`${MATCH} --unsure ask.csv`);
  fillIn(folder, ['yes', 'no']);
  const answered = readPairs(read('ask.csv')).slice(0, 2);
  expectRefusal(await run(`${MATCH} --unsure ask.csv`), 'ask.csv holds answers');

  const gone = `${answered[0].key.split(' ')[0]},`;
  const ours = shops.ours.filter((line) => !line.startsWith(gone));
  writeFileSync(path('a.csv'), toFiles({ ...shops, ours })['a.csv']);
  const { stderr } = await run(`${MATCH} --answers ask.csv --unsure ask.csv`);
  expect(stderr).toContain('1 answer no longer fits');
  expect(readPairs(read('ask.csv')).filter(({ same }) => same !== '')).toEqual(answered);
});

test('does not ask again about a copy of an answered row that has lost its partner to it', async () => {
  const { run, read } = createFolder({
    'a.csv': 'name\nAnn Lee\nAnn Lee\nBo Ray\n',
    'b.csv': 'name\nAnn Lea\nBo Ray\n',
    'ask.csv': 'pair,list,row,name,same\n1,left,2,Ann Lee,y\n1,right,2,Ann Lea,\n',
  });
  await run('match a.csv b.csv --one-to-one --answers ask.csv --unsure again.csv');
  expect(read('again.csv')).not.toContain('Ann');
});

test('names the row of an answer that it cannot read', async () => {
  const folder = createFolder(toFiles(shops));
  await folder.run(`${MATCH} --unsure ask.csv`);
  fillIn(folder, ['yes', 'maybe']);
  expectRefusal(await folder.run(`${MATCH} --answers ask.csv`), 'ask.csv: Row 5 answers "maybe"');
});

test('dedupe joins on a yes, and asks no more after a no', async () => {
  const names = [...shops.ours, ...shops.theirs].map((line) => line.replace(/^a\d+,|,b\d+$/, ''));
  const folder = createFolder({ 'all.csv': `name\n${[...new Set(names)].join('\n')}\n` });
  const dedupe = 'dedupe all.csv --threshold 0.999 --unsure ask.csv';
  await folder.run(dedupe);
  fillIn(folder, ['yes', 'no']);
  const listPairs = () =>
    toRows(folder.read('ask.csv')).flatMap((cells, at, all) =>
      at % 2 === 1 ? [[cells[3], all[at + 1][3]]] : [],
    );
  const [yes, no] = listPairs();
  const { stdout } = await folder.run(`${dedupe} --answers ask.csv`);
  const groupOf = new Map(toRows(stdout).map(([name, group]) => [name, group || name]));
  expect(groupOf.get(yes[0])).toBe(groupOf.get(yes[1]));
  expect(groupOf.get(no[0])).not.toBe(groupOf.get(no[1]));
  // The answers stand last in the file, and only there.
  expect(listPairs().slice(-2)).toEqual([yes, no]);
  expect(listPairs().slice(0, -2)).not.toContainEqual(no);
});

// The terminal comes from util-linux's `script`, whose namesake on macOS takes other arguments.
const hasScript = spawnSync('script', ['--version']).status === 0;

test.skipIf(!hasScript)('asks at a real terminal, and loses no answer to Ctrl+C', async () => {
  const { startInTerminal, read, list } = createFolder(toFiles(shops));
  function converse(count) {
    const { child, output, ended } = startInTerminal(
      `${MATCH} --ask ${count} --answers ask.csv -o out.csv`,
    );
    const shown = [];
    /** Waits for the next question, and presses a key. */
    async function press(key) {
      const screens = () => output.stdout.split('q to finish: ').slice(0, -1);
      const screen = await until(() => screens()[shown.length]);
      shown.push(screen.match(/\b[ab]\d+\b/g).join(' '));
      child.stdin.write(key);
    }
    return { press, shown, ended };
  }

  const first = converse(20);
  for (const key of ['y', 'y', 'u', 'n', 's', '\x03']) await first.press(key);
  expect((await first.ended).status).toBe(130);
  expect(first.shown[3]).toBe(first.shown[1]);
  const saved = [
    { key: first.shown[0], same: 'yes' },
    { key: first.shown[1], same: 'no' },
  ];
  expect(readPairs(read('ask.csv'))).toEqual(saved);
  expect(list()).toEqual(['a.csv', 'ask.csv', 'b.csv']);

  const second = converse(1);
  await second.press('y');
  expect((await second.ended).status).toBe(0);
  expect(first.shown.slice(0, 2)).not.toContain(second.shown[0]);
  expect(readPairs(read('ask.csv'))).toEqual([...saved, { key: second.shown[0], same: 'yes' }]);
  const [sku, ref] = second.shown[0].split(' ');
  expect(read('out.csv')).toMatch(new RegExp(`\\n${sku},.*,same,.*,${ref}\\r`));
});

test.each([
  ['a stray quote', (csv) => `${csv}"see above`, 'may hold answers: ask.csv: Row'],
  ['a title', (csv) => `For Friday\r\n${csv}`, 'ask.csv holds answers'],
])('does not replace answers in a file with %s', async (_, edit, message) => {
  const folder = createFolder(toFiles(shops));
  await folder.run(`${MATCH} --unsure ask.csv`);
  fillIn(folder, ['yes']);
  const edited = edit(folder.read('ask.csv'));
  writeFileSync(folder.path('ask.csv'), edited);
  expectRefusal(await folder.run(`${MATCH} --unsure ask.csv`), message);
  expect(folder.read('ask.csv')).toBe(edited);
});
