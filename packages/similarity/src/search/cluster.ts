import type { BoundScorer } from '../scorer/bound-scorer.js';
import { createRanking, type Ranker } from '../scorer/ranking.js';
import type { Sequence } from '../sequence/sequence.js';
import { groupBy, membersOf, NO_GROUP } from './buckets/group-by.js';
import { chooseJoin, repeatedTexts } from './join/choose-join.js';
import { readSelfJoin, trackProgress, type Block, type Job, type TextPair } from './join/job.js';
import { firstItem, lastItem, precedes, type Side } from './join/side.js';
import { withBound, type Scoring } from './options/scoring.js';
import type {
  GivenOptions,
  JoinOptions,
  KeyOption,
  NoKeyOption,
  PlainItem,
  TextOf,
} from './types.js';

// All that is special to clustering. It needs only enough pairs to connect each group, and skips the rest.

/** The groups of a self-join's items so far, by union-find. */
interface Groups {
  /** Whether two texts are in one group, so that scoring them would add nothing. */
  readonly areConnected: (left: number, right: number) => boolean;
  readonly unitePair: (pair: TextPair) => void;
  /** The groups of two or more items. */
  readonly list: () => number[][];
}

/** With fewer candidates, a query is too quick for a shortcut to matter. */
const MANY_CANDIDATES = 16;

/** Scoring a target costs about as much as finding that this many are connected. */
const OUTSIDER_COST = 16;

function createGroups(side: Side): Groups {
  const itemCount = side.members.reduce((count, item) => Math.max(count, item + 1), 0);
  const parents = new Int32Array(itemCount).map((_, item) => item);
  // Whether all the items of a text are in one group. Equal texts need not match, so for a repeated
  // text that is known only once it has been scored against itself.
  const isUnited = Uint8Array.from(side.texts, (_, id) => (precedes(side, id, id) ? 0 : 1));

  function rootOf(item: number): number {
    let root = item;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  /** The lowest index becomes the root, which puts the groups in the order of their first items. */
  function unite(first: number, second: number): void {
    const firstRoot = rootOf(first);
    const secondRoot = rootOf(second);
    parents[Math.max(firstRoot, secondRoot)] = Math.min(firstRoot, secondRoot);
  }

  const areConnected = (left: number, right: number): boolean =>
    (isUnited[left] & isUnited[right]) === 1 &&
    rootOf(firstItem(side, left)) === rootOf(firstItem(side, right));

  function unitePair({ left, right, isUnordered }: TextPair): void {
    // A left item matches every later right item. So each left item that matches at all matches the
    // last right one, and each right item the first left one. Uniting those connects them all.
    const firstLeft = firstItem(side, left);
    const lastRight = lastItem(side, right);
    unite(firstLeft, lastRight);
    if (!isUnited[left]) {
      for (const item of membersOf(side, left)) {
        if (isUnordered || item < lastRight) unite(item, lastRight);
      }
    }
    if (!isUnited[right]) {
      for (const item of membersOf(side, right)) {
        if (isUnordered || item > firstLeft) unite(item, firstLeft);
      }
    }
    if (isUnordered || left === right) isUnited[left] = isUnited[right] = 1;
  }

  function list(): number[][] {
    const roots = new Int32Array(itemCount).fill(NO_GROUP);
    for (const item of side.members) roots[item] = rootOf(item);
    const grouping = groupBy(roots, itemCount);
    const groups: number[][] = [];
    for (let root = 0; root < itemCount; root++) {
      const size = grouping.starts[root + 1] - grouping.starts[root];
      if (size > 1) groups.push(Array.from(membersOf(grouping, root)));
    }
    return groups;
  }

  return { areConnected, unitePair, list };
}

/**
 * Scores the candidates of a block that are not connected yet. Where thousands of texts are alike, each
 * has all the others as candidates, though one match with their group is enough. So a query first tries
 * the latest `member` of such a group, and after a match only the few targets outside it.
 */
function uniteBlock(block: Block, { areConnected, unitePair }: Groups, found: Int32Array): void {
  const { queries, targets, isTriangle } = block;
  let member: number | undefined;
  // Of the first `sorted` targets, those that may be outside the member's group.
  let outsiders: number[] = [];
  let sorted = 0;

  /** Tells whether the two were connected, or match. */
  function tryPair(query: number, target: number): boolean {
    if (areConnected(queries[query], targets[target])) return true;
    const pair = block.pairAt(query, target);
    if (pair) unitePair(pair);
    return pair !== undefined;
  }

  function tryGroup(query: number, end: number): boolean {
    if (member === undefined) return false;
    for (; sorted < end; sorted++) {
      if (areConnected(targets[member], targets[sorted])) member = sorted;
      else outsiders.push(sorted);
    }
    if (OUTSIDER_COST * outsiders.length >= end) return false;
    tryPair(query, member);
    if (!areConnected(queries[query], targets[member])) return false;
    for (const target of outsiders) tryPair(query, target);
    outsiders = outsiders.filter((target) => !areConnected(queries[query], targets[target]));
    return true;
  }

  function tryCandidates(query: number, end: number): void {
    const count = block.find(query, found);
    let match: number | undefined;
    for (let next = 0; next < count; next++) if (tryPair(query, found[next])) match = found[next];
    // Sorting the targets anew then costs no more than the candidates did.
    if (match === undefined || count < Math.max(MANY_CANDIDATES, end / 2)) return;
    member = match;
    outsiders = [];
    sorted = 0;
  }

  for (let query = 0; query < queries.length; query++) {
    const end = isTriangle ? query : targets.length;
    if (!tryGroup(query, end)) tryCandidates(query, end);
    block.finish(query);
  }
}

/** Spreads each group from its first text, by a symmetric index that leaves out the texts reached. */
function uniteByIndex(job: Job, rank: Ranker, { unitePair }: Groups): void {
  const { texts } = job.left;
  const advance = trackProgress(texts.length, job.onProgress);
  const reached = new Uint8Array(texts.length);
  let unreached = texts.length;
  for (let first = 0; first < texts.length; first++) {
    if (reached[first] === 1) continue;
    reached[first] = 1;
    unreached--;
    const queue = [first];
    for (let left = queue.pop(); left !== undefined && unreached > 0; left = queue.pop()) {
      const ranking = createRanking(Infinity, job.maxCost, reached);
      rank(texts[left], ranking);
      for (const { index: right, cost } of ranking.entries) {
        unitePair({ left, right, cost, isUnordered: true });
        reached[right] = 1;
        queue.push(right);
      }
      unreached -= ranking.entries.length;
      advance(1);
    }
  }
}

/** A list of pairs needs each in one case only, but the sooner a group has it the more it can skip. */
function matchingInAnyCase({ bound, profile }: Scoring): BoundScorer {
  const compare: BoundScorer['compare'] = (a, b, cutoff) => bound.compare(a, b, cutoff);
  const { cases } = bound;
  return cases ? { ...bound, cases: cases.map((one) => ({ ...one, profile, compare })) } : bound;
}

/** The connected groups of two or more items of a self-join. */
function connectedGroups(job: Job): number[][] {
  const { left: side, scoring } = job;
  const groups = createGroups(side);
  for (const pair of repeatedTexts(job)) groups.unitePair(pair);
  if (scoring.bound.createRanker) {
    uniteByIndex(job, scoring.bound.createRanker(side.texts), groups);
  } else {
    const found = new Int32Array(side.texts.length);
    const blocks = chooseJoin({ ...job, scoring: withBound(scoring, matchingInAnyCase(scoring)) });
    for (const block of blocks) uniteBlock(block, groups, found);
  }
  job.onProgress(1);
  return groups.list();
}

/**
 * The groups of two or more items that pairs within the cut-off connect, directly or through
 * others. Each is a sorted array of indices, and they come in the order of their first. A cut-off is
 * required, and texts that are empty after `prepare` match nothing.
 *
 * @example
 * cluster(['cat', 'dog', 'cot', 'cod'], { maxDistance: 1 }); // => [[0, 2, 3]]
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or the options of a
 * distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off is out of range, or a scorer returns `NaN`.
 */
export function cluster<Item extends PlainItem, Prepared extends Sequence = TextOf<Item>>(
  items: Iterable<Item>,
  options: JoinOptions<TextOf<Item>, Prepared> & NoKeyOption,
): number[][];
/** The same for items of any kind, whose texts `key` picks. */
export function cluster<Item, Text extends Sequence = string, Prepared extends Sequence = Text>(
  items: Iterable<Item>,
  options: JoinOptions<Text, Prepared> & KeyOption<Item, Text>,
): number[][];
export function cluster(items: Iterable<unknown>, options: GivenOptions): number[][] {
  return connectedGroups(readSelfJoin(items, options));
}
