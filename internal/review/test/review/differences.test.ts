import { expect, it } from 'vitest';
import { findDifferences } from '../../src/review/differences.js';

const marked = (cell, other) =>
  findDifferences(cell, other)
    .map(({ text, kind }) => (kind === 'same' ? text : `[${text}]`))
    .join('');

it.each([
  ['Catherine', 'Katherine', '[C]atherine'],
  ['Dalgliesh', 'Dalgleish', 'Dalgl[ie]sh'],
  ['Ragunathan', 'Raghunathan', 'Rag[]unathan'],
  ['Leeds', 'Dundee', '[Leeds]'],
  ['', 'Leeds', '[]'],
  ['Leeds', 'Leeds', 'Leeds'],
])('marks %j against %j as %s', (cell, other, expected) => {
  expect(marked(cell, other)).toBe(expected);
});
