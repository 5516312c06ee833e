import { readNumber } from './options.js';

/** Kernels that do a word of cells in one step take seconds over this many. */
export const BIT_PARALLEL_MAX_CELLS = 1e11;

/** Kernels that do one cell in a step take seconds over this many. */
export const CELL_BY_CELL_MAX_CELLS = 1e9;

export function readMaxCells(
  options: { maxCells?: unknown } | undefined,
  fallback: number,
): number {
  return readNumber('maxCells', options?.maxCells, fallback);
}

/** An argument of a search or a join, and the index of the item in it if that is known. */
export interface Place {
  argument: string;
  index?: number;
}

/** The `cause` of the `RangeError` for work that passes `maxCells`. */
export interface MaxCellsCause {
  code: 'maxCells';
  maxCells: number;
  /** The lengths of the two inputs, in elements. */
  lengths: [number, number];
  /** In a search or a join, where the two are. */
  places?: [Place, Place];
}

export function tooManyCells(
  lengthA: number,
  lengthB: number,
  maxCells: number,
  advice: string,
): RangeError {
  const problem = `comparing ${lengthA} elements with ${lengthB} takes more than maxCells`;
  const cause: MaxCellsCause = { code: 'maxCells', maxCells, lengths: [lengthA, lengthB] };
  return new RangeError(`${problem} (${maxCells}); ${advice}`, { cause });
}

/** The limit of a function whose work is length × length. */
export function checkCells(lengthA: number, lengthB: number, maxCells: number): void {
  if (lengthA * lengthB > maxCells) {
    throw tooManyCells(lengthA, lengthB, maxCells, 'raise maxCells or compare shorter inputs');
  }
}
