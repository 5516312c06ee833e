import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffText, indel, sideBySide, unifiedDiff } from '../../src/index.js';

const text = (units, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

/** How many lines `git diff -w` adds and removes for each pair of texts. */
function countWithGit(pairs) {
  const cwd = mkdtempSync(join(tmpdir(), 'ignoring-'));
  try {
    ['a', 'b'].forEach((folder, side) => {
      mkdirSync(join(cwd, folder));
      pairs.forEach((pair, index) => writeFileSync(join(cwd, folder, `${index}`), pair[side]));
    });
    const flags = ['--no-index', '--no-renames', '--minimal', '--numstat', '-w'];
    const { stdout } = spawnSync('git', ['-c', 'core.autocrlf=false', 'diff', ...flags, 'a', 'b'], {
      cwd,
      encoding: 'utf8',
    });
    const counts = pairs.map(() => 0);
    for (const [, added, removed, index] of stdout.matchAll(/^(\d+)\t(\d+)\t.*\/(\d+)$/gm)) {
      counts[index] = Number(added) + Number(removed);
    }
    return counts;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

test('ignoreWhitespace calls the same lines equal as git diff -w', () => {
  const texts = text([...'aaaA   \t\t\r\n\n\n\f\v\u00a0', '\r\n'], 9);
  const pairs = fc.sample(fc.tuple(texts, texts), { seed: 1, numRuns: 600 });
  const options = { ignoreWhitespace: true };
  const counts = countWithGit(pairs);
  const inPatch = ([a, b]) => unifiedDiff(a, b, options).match(/\n[-+](?!\+\+)/g)?.length ?? 0;
  const inRows = ([a, b]) =>
    sideBySide(a, b, options).flatMap(({ type, left, right }) =>
      type === 'equal' ? [] : [left, right].filter(Boolean),
    ).length;
  const inParts = ([a, b]) =>
    diffText(a, b, { ...options, by: 'line' }).flatMap(({ type, text }) =>
      type === 'equal' ? [] : text.match(/[^\n]*\n|[^\n]+/g),
    ).length;
  for (const count of [inPatch, inRows, inParts]) expect(pairs.map(count)).toEqual(counts);
});

test.each(['word', 'line', 'grapheme'] as const)(
  'by %s, the parts join to b, and to a but for what is ignored',
  (by) => {
    const texts = text([...'aAbB.ß東  \t\n', '\r\n', 'SS'], 16);
    const property = fc.property(
      texts,
      texts,
      fc.boolean(),
      fc.boolean(),
      (a, b, ignoreCase, ignoreWhitespace) => {
        const parts = diffText(a, b, { by, ignoreCase, ignoreWhitespace });
        const without = (type) =>
          parts.map((part) => (part.type === type ? '' : part.text)).join('');
        const plain = (whole) =>
          (ignoreCase ? whole.toUpperCase() : whole).replace(/\s/g, ignoreWhitespace ? '' : '$&');
        expect(without('delete')).toBe(b);
        expect(plain(without('insert'))).toBe(plain(a));
        expect(parts.map(({ type }) => type[0]).join('')).not.toMatch(/ee|dd|ii|id/);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 500 });
  },
);

test.each([
  ['Straße ΟΔΟΣ red', 'STRASSE οδος Fox', { ignoreCase: true }, 'STRASSE οδος [-red-]{+Fox+}'],
  ['one  two\r\n', 'one\ntwo', { ignoreWhitespace: true }, 'one\ntwo'],
  ['a  red hen', 'a grey\then', { ignoreWhitespace: true }, 'a [-red-]{+grey+}\then'],
  ['web site is up', 'website is down', { ignoreWhitespace: true }, 'website is [-up-]{+down+}'],
  ['a b c', 'ab d', { ignoreWhitespace: true, by: 'grapheme' }, 'ab [-c-]{+d+}'],
])('marks only what is not ignored in %j and %j', (a, b, options, expected) => {
  const mark = ({ type, text }) =>
    ({ equal: text, delete: `[-${text}-]`, insert: `{+${text}+}` })[type];
  expect(diffText(a, b, options).map(mark).join('')).toBe(expected);
});

test('a long diff is still a shortest one, with lines that only one side has', () => {
  const lines = (own) =>
    fc.array(fc.constantFrom('x\n', 'y\n', 'z\n', own), { minLength: 3500, maxLength: 4000 });
  const property = fc.property(lines('old\n'), lines('new\n'), (a, b) => {
    const parts = diffText(a.join(''), b.join(''), { by: 'line' });
    const without = (type) => parts.map((part) => (part.type === type ? '' : part.text)).join('');
    expect([without('insert'), without('delete')]).toEqual([a.join(''), b.join('')]);
    expect(without('equal').split('\n').length - 1).toBe(indel(a, b));
  });
  fc.assert(property, { seed: 3, numRuns: 5 });
});

test('in long texts, lines that only one side has cost no cells', () => {
  const lines = (word) =>
    Array.from({ length: 15_000 }, (_, index) => `${index % 3 ? '' : word}${index}\n`).join('');
  const patch = unifiedDiff(lines('old'), lines('new'), { maxCells: 1 });
  expect(patch.match(/^\+new/gm)).toHaveLength(5000);
});
