import { expect, it } from 'vitest';
import { bestScores, countScores } from '../../src/review/scores.js';

const links = [
  { left: 0, right: 1, probability: 0.57 },
  { left: 1, right: 3, probability: 1 },
];

it('counts a score in the bar that starts at it, and a perfect one in the last', () => {
  const counts = countScores(links);
  expect([...counts.keys()].filter((step) => counts[step] === 1)).toEqual([57, 99]);
});

it('gives each row the score of its closest match', () => {
  expect([...bestScores(4, links)]).toEqual([0.57, 1, 0, 1]);
});
