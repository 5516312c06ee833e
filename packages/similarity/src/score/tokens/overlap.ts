import { borrow, createScratch, giveBack } from '../../base/scratch.js';
import { isSurrogate } from '../../sequence/code-points.js';
import { detach } from '../../sequence/detach.js';
import { characters, ngrams } from '../../text/tokenizers.js';
import { countsOf, sumShared, type Bag, type Intersection } from './bag.js';

/** Of either text. It bounds the table, and the time that colliding keys can take. */
const MOST_UNITS = 2048;

/** The table is at most a quarter full, so that probes are short. */
const SLOT_BITS = 14;
const CELL_COUNT = 32_768;

/** 2³² ÷ the golden ratio, as a signed integer, for Fibonacci hashing. */
const SPREAD = -0x61c8864f;

/** A slot's counts hold that of the first text in their high half, and that of the second below. */
const ONE_IN_A = 0x10000;
const COUNT_IN_B = 0xffff;

/** V8 copies a shorter slice, so only a text of this length can keep a larger string alive. */
const SHORTEST_SLICE = 13;

/**
 * Makes an open-addressed table for the grams of two texts, and gives the function that uses it. V8
 * treats the arrays of a closure that is made once as constants, which makes this a third faster than
 * passing the table around.
 */
function createGramTable(): typeof gramOverlap {
  /** Each slot is two cells, side by side to be read together: a gram, and its counts, 0 if free. */
  const cells = new Int32Array(CELL_COUNT);
  /** The cell with the counts of each distinct gram of the first text, and after them the second. */
  const used = new Uint16Array(2 * MOST_UNITS);
  let distinctInA = 0;
  let totalInA = 0;
  /** A search passes the same query again and again, so the grams of this text stay in the table. */
  let loadedText: string | undefined;
  let loadedN = 0;
  let lastFingerprint = 0;

  /** The cell with the counts of a gram, which takes a free slot if it is new. */
  function findCounts(gram: number): number {
    let cell = (Math.imul(gram, SPREAD) >>> (32 - SLOT_BITS)) << 1;
    while (cells[cell + 1] !== 0 && cells[cell] !== gram) cell = (cell + 2) & (CELL_COUNT - 1);
    cells[cell] = gram;
    return cell + 1;
  }

  /** Makes `text` the first text of the table, unless it has a surrogate. */
  function load(text: string, n: number): boolean {
    if (text === loadedText && n === loadedN) return true;
    for (let index = distinctInA - 1; index >= 0; index--) cells[used[index]] = 0;
    let distinct = 0;
    let gram = 0;
    let index = 0;
    for (; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (isSurrogate(unit)) break;
      gram = n === 1 ? unit : (gram << 16) | unit;
      if (index < n - 1) continue;
      const cell = findCounts(gram);
      // Storing always and counting only a new gram saves a branch that cannot be predicted.
      used[distinct] = cell;
      distinct += (cells[cell] - 1) >>> 31;
      cells[cell] += ONE_IN_A;
    }
    distinctInA = distinct;
    totalInA = Math.max(text.length - n + 1, 0);
    loadedN = n;
    loadedText = undefined;
    if (index < text.length) return false;
    // Copying a text takes time, so it waits until the same one seems to have come twice.
    const fingerprint = (gram & 0xffffff) ^ (text.length << 12) ^ used[0];
    if (text.length < SHORTEST_SLICE) loadedText = text;
    else if (fingerprint === lastFingerprint) loadedText = detach(text);
    lastFingerprint = fingerprint;
    return true;
  }

  /** Compares `text` with the loaded one, and takes it out again. */
  function compareWithLoaded(text: string, n: number, multiset: boolean): Intersection | undefined {
    let end = distinctInA;
    let shared = 0;
    let gram = 0;
    let index = 0;
    for (; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (isSurrogate(unit)) break;
      gram = n === 1 ? unit : (gram << 16) | unit;
      if (index < n - 1) continue;
      const cell = findCounts(gram);
      const counts = cells[cell]++;
      const earlier = counts & COUNT_IN_B;
      // The sign bit of a difference is 1 if the first number is less, again with no branch.
      const isNew = (earlier - 1) >>> 31;
      const hasPartner = (earlier - (counts >> 16)) >>> 31;
      shared += multiset ? hasPartner : hasPartner & isNew;
      used[end] = cell;
      end += isNew;
    }
    for (let next = distinctInA; next < end; next++) cells[used[next]] &= ~COUNT_IN_B;
    if (index < text.length) return undefined;
    if (!multiset) return { sizeA: distinctInA, sizeB: end - distinctInA, shared };
    return { sizeA: totalInA, sizeB: Math.max(text.length - n + 1, 0), shared };
  }

  return (a, b, n, multiset) => (load(a, n) ? compareWithLoaded(b, n, multiset) : undefined);
}

const gramTable = /* @__PURE__ */ createScratch(createGramTable);

/**
 * Counts the characters (`n` 1) or pairs of characters (`n` 2) that two texts share. A gram is an
 * integer, so no string is made. Gives `undefined` for long texts and for surrogates.
 */
function gramOverlap(a: string, b: string, n: 1 | 2, multiset: boolean): Intersection | undefined {
  if (a.length > MOST_UNITS || b.length > MOST_UNITS) return undefined;
  const overlapOf = borrow(gramTable);
  const counts = overlapOf(a, b, n, multiset);
  giveBack(gramTable, overlapOf);
  return counts;
}

export const bigrams = /* @__PURE__ */ ngrams(2);

function quickOverlap(a: Bag, b: Bag, multiset: boolean): Intersection | undefined {
  if (typeof a.input !== 'string' || typeof b.input !== 'string') return undefined;
  if (a.tokenize === characters) return gramOverlap(a.input, b.input, 1, multiset);
  return a.tokenize === bigrams ? gramOverlap(a.input, b.input, 2, multiset) : undefined;
}

function countedOverlap(a: Bag, b: Bag, multiset: boolean): Intersection {
  const countsA = countsOf(a);
  const countsB = countsOf(b);
  return {
    sizeA: multiset ? countsA.total : countsA.byToken.size,
    sizeB: multiset ? countsB.total : countsB.byToken.size,
    shared: sumShared(a, b, multiset ? (x, y) => Math.min(x, y) : () => 1),
  };
}

/** What two bags with the same tokenizer share. Repeats count only in a multiset. */
export function overlap(a: Bag, b: Bag, multiset: boolean): Intersection {
  return quickOverlap(a, b, multiset) ?? countedOverlap(a, b, multiset);
}
