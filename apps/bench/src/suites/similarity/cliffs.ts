// Kernels change at some lengths. These rows look for a length where one more character costs much more.
import { atMost, type Row } from '../../harness/row.js';
import { timeInTurns } from '../../harness/time.js';
import { ourWork, type ScorerName } from '../rapidfuzz/calls.js';
import { createRandom, flatten, LETTERS, randomText } from './data.js';

const SHORTEST = 4;
const LONGEST = 256;
const SCORERS: ScorerName[] = ['levenshtein', 'ratio', 'jaroWinkler'];

/** The number of left and right texts. */
const SIZES = { pairs: [200, 200], scoreMatrix: [48, 48], bestMatch: [1, 500] };

function workAt(call: keyof typeof SIZES, scorer: ScorerName, length: number): () => unknown {
  const random = createRandom(length);
  const [left, right] = SIZES[call].map((count) =>
    Array.from({ length: count }, () => flatten(randomText(random, length, `${LETTERS}    `))),
  );
  return ourWork({ call, scorer, left, right });
}

function quickTime(work: () => unknown): number {
  const times = Array.from({ length: 4 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** A quick sweep of every length names the two likeliest cliffs, and those are timed with care. */
function steepestStep(
  call: keyof typeof SIZES,
  scorer: ScorerName,
): { length: number; step: number } {
  const lengths = Array.from({ length: LONGEST - SHORTEST + 1 }, (_, index) => SHORTEST + index);
  const works = lengths.map((length) => workAt(call, scorer, length));
  // The first pass lets every kernel be compiled.
  for (const work of works) work();
  const times = works.map(quickTime);
  const suspects = lengths
    .slice(1)
    .map((length, index) => ({ length, index, step: times[index + 1] / times[index] }))
    .sort((first, second) => second.step - first.step)
    .slice(0, 2);
  const timed = suspects.map(({ length, index }) => {
    const [before, after] = timeInTurns([works[index], works[index + 1]]);
    return { length, step: after / before };
  });
  return timed.sort((first, second) => second.step - first.step)[0];
}

export const cliffRows: Row[] = (['pairs', 'scoreMatrix', 'bestMatch'] as const).map((call) => ({
  name: `The most that one more character costs, up to ${LONGEST}, in ${call}`,
  measure: () =>
    SCORERS.map((scorer) => {
      const { length, step } = steepestStep(call, scorer);
      return atMost(`\`${scorer}\` at ${length}:`, step, 3, '×');
    }),
}));
