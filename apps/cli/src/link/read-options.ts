import type { LinkCommandOptions } from '../options/options.js';
import { findColumns, listColumns } from '../io/columns.js';
import { nameOf } from '../io/input.js';
import type { Settings } from './job.js';
import { isDistance } from '../options/scorers.js';

export function readSettings(options: LinkCommandOptions): Settings {
  const { minSimilarity, maxDistance, limit, fold = false } = options;
  const { scorer = maxDistance === undefined ? 'tfIdf' : 'levenshtein' } = options;
  if (isDistance(scorer) && minSimilarity !== undefined) {
    throw new Error(
      `${scorer} is a distance, so it takes --max-distance and not --min-similarity.`,
    );
  }
  if (!isDistance(scorer) && maxDistance !== undefined) {
    throw new Error(
      `${scorer} is a similarity, so it takes --min-similarity and not --max-distance.`,
    );
  }
  if (options.oneToOne && limit !== 1) {
    throw new Error('--one-to-one gives a row one match at most, so leave out --limit.');
  }
  return { scorer, fold, minSimilarity, maxDistance, limit };
}

/** Gives a function that picks the text to compare from a row. */
export function createTextPicker(
  path: string,
  header: readonly string[],
  names: readonly string[],
): (row: string[]) => string {
  if (names.length === 0 && header.length > 1) {
    throw new Error(
      `Choose a column of ${nameOf(path)} with --on. Its columns are ${listColumns(header)}.`,
    );
  }
  const columns = names.length === 0 ? [0] : findColumns(nameOf(path), header, names);
  return (row) =>
    columns
      .map((column) => row[column].trim())
      .filter((cell) => cell !== '')
      .join(' ');
}
