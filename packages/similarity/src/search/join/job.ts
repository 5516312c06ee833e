import type { Place } from '../../arguments/cells.js';
import { wrongType } from '../../arguments/errors.js';
import { readItems } from '../../arguments/inputs.js';
import { checkFunction } from '../../arguments/options.js';
import { namePair } from '../options/name-pair.js';
import { refuseNearMisses } from '../options/option-names.js';
import { readCutoff, readScoring, type Scoring } from '../options/scoring.js';
import { createReader, readSides, readTextCopies } from '../options/texts.js';
import type { GivenOptions } from '../types.js';
import { createSide, firstItem, lastItem, type Side } from './side.js';

/** What a join does with two texts, and how it reports its progress. */
interface Settings {
  readonly scoring: Scoring;
  readonly maxCost: number;
  readonly onProgress: (fraction: number) => void;
}

/** A join whose arguments are checked and copied. In a self-join, `left` is `right`. */
export interface Job extends Settings {
  readonly left: Side;
  readonly right: Side;
}

/** Two distinct texts, by id, that are within the cut-off. */
export interface TextPair {
  readonly left: number;
  readonly right: number;
  readonly cost: number;
  /**
   * For a self-join, which reports two items with the earlier one on the left. If set, the cost holds
   * in both orders. If not, it holds only where an item with the left text is the earlier one.
   */
  readonly isUnordered: boolean;
}

/**
 * A part of a join's work: some texts, the queries, against some others, the targets. A way of joining
 * only cuts the work into blocks and filters them. Its caller decides which candidates to score.
 */
export interface Block {
  /** The ids of the texts. The functions below take places in these two. */
  readonly queries: Int32Array;
  readonly targets: Int32Array;
  /** If so, both are the same texts, and a query meets only those before it. */
  readonly isTriangle: boolean;
  /** Writes the targets that may match a query, and gives their number. */
  readonly find: (query: number, found: Int32Array) => number;
  /** Scores a query and a target, and gives them as a pair if they are within the cut-off. */
  readonly pairAt: (query: number, target: number) => TextPair | undefined;
  /** Must follow each query, in order. */
  readonly finish: (query: number) => void;
}

function ignore(): void {}

function readSettings(options: GivenOptions | undefined, ownNames: readonly string[]): Settings {
  const whole = readScoring(options, { reusesTexts: false });
  // The token filter reads texts as they are, so rewriting them would be work for nothing.
  const scoring = whole.bound.tokens ? whole : readScoring(options);
  refuseNearMisses(options, scoring, ownNames);
  const maxCost = readCutoff(scoring, options);
  if (maxCost === undefined) {
    const name = scoring.kind === 'distance' ? 'maxDistance' : 'minSimilarity';
    throw wrongType(name, 'a number, as a cut-off is required', undefined);
  }
  const { onProgress = ignore } = options ?? {};
  checkFunction('onProgress', onProgress);
  return { scoring, maxCost, onProgress: onProgress as Settings['onProgress'] };
}

export function readSelfJoin(items: Iterable<unknown>, options: GivenOptions | undefined): Job {
  const settings = readSettings(options, ['onProgress']);
  const reader = createReader(settings.scoring, options, { skipsEmpty: true });
  const side = createSide(readTextCopies(reader, 'items', readItems('items', items)));
  return { ...settings, left: side, right: side };
}

export function readJoin(
  leftItems: Iterable<unknown>,
  rightItems: Iterable<unknown>,
  options: GivenOptions | undefined,
): Job {
  const settings = readSettings(options, ['leftKey', 'rightKey', 'onProgress']);
  const { left, right } = readSides(settings.scoring, leftItems, rightItems, options);
  return { ...settings, left: createSide(left), right: createSide(right) };
}

/** The error to throw in place of one that arose from scoring these two texts. */
export function nameRows(job: Job, error: unknown, leftId: number, rightId: number): unknown {
  const left = firstItem(job.left, leftId);
  if (job.left !== job.right) {
    const index = firstItem(job.right, rightId);
    return namePair(error, { argument: 'left', index: left }, { argument: 'right', index });
  }
  const right = (leftId === rightId ? lastItem : firstItem)(job.right, rightId);
  const itemAt = (index: number): Place => ({ argument: 'items', index });
  return namePair(error, itemAt(Math.min(left, right)), itemAt(Math.max(left, right)));
}

/** The cost of two texts, given by id and by profile, or some cost above the cut-off. */
export function scorePair(
  job: Job,
  leftId: number,
  leftProfile: unknown,
  rightId: number,
  rightProfile: unknown,
): number {
  try {
    return job.scoring.compare(leftProfile, rightProfile, job.maxCost);
  } catch (error) {
    throw nameRows(job, error, leftId, rightId);
  }
}

/** As many steps as a wide progress bar has pixels. */
const STEPS = 500;

/** Takes the work just done. */
type Advance = (work: number) => void;

/** Reports rising fractions of `totalWork`, short of 1, which is for the caller to report. */
export function trackProgress(totalWork: number, onProgress: (fraction: number) => void): Advance {
  const step = totalWork / STEPS;
  let done = 0;
  let reported = 0;
  return (work) => {
    done += work;
    if (done - reported < step || done >= totalWork) return;
    reported = done;
    onProgress(done / totalWork);
  };
}
