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
  ['Glass kettle KT-350, 1.5 l', 'KT350 Kettle Steel 1.7L', '[Glass] kettle KT-350, 1.[5] l'],
  ['Vacuum jug, red', 'RED thermos', '[Vacuum jug], red'],
  [
    'Stellar series Audio Tower - G303',
    'Stellar series Component Stand - G303',
    'Stellar series [Audio Tower] - G303',
  ],
  ['', 'Leeds', '[]'],
  ['Leeds', 'Leeds', 'Leeds'],
])('marks %j against %j as %s', (cell, other, expected) => {
  expect(marked(cell, other)).toBe(expected);
});
