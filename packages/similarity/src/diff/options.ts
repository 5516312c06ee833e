import { BIT_PARALLEL_MAX_CELLS, readMaxCells } from '../arguments/cells.js';
import type { CellOptions } from '../arguments/common-options.js';
import { wrongNumber } from '../arguments/errors.js';
import { checkText } from '../arguments/inputs.js';
import { checkOptionNames, checkOptions, readBoolean } from '../arguments/options.js';

/** Options of every diff of two texts. */
export interface DiffOptions extends CellOptions {
  /** Whether a change of case alone is no change. */
  ignoreCase?: boolean | undefined;
  /** Whether spaces, tabs and line ends do not count, as with `git diff -w`. */
  ignoreWhitespace?: boolean | undefined;
}

export interface Comparison {
  readonly ignoreWhitespace: boolean;
  /** Two pieces of text count as equal if their keys are. */
  readonly toKey: (text: string) => string;
  readonly maxCells: number;
}

/** Checks a diff's arguments. `ownNames` are the options that the caller reads itself. */
export function readComparison(
  a: string,
  b: string,
  options: DiffOptions | undefined,
  ownNames: readonly string[],
): Comparison {
  checkText('a', a);
  checkText('b', b);
  checkOptions(options);
  checkOptionNames(options, [...ownNames, 'ignoreCase', 'ignoreWhitespace', 'maxCells']);
  const ignoreCase = readBoolean('ignoreCase', options?.ignoreCase);
  const ignoreWhitespace = readBoolean('ignoreWhitespace', options?.ignoreWhitespace);
  const toKey = (text: string): string => {
    // These four are all that git calls white space.
    const key = ignoreWhitespace ? text.replace(/[ \t\r\n]+/g, '') : text;
    // Upper case joins ß with ss and ς with σ. Capital ẞ gets there only through lower case.
    return ignoreCase ? key.toLowerCase().toUpperCase() : key;
  };
  return { ignoreWhitespace, toKey, maxCells: readMaxCells(options, BIT_PARALLEL_MAX_CELLS) };
}

export function readContext(context: number | undefined, fallback: number): number {
  if (context === undefined) return fallback;
  if (context === Infinity || (Number.isInteger(context) && context >= 0)) return context;
  throw wrongNumber('context', 'a whole number, 0 or more', context);
}
