import { wrongValue } from '../../arguments/errors.js';
import { checkFunction, checkOptions, readBoolean } from '../../arguments/options.js';
import { createTfIdf, type TfIdfOptions } from '../../score/tf-idf/create-tf-idf.js';
import type { Ranking } from '../../scorer/ranking.js';
import { createRanker } from '../index/ranker.js';
import type { Job } from '../join/job.js';
import { createSide, firstItem, type Side } from '../join/side.js';
import { readLimit } from '../options/limit.js';
import { namePair } from '../options/name-pair.js';
import { refuseUnknownNames } from '../options/option-names.js';
import { readCutoff, readScoring, widestCutoff, type Scoring } from '../options/scoring.js';
import { readSides, type Texts } from '../options/texts.js';
import type { GivenOptions } from '../types.js';

export interface GivenLinkOptions extends GivenOptions, TfIdfOptions {
  oneToOne?: unknown;
}

/** A call of `link` whose arguments are checked and copied. */
export interface LinkJob extends Job {
  readonly limit: number;
  readonly oneToOne: boolean;
}

const OWN_NAMES = ['leftKey', 'rightKey', 'limit', 'oneToOne', 'onProgress'];

function ignore(): void {}

function scoringByTfIdf(texts: Texts, { tokenize }: TfIdfOptions): Scoring {
  return readScoring({ similarity: createTfIdf(texts, { tokenize }) });
}

/**
 * A blank text is empty, or all white space to `trim`. That is judged as `prepare` leaves it, and so
 * before the scorer rewrites it, as a scorer may have white space of its own.
 */
function toSide(texts: Texts, { reduce = (text) => text }: Scoring): Side {
  return createSide(
    texts.map((text) => {
      const isBlank = !(typeof text === 'string' ? text.trim() : text)?.length;
      return text === undefined || isBlank ? undefined : reduce(text);
    }),
  );
}

/** Makes a similarity of 0 no match. A caller's own similarity may be negative, and that still counts. */
function withoutZero(scoring: Scoring, maxCost: number): { scoring: Scoring; maxCost: number } {
  if (scoring.kind === 'distance') return { scoring, maxCost };
  if (scoring.isBuiltIn) return { scoring, maxCost: Math.min(maxCost, -Number.MIN_VALUE) };
  const compare: Scoring['compare'] = (a, b, most) => scoring.compare(a, b, most) || Infinity;
  return { scoring: { ...scoring, compare }, maxCost };
}

export function readLinkJob(
  leftItems: Iterable<unknown>,
  rightItems: Iterable<unknown>,
  options: GivenLinkOptions = {},
): LinkJob {
  checkOptions(options);
  const { distance, similarity, maxDistance, onProgress = ignore } = options;
  const learns = [distance, similarity, maxDistance].every((option) => option === undefined);
  // The options are checked before any text is read, so a scorer that knows no texts stands in.
  const given = learns ? scoringByTfIdf([], options) : readScoring(options);
  refuseUnknownNames(options, given, learns ? [...OWN_NAMES, 'tokenize'] : OWN_NAMES);
  const maxCost = readCutoff(given, options) ?? widestCutoff(given);
  const limit = options.limit === undefined ? 1 : readLimit(options);
  const oneToOne = readBoolean('oneToOne', options.oneToOne);
  if (oneToOne && limit !== 1) throw wrongValue('limit', '1 or left out with oneToOne', limit);
  checkFunction('onProgress', onProgress);

  // Empty texts count among those that TF-IDF learns from, as they do in `createTfIdf(right)`.
  const unreduced = { ...given, reduce: undefined };
  const { left, right } = readSides(unreduced, leftItems, rightItems, options, {
    skipsEmpty: !learns,
  });
  return {
    ...withoutZero(learns ? scoringByTfIdf(right, options) : given, maxCost),
    left: toSide(left, given),
    right: toSide(right, given),
    limit,
    oneToOne,
    onProgress: onProgress as Job['onProgress'],
  };
}

/** Ranks the distinct texts of the other side against the text with this id. */
export type SideRanker = (id: number, ranking: Ranking) => void;

/** The same costs for a query from the right, which a scorer must still get as its second argument. */
function reversed(scoring: Scoring): Scoring {
  const { bound, compare, leastCost, profile } = scoring;
  const isSymmetric =
    (leastCost !== undefined && !bound.isAsymmetric) || bound.createRanker !== undefined;
  if (isSymmetric) return scoring;
  return {
    ...scoring,
    // Any other filter could depend on the order.
    bound: { profile, compare: (query, choice, cutoff) => bound.compare(choice, query, cutoff) },
    compare: (query, choice, maxCost) => compare(choice, query, maxCost),
    leastCost: leastCost && ((shared, query, choice) => leastCost(shared, choice, query)),
  };
}

/** Indexes the side opposite to `from`, for queries from there. */
export function createSideRanker(job: Job, from: 'left' | 'right'): SideRanker {
  const to = from === 'left' ? 'right' : 'left';
  const rank = createRanker(job[to].texts, from === 'left' ? job.scoring : reversed(job.scoring));
  return (id, ranking) => {
    try {
      rank(job[from].texts[id], ranking);
    } catch (error) {
      // The index names a pair that is past `maxCells` by its own numbers, which mean nothing here.
      throw namePair(error, { argument: from, index: firstItem(job[from], id) }, { argument: to });
    }
  };
}
