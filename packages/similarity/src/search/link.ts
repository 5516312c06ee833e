import type { TfIdfOptions } from '../score/tf-idf/create-tf-idf.js';
import { createRanking, type Ranking } from '../scorer/ranking.js';
import type { Sequence } from '../sequence/sequence.js';
import { trackProgress } from './join/job.js';
import type { Side } from './join/side.js';
import {
  createSideRanker,
  readLinkJob,
  type GivenLinkOptions,
  type LinkJob,
} from './link/link-job.js';
import { oneToOneLinks } from './link/one-to-one.js';
import type {
  KeyOption,
  MatchOptions,
  NoKeyOption,
  NoSideKeys,
  PlainItem,
  SideKeys,
  SimilarPair,
  TextOf,
} from './types.js';

/**
 * The best items, from a ranking of distinct texts. The texts are numbered in the order of their
 * first items, so the best `limit` texts hold the best `limit` items.
 */
function bestItems({ entries, limit }: Ranking, { starts, members }: Side): Ranking['entries'] {
  const items: Ranking['entries'] = [];
  for (const { cost, index: id } of entries) {
    const end = Math.min(starts[id + 1], starts[id] + limit);
    for (let place = starts[id]; place < end; place++) items.push({ cost, index: members[place] });
  }
  return items.sort((a, b) => a.cost - b.cost || a.index - b.index).slice(0, limit);
}

/** Links each left item to its best right items. Equal left texts are looked up once. */
function bestLinks(job: LinkJob): SimilarPair[] {
  const { left, right, limit, maxCost, scoring } = job;
  const pairs: SimilarPair[] = [];
  if (limit === 0 || left.texts.length === 0) return pairs;
  const rank = createSideRanker(job, 'left');
  const advance = trackProgress(left.texts.length, job.onProgress);
  for (let id = 0; id < left.texts.length; id++) {
    const ranking = createRanking(limit, maxCost);
    rank(id, ranking);
    const matches = bestItems(ranking, right);
    for (let place = left.starts[id]; place < left.starts[id + 1]; place++) {
      for (const { cost, index } of matches) {
        pairs.push({ left: left.members[place], right: index, score: scoring.sign * cost });
      }
    }
    advance(1);
  }
  // The sort is stable, so each left item's matches stay best first.
  return pairs.sort((first, second) => first.left - second.left);
}

/** Scoring by TF-IDF, learnt from the right texts. */
interface ByTfIdf<Text, Prepared> extends TfIdfOptions {
  /** Runs once on each text, before scoring. */
  prepare?: ((text: Text) => Prepared) | undefined;
  /** The least similarity that counts. */
  minSimilarity?: number | undefined;
  similarity?: undefined;
  distance?: undefined;
  maxDistance?: undefined;
}

/** The options of `link`, besides the keys. */
export type LinkOptions<Text = string, Prepared = Text> = {
  /** How many right items a left item is linked to at most: 1 by default, `Infinity` for all. */
  limit?: number | undefined;
  /** Takes the pairs best first, and each item at most once. */
  oneToOne?: boolean | undefined;
  /** Called as the work goes on, up to a few hundred times, with fractions that rise to 1. */
  onProgress?: ((fraction: number) => void) | undefined;
} & (MatchOptions<Text, Prepared> | ByTfIdf<Text, Prepared>);

/**
 * Finds the best item of `right` for each item of `left`, or the best `limit`. The pairs come in left
 * order, then best first, then in right order. A blank text, or a similarity of 0, links to nothing.
 *
 * With no scorer and no `maxDistance`, it scores by `createTfIdf` of the right texts, which suits
 * titles, company names and addresses. Memory grows with the lists and the result only.
 *
 * @example
 * link(['Sony PS-LX350H'], ['Sony Switcher SBV40S', 'Sony Turntable PSLX350H']);
 * // [{ left: 0, right: 1, score: 0.64… }]
 * @throws {TypeError} If an argument, an option or a text has the wrong type, an option is unknown,
 * or the options of a distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off or `limit` is out of range, `limit` is not 1 with `oneToOne`, or
 * a scorer returns `NaN`.
 */
export function link<
  Left extends PlainItem,
  Right extends PlainItem,
  Prepared extends Sequence = TextOf<Left | Right>,
>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  options?: LinkOptions<TextOf<Left | Right>, Prepared> & NoKeyOption & NoSideKeys,
): SimilarPair[];
/** The same for items of any kind, whose texts `key` picks. */
export function link<Left, Right, Text extends Sequence = string, Prepared extends Sequence = Text>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  options: LinkOptions<Text, Prepared> & KeyOption<Left | Right, Text> & NoSideKeys,
): SimilarPair[];
/** The same for lists of different shapes, whose texts `leftKey` and `rightKey` pick. */
export function link<Left, Right, Text extends Sequence = string, Prepared extends Sequence = Text>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- They mirror those of `join`.
  options: LinkOptions<Text, Prepared> & SideKeys<Left, Right, Text>,
): SimilarPair[];
export function link(
  left: Iterable<unknown>,
  right: Iterable<unknown>,
  options?: GivenLinkOptions,
): SimilarPair[] {
  const job = readLinkJob(left, right, options);
  const pairs = job.oneToOne ? oneToOneLinks(job) : bestLinks(job);
  job.onProgress(1);
  return pairs;
}
