import type { Sequence } from '../sequence/sequence.js';
import { chooseJoin, repeatedTexts } from './join/choose-join.js';
import { readJoin, readSelfJoin, type Block, type Job, type TextPair } from './join/job.js';
import type {
  GivenOptions,
  JoinOptions,
  KeyOption,
  NoKeyOption,
  NoSideKeys,
  PlainItem,
  SideKeys,
  SimilarPair,
  TextOf,
} from './types.js';

/** The pairs of texts within the cut-off. Each is scored only once it is asked for. */
function* textPairs(job: Job): Generator<TextPair> {
  yield* repeatedTexts(job);
  const found = new Int32Array(job.left.texts.length + job.right.texts.length);
  let next = 0;
  let count = 0;

  /** This loop is kept out of the generator, where it would run more slowly. */
  function nextPair(block: Block, query: number): TextPair | undefined {
    let pair: TextPair | undefined;
    while (!pair && next < count) pair = block.pairAt(query, found[next++]);
    return pair;
  }

  for (const block of chooseJoin(job)) {
    for (let query = 0; query < block.queries.length; query++) {
      next = 0;
      count = block.find(query, found);
      for (let pair = nextPair(block, query); pair; pair = nextPair(block, query)) yield pair;
      block.finish(query);
    }
  }
  job.onProgress(1);
}

function* expandToItems(job: Job): Generator<SimilarPair> {
  const { left: leftSide, right: rightSide, scoring } = job;
  const isSelfJoin = leftSide === rightSide;
  for (const pair of textPairs(job)) {
    const score = scoring.sign * pair.cost;
    const firstRight = rightSide.starts[pair.right];
    const lastRight = rightSide.starts[pair.right + 1] - 1;
    for (let next = leftSide.starts[pair.left]; next < leftSide.starts[pair.left + 1]; next++) {
      const left = leftSide.members[next];
      // Where the order matters, only the right items after the left one count.
      const floor = isSelfJoin && !pair.isUnordered ? left : -1;
      if (rightSide.members[lastRight] <= floor) break;
      for (let other = lastRight; other >= firstRight; other--) {
        const right = rightSide.members[other];
        if (right <= floor) break;
        yield isSelfJoin && right < left
          ? { left: right, right: left, score }
          : { left, right, score };
      }
    }
  }
}

/** The pairs of items that a job's text pairs stand for. Each loop over them runs the job afresh. */
function itemPairs(job: Job): Iterable<SimilarPair> {
  return { [Symbol.iterator]: () => expandToItems(job) };
}

/**
 * Every pair of an item of `left` and an item of `right` within the cut-off, which is required, as
 * indices and in no promised order. Texts that are empty after `prepare` match nothing.
 *
 * The items are read at the call. The pairs are found as you loop over the result, and afresh by
 * each loop, so memory does not grow with their number.
 *
 * @example
 * [...join(['Smith', 'Jones'], ['Brown', 'Smyth'], { maxDistance: 1 })];
 * // => [{ left: 0, right: 1, score: 1 }]
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or the options of a
 * distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off is out of range, or a scorer returns `NaN`.
 */
export function join<
  Left extends PlainItem,
  Right extends PlainItem,
  Prepared extends Sequence = TextOf<Left | Right>,
>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  options: JoinOptions<TextOf<Left | Right>, Prepared> & NoKeyOption & NoSideKeys,
): Iterable<SimilarPair>;
/** The same for items of any kind, whose texts `key` picks. */
export function join<Left, Right, Text extends Sequence = string, Prepared extends Sequence = Text>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  options: JoinOptions<Text, Prepared> & KeyOption<Left | Right, Text> & NoSideKeys,
): Iterable<SimilarPair>;
/** The same for lists of different shapes, whose texts `leftKey` and `rightKey` pick. */
export function join<Left, Right, Text extends Sequence = string, Prepared extends Sequence = Text>(
  left: Iterable<Left>,
  right: Iterable<Right>,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- Each has its own help text.
  options: JoinOptions<Text, Prepared> & SideKeys<Left, Right, Text>,
): Iterable<SimilarPair>;
export function join(
  left: Iterable<unknown>,
  right: Iterable<unknown>,
  options: GivenOptions,
): Iterable<SimilarPair> {
  return itemPairs(readJoin(left, right, options));
}

/**
 * Every pair of items within the cut-off, which is required, as indices with `left < right` and in
 * no promised order. Texts that are empty after `prepare` match nothing.
 *
 * The items are read at the call. The pairs are found as you loop over the result, and afresh by
 * each loop, so memory does not grow with their number.
 *
 * @example
 * [...similarPairs(['Smith', 'Jones', 'Smyth'], { maxDistance: 1 })];
 * // => [{ left: 0, right: 2, score: 1 }]
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or the options of a
 * distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off is out of range, or a scorer returns `NaN`.
 */
export function similarPairs<Item extends PlainItem, Prepared extends Sequence = TextOf<Item>>(
  items: Iterable<Item>,
  options: JoinOptions<TextOf<Item>, Prepared> & NoKeyOption,
): Iterable<SimilarPair>;
/** The same for items of any kind, whose texts `key` picks. */
export function similarPairs<
  Item,
  Text extends Sequence = string,
  Prepared extends Sequence = Text,
>(
  items: Iterable<Item>,
  options: JoinOptions<Text, Prepared> & KeyOption<Item, Text>,
): Iterable<SimilarPair>;
export function similarPairs(
  items: Iterable<unknown>,
  options: GivenOptions,
): Iterable<SimilarPair> {
  return itemPairs(readSelfJoin(items, options));
}
