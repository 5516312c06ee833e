import { wrongValue } from '../arguments/errors.js';
import { readItems } from '../arguments/inputs.js';
import type { Sequence } from '../sequence/sequence.js';
import { fillMatrix } from './matrix/fill-matrix.js';
import { createMatrix } from './matrix/matrix.js';
import { refuseNearMisses } from './options/option-names.js';
import { readCutoff, readScoring, widestCutoff } from './options/scoring.js';
import { createReader, readTexts } from './options/texts.js';
import type {
  GivenOptions,
  KeyOption,
  MatchOptions,
  NoKeyOption,
  PlainItem,
  TextOf,
} from './types.js';

/** A gigabyte of scores. */
const MAX_CELLS = 2 ** 28;

/**
 * The score of every row against every column: that of row r and column c is at
 * `r * columns.length + c`. Past the cut-off, and for a text that is `null` or `undefined`, a
 * distance is `Infinity` and a similarity is 0.
 *
 * @example
 * scoreMatrix(['cat', 'dog'], ['cot', 'dog']); // => Float32Array.of(1, 3, 2, 0)
 * @throws {TypeError} If an argument, an option or a text has the wrong type, or the options of a
 * distance are mixed with those of a similarity.
 * @throws {RangeError} If the cut-off or the number of cells (2²⁸ at most) is out of range, or a
 * scorer returns `NaN`.
 */
export function scoreMatrix<
  Row extends PlainItem,
  Column extends PlainItem,
  Prepared extends Sequence = TextOf<Row | Column>,
>(
  rows: Iterable<Row>,
  columns: Iterable<Column>,
  options?: MatchOptions<TextOf<Row | Column>, Prepared> & NoKeyOption,
): Float32Array;
/** The same for items of any kind, whose texts `key` picks. */
export function scoreMatrix<
  Row,
  Column,
  Text extends Sequence = string,
  Prepared extends Sequence = Text,
>(
  rows: Iterable<Row>,
  columns: Iterable<Column>,
  options: MatchOptions<Text, Prepared> & KeyOption<Row | Column, Text>,
): Float32Array;
export function scoreMatrix(
  rows: Iterable<unknown>,
  columns: Iterable<unknown>,
  options?: GivenOptions,
): Float32Array {
  const scoring = readScoring(options);
  refuseNearMisses(options, scoring);
  const maxCost = readCutoff(scoring, options) ?? widestCutoff(scoring);
  const reader = createReader(scoring, options);
  const rowItems = readItems('rows', rows);
  const columnItems = readItems('columns', columns);
  const cells = rowItems.length * columnItems.length;
  if (cells > MAX_CELLS) throw wrongValue('rows × columns', `at most ${MAX_CELLS}`, cells);

  const rowTexts = readTexts(reader, 'rows', rowItems);
  const columnTexts = readTexts(reader, 'columns', columnItems);
  const matrix = createMatrix(rowTexts, columnTexts, scoring, maxCost);
  fillMatrix(matrix);
  return matrix.scores;
}
