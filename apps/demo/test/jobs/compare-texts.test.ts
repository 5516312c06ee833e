import { expect, it } from 'vitest';
import { compareTexts } from '../../src/jobs/compare-texts.js';

const compare = (a, b, options?) => compareTexts({ a, b, by: 'word', ...options });

it('counts each kind of edit, and an emoji as one', () => {
  expect(compare('elephant', 'hippo').counts.value).toEqual({
    distance: 7,
    insertions: 0,
    deletions: 3,
    substitutions: 4,
  });
  expect(compare('a', 'a😀').counts.value.distance).toBe(1);
});

it('gives the diff, but no counts, past the maximum distance', () => {
  const { parts, counts } = compare('elephant', 'hippo', { maxDistance: 6 });
  expect(counts).toEqual({ value: undefined });
  expect(parts).toHaveLength(2);
});

it.each([
  ['word', 'a + b', 'a - b', ['+', '-']],
  ['word', 'one\r\ntwo', 'one\ntwo', ['\r\n', '\n']],
  ['line', 'one\r\ntwo', 'one\ntwo', ['one\r\n', 'one\n']],
])('by %s, finds what differs between %j and %j', (by, a, b, changed) => {
  const { parts } = compare(a, b, { by });
  expect(parts.filter(({ type }) => type !== 'equal').map(({ text }) => text)).toEqual(changed);
});
