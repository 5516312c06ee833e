import { expect, test } from 'vitest';
import { race } from '../src/harness/race.js';
import { atLeast, atMost } from '../src/harness/row.js';
import { timesAsFast } from '../src/harness/time.js';

test('refuses to time a peer whose answer differs', () => {
  const entry = { ours: () => [1], peers: { other: () => [2] }, operations: 1 };
  expect(() => race(entry)).toThrow('our answer differs from that of other');
});

test('refuses a target for a peer that is not in the race', () => {
  const entry = { ours: () => 1, peers: { other: () => 1 }, operations: 1, targets: { otter: 2 } };
  expect(() => race(entry)).toThrow('otter');
});

test('judges a target by the figure as measured, not as rounded', () => {
  expect(atLeast('other', 1.9999, 2, '×')).toEqual({
    measure: 'other',
    value: '2×',
    target: { text: '≥ 2×', met: false },
  });
  expect(atMost('heap', 400, 400, 'B').target).toEqual({ text: '≤ 400 B', met: true });
});

test('compares only the rounds that both contenders ran', () => {
  expect(timesAsFast([4, 2, 1], [30, 20])).toBe(10);
});
