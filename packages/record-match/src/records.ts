import type { DedupeOptions, DedupeResult, MatchOptions, MatchResult, Row } from './base/types.js';
import { matchTables } from './match-tables.js';

/**
 * Says which row of `right`, if any, is the same as each row of `left`. It pairs the columns and
 * weighs them by itself. A left row gets at most one partner, so put the reference table on the right.
 *
 * @example
 * const result = matchRecords([{ name: 'Lumo LD40 lamp' }], [{ name: 'Lamp, LUMO LD-40' }]);
 * result.pairs; // [{ left: 0, right: 0, verdict: 'same', ... }]
 * @throws {TypeError} If an option is unknown, or a row, a value or an option is of the wrong type.
 * @throws {RangeError} If the tables have no column in common, a column or an answered row does not
 *   exist, or together they pass 1,000,000 rows or 20,000,000 cells. Its `cause` is a {@link MatchErrorCause}.
 */
export function matchRecords(
  left: readonly Row[],
  right: readonly Row[],
  options: MatchOptions = {},
): MatchResult {
  return matchTables([left, right], options);
}

/**
 * Finds the rows of one table that are the same, and groups them.
 *
 * @example
 * const firms = [{ name: 'Holzner AG' }, { name: 'Brenner AG' }, { name: 'HOLZNER A.G.' }];
 * dedupeRecords(firms).groups; // [[0, 2]]
 * @throws {TypeError} If an option is unknown, or a row, a value or an option is of the wrong type.
 * @throws {RangeError} If a column or an answered row does not exist, or the table passes 1,000,000
 *   rows or 20,000,000 cells. Its `cause` is a {@link MatchErrorCause}.
 */
export function dedupeRecords(rows: readonly Row[], options: DedupeOptions = {}): DedupeResult {
  return matchTables([rows], options) as DedupeResult;
}
