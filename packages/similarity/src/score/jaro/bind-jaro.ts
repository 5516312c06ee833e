import { cutOff } from '../../base/cut-off.js';
import type { MatrixJob } from '../../kernels/batch-kernels.js';
import { jaroFormula, matchReach } from '../../kernels/jaro/formula.js';
import { fitsLanes, jaroInLanes } from '../../kernels/jaro/lanes.js';
import { scoreInBatches } from '../../kernels/wasm/batches.js';
import type { BoundScorer } from '../../scorer/bound-scorer.js';
import { toCodePoints } from '../../sequence/code-points.js';
import { sharedPrefix } from '../../sequence/common-ends.js';
import type { Sequence } from '../../sequence/sequence.js';
import { addBonus, weightedJaro, type JaroKernel } from './weighted-jaro.js';

/** An input, and once it has met a far shorter one, its code points and where each of them stands. */
interface Profile {
  readonly input: Sequence;
  positioned?: { symbols: Int32Array; positions: Map<number, number[]> };
}

/** From this many times apart in length, looking positions up beats reading the long text. */
const LOPSIDED_FROM = 16;

/** With a shorter query, the count filter drops a text sooner than it could be copied. */
const SCAN_MIN_LENGTH = 16;

/** In a smaller matrix, most lanes would be empty, or loading them would be most of the work. */
const LANES_MIN_PATTERNS = 24;
const LANES_MIN_TEXTS = 3;

function withPositions(text: string): NonNullable<Profile['positioned']> {
  const symbols = toCodePoints(text);
  const positions = new Map<number, number[]>();
  for (const symbol of new Set(symbols)) positions.set(symbol, []);
  symbols.forEach((symbol, position) => positions.get(symbol)?.push(position));
  return { symbols, positions };
}

/**
 * Where one text is many times the other, every window starts at the start of the long one. So the nth
 * occurrence of a symbol in the short text takes its nth in the long one, if that is within reach.
 */
function byPositions(kernel: JaroKernel, short: Int32Array, long: Profile): number {
  const { symbols, positions } = (long.positioned ??= withPositions(long.input as string));
  const reach = matchReach(short.length, symbols.length);
  const takenCounts = new Map<number, number>();
  const taken: number[] = [];
  short.forEach((symbol, index) => {
    const count = takenCounts.get(symbol) ?? 0;
    const position = positions.get(symbol)?.at(count);
    if (position === undefined || position > index + reach) return;
    takenCounts.set(symbol, count + 1);
    taken.push(position);
  });
  const inOrder = [...taken].sort((one, other) => one - other);
  const outOfOrder = taken.filter((at, rank) => symbols[at] !== symbols[inOrder[rank]]).length;
  const jaro = jaroFormula(taken.length, outOfOrder, short.length, symbols.length, kernel.halves);
  return addBonus(jaro, sharedPrefix(short, symbols), kernel);
}

function compare(kernel: JaroKernel, a: Profile, b: Profile, minSimilarity: number): number {
  const long = a.input.length > b.input.length ? a : b;
  const short = (long === a ? b : a).input;
  const isLopsided = long.input.length > Math.max(kernel.longestText, LOPSIDED_FROM * short.length);
  return isLopsided && typeof short === 'string'
    ? cutOff(byPositions(kernel, toCodePoints(short), long), minSimilarity)
    : weightedJaro(kernel, a.input, b.input, minSimilarity);
}

/** Fills the cells of the texts that are empty, or too long for the lanes. */
function fillRest(kernel: JaroKernel, { rows, columns, cutoff, scores }: MatrixJob): void {
  const all = columns.flatMap((input, column) => (input === undefined ? [] : { column, input }));
  const unfit = all.filter(({ input }) => !fitsLanes(input));
  rows.forEach((input, row) => {
    if (input === undefined) return;
    const profile = { input };
    for (const other of fitsLanes(input) ? unfit : all) {
      scores[row * columns.length + other.column] = compare(kernel, profile, other, cutoff);
    }
  });
}

/** The similarity is symmetric, so the side with more texts goes into the lanes. */
function fillByLanes({ weight, halves }: JaroKernel, job: MatrixJob): boolean {
  const rows = { texts: job.rows, stride: job.columns.length };
  const columns = { texts: job.columns, stride: 1 };
  const [patterns, texts] =
    job.rows.length > job.columns.length ? [rows, columns] : [columns, rows];
  if (patterns.texts.length < LANES_MIN_PATTERNS || texts.texts.length < LANES_MIN_TEXTS) {
    return false;
  }
  return jaroInLanes({ patterns, texts, weight, halves, cutoff: job.cutoff, scores: job.scores });
}

/** How searches and joins score by Jaro or Jaro-Winkler. Each scorer adds its own bounds. */
export function bindJaro(kernel: JaroKernel): BoundScorer<Profile> {
  return {
    profile: (input) => ({ input }),
    compare: (a, b, minSimilarity) => compare(kernel, a, b, minSimilarity),
    batch: (job) =>
      (typeof job.queries !== 'string' || job.queries.length >= SCAN_MIN_LENGTH) &&
      scoreInBatches(kernel, job),
    matrix(job) {
      if (!fillByLanes(kernel, job)) return false;
      fillRest(kernel, job);
      return true;
    },
  };
}
