import type { SimilarPair } from '../types.js';
import { chooseJoin, repeatedTexts } from './choose-join.js';
import type { Block, Job, TextPair } from './job.js';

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
export function itemPairs(job: Job): Iterable<SimilarPair> {
  return { [Symbol.iterator]: () => expandToItems(job) };
}
