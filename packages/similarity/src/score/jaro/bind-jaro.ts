import { cutOff } from '../../base/cut-off.js';
import type { MatrixJob } from '../../kernels/batch-kernels.js';
import { jaroFormula, matchReach } from '../../kernels/jaro/formula.js';
import { fitsLanes, jaroInLanes } from '../../kernels/jaro/lanes.js';
import { scoreInBatches } from '../../kernels/wasm/batches.js';
import type { BoundScorer } from '../../scorer/bound-scorer.js';
import { toCodePoints } from '../../sequence/code-points.js';
import type { Sequence } from '../../sequence/sequence.js';
import { readOnce } from '../long-texts.js';
import { addBonus, prefixOf, weightedJaro, type JaroKernel } from './weighted-jaro.js';

// Jaro for a text many times as long as the other, in a time that depends on the short one alone.
// Every window then starts at the start of the long text, so the nth occurrence of a symbol in the
// short text takes its nth in the long one, if that is within reach.

export interface PositionedText {
  readonly symbols: Int32Array;
  /** Where each symbol stands, in rising order. */
  readonly positions: ReadonlyMap<number, readonly number[]>;
}

function withPositions(symbols: Int32Array): PositionedText {
  const positions = new Map<number, number[]>();
  for (let position = 0; position < symbols.length; position++) {
    const known = positions.get(symbols[position]);
    if (known) known.push(position);
    else positions.set(symbols[position], [position]);
  }
  return { symbols, positions };
}

/** Jaro's similarity, where `short` is less than half as long as `long`. */
function jaroByPositions(short: Int32Array, long: PositionedText, halves: boolean): number {
  const reach = matchReach(short.length, long.symbols.length);
  const takenCounts = new Map<number, number>();
  const taken: number[] = [];
  const matched: number[] = [];
  for (let index = 0; index < short.length; index++) {
    const symbol = short[index];
    const count = takenCounts.get(symbol) ?? 0;
    const position = long.positions.get(symbol)?.at(count);
    if (position === undefined || position > index + reach) continue;
    takenCounts.set(symbol, count + 1);
    taken.push(position);
    matched.push(symbol);
  }
  taken.sort((one, other) => one - other);
  const outOfOrder = taken.filter((position, rank) => long.symbols[position] !== matched[rank]);
  return jaroFormula(taken.length, outOfOrder.length, short.length, long.symbols.length, halves);
}

/** The profile of a string that is too long for WebAssembly. Any other input is its own profile. */
interface LongText {
  readonly text: string;
}

export type JaroProfile = Sequence | LongText;

/** From this many times apart in length, looking positions up beats reading the long text. */
const LOPSIDED_FROM = 16;

/** With a shorter query, the count filter drops a text sooner than it could be copied. */
const SCAN_MIN_LENGTH = 16;

/** In a smaller matrix, most lanes would be empty, or loading them would be most of the work. */
const LANES_MIN_PATTERNS = 24;
const LANES_MIN_TEXTS = 3;

function isLong(profile: JaroProfile): profile is LongText {
  return typeof profile === 'object' && !('length' in profile);
}

function inputOf(profile: JaroProfile): Sequence {
  return isLong(profile) ? profile.text : profile;
}

/** Fills the cells of the texts that are empty, or too long for the lanes. */
function fillRest(
  { rows, columns, cutoff, scores }: MatrixJob,
  profile: (input: Sequence) => JaroProfile,
  compare: (a: JaroProfile, b: JaroProfile, cutoff: number) => number,
): void {
  const all = columns.flatMap((text, column) =>
    text === undefined ? [] : { column, fits: fitsLanes(text), profile: profile(text) },
  );
  const unfit = all.filter(({ fits }) => !fits);
  rows.forEach((text, row) => {
    if (text === undefined) return;
    const rowProfile = profile(text);
    for (const other of fitsLanes(text) ? unfit : all) {
      scores[row * columns.length + other.column] = compare(rowProfile, other.profile, cutoff);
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
export function bindJaro(kernel: JaroKernel): BoundScorer<JaroProfile> {
  const positioned = readOnce((text) => withPositions(toCodePoints(text)));

  function profile(input: Sequence): JaroProfile {
    return typeof input === 'string' && input.length > kernel.longestText ? { text: input } : input;
  }

  function compare(a: JaroProfile, b: JaroProfile, minSimilarity: number): number {
    return isLong(a) || isLong(b)
      ? compareLong(a, b, minSimilarity)
      : weightedJaro(kernel, a, b, minSimilarity);
  }

  function compareLong(a: JaroProfile, b: JaroProfile, minSimilarity: number): number {
    const long = isLong(a) ? a : b;
    const other = inputOf(isLong(a) ? b : a);
    if (!isLong(long) || long.text.length < LOPSIDED_FROM * other.length) {
      return weightedJaro(kernel, inputOf(a), inputOf(b), minSimilarity);
    }
    const short = toCodePoints(other as string);
    const text = positioned(long);
    const jaro = jaroByPositions(short, text, kernel.halves);
    return cutOff(addBonus(jaro, prefixOf(short, text.symbols), kernel), minSimilarity);
  }

  return {
    profile,
    compare,
    batch: (job) =>
      (typeof job.queries !== 'string' || job.queries.length >= SCAN_MIN_LENGTH) &&
      scoreInBatches(kernel, job),
    matrix(job) {
      if (!fillByLanes(kernel, job)) return false;
      fillRest(job, profile, compare);
      return true;
    },
  };
}
