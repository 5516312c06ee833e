import {
  BIT_PARALLEL_MAX_CELLS,
  CELL_BY_CELL_MAX_CELLS,
  checkCells,
  readMaxCells,
} from '../arguments/cells.js';
import type { CellOptions } from '../arguments/common-options.js';
import { checkOptionNames, checkOptions, readNumber } from '../arguments/options.js';
import { LEVENSHTEIN } from '../metrics/levenshtein.js';
import type { BoundScorer } from '../scorer/bound-scorer.js';
import { countElements } from '../sequence/code-points.js';
import { encodeTrimmed, type EncodedPair } from '../sequence/encode-pair.js';
import type { Sequence } from '../sequence/sequence.js';
import { bindMetric, unitDistance } from './unit-distance.js';

export interface Costs {
  insert: number;
  delete: number;
  substitute: number;
}

/**
 * Wagner and Fischer, "The string-to-string correction problem" (1974), in one row of memory. It
 * gives `Infinity` above `limit`, and fills only the cells that follow from one within it.
 */
function wagnerFischer({ a, b }: EncodedPair, costs: Costs, limit: number): number {
  const { insert, delete: remove, substitute } = costs;
  if (a.length < b.length) {
    return wagnerFischer({ a: b, b: a }, { insert: remove, delete: insert, substitute }, limit);
  }
  const row = new Float64Array(b.length + 1);
  for (let column = 1; column <= b.length; column++) row[column] = row[column - 1] + insert;
  // The cells within the limit lie from `from` to `to`.
  let from = 0;
  let to = b.length;
  for (const symbol of a) {
    while (row[to] > limit) to--;
    let diagonal = row[from];
    let left = (row[from] += remove);
    let column = from + 1;
    for (; column <= b.length && (column <= to + 1 || left <= limit); column++) {
      const above = row[column];
      const viaDiagonal = symbol === b[column - 1] ? diagonal : diagonal + substitute;
      left += insert;
      if (above + remove < left) left = above + remove;
      if (viaDiagonal < left) left = viaDiagonal;
      row[column] = left;
      diagonal = above;
    }
    to = column - 1;
    while (from <= to && row[from] > limit) from++;
    if (from > to) return Infinity;
  }
  return row[b.length] <= limit ? row[b.length] : Infinity;
}

/** Each is a number, 0 or more, and 1 by default. `Infinity` rules that kind of edit out. */
export interface EditCosts {
  /** Adding an element of `b`. */
  insert?: number | undefined;
  /** Dropping an element of `a`. */
  delete?: number | undefined;
  /** Putting an element of `b` in the place of one of `a`. */
  substitute?: number | undefined;
}

function readCosts(costs: EditCosts | undefined): Costs {
  checkOptions(costs, 'costs');
  checkOptionNames(costs, ['insert', 'delete', 'substitute']);
  return {
    insert: readNumber('costs.insert', costs?.insert, 1),
    delete: readNumber('costs.delete', costs?.delete, 1),
    substitute: readNumber('costs.substitute', costs?.substitute, 1),
  };
}

/** The price of some edits, where none at an infinite cost are free. */
function priceOf(count: number, cost: number): number {
  return count === 0 ? 0 : count * cost;
}

/** A sum of 2²⁵ costs can round to this share of their product, so a bound gives way by as much. */
const AFTER_ROUNDING = 1 - 1e-8;

/** The least cost of inputs that share this many elements, as each of the others must be edited. */
function leastCost(costs: Costs, shared: number, lengthA: number, lengthB: number): number {
  const replacing = Math.min(costs.substitute, costs.insert + costs.delete);
  // Held to the cost of replacing, so that the bound never rises when one more element is shared.
  const resizing = Math.min(replacing, lengthA < lengthB ? costs.insert : costs.delete);
  const replaced = Math.min(lengthA, lengthB) - shared;
  const cost = priceOf(replaced, replacing) + priceOf(Math.abs(lengthA - lengthB), resizing);
  return cost * AFTER_ROUNDING;
}

function bindUnequalCosts(costs: Costs, maxCells: number): BoundScorer<Sequence> {
  function compare(a: Sequence, b: Sequence, maxDistance: number): number {
    checkCells(countElements(a), countElements(b), maxCells);
    return wagnerFischer(encodeTrimmed(a, b), costs, maxDistance);
  }
  return {
    compare,
    bestScore: (shared, lengthA, lengthB) => leastCost(costs, shared, lengthA, lengthB),
    isAsymmetric: costs.insert !== costs.delete,
  };
}

function bindEqualCosts(cost: number, maxCells: number): BoundScorer<Sequence> {
  return {
    metric: LEVENSHTEIN,
    maxCells,
    fromDistance: (distance) => cost * distance,
    compare(a, b, maxDistance) {
      checkCells(countElements(a), countElements(b), maxCells);
      if (cost === 0) return 0;
      // One edit to spare, so that rounding in the division never decides.
      const distance = cost * unitDistance(LEVENSHTEIN, a, b, maxDistance / cost + 1, Infinity);
      return distance <= maxDistance ? distance : Infinity;
    },
  };
}

/** `levenshtein` with costs. */
export function bindCosts(
  options: CellOptions & { costs?: EditCosts | undefined },
): BoundScorer<Sequence> {
  const costs = readCosts(options.costs);
  const cost = costs.insert;
  if (cost !== costs.delete || cost !== costs.substitute || cost === Infinity) {
    return bindUnequalCosts(costs, readMaxCells(options, CELL_BY_CELL_MAX_CELLS));
  }
  if (cost === 1) return bindMetric(LEVENSHTEIN, options);
  return bindEqualCosts(cost, readMaxCells(options, BIT_PARALLEL_MAX_CELLS));
}
