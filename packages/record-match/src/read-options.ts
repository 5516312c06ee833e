import {
  checkArray,
  checkObject,
  checkOptional,
  checkThreshold,
  wrongType,
  wrongValue,
} from './base/checks.js';
import type { ColumnPair, MatchOptions } from './base/types.js';

export type Settings = Omit<MatchOptions, 'columns'> & {
  readonly columns: readonly ColumnPair[] | undefined;
};

const OPTION_NAMES = ['columns', 'kind', 'threshold', 'answers', 'onProgress'];

function readColumnPair(column: string | ColumnPair, index: number): ColumnPair {
  if (typeof column === 'string') return { left: column, right: column };
  const name = `columns[${index}]`;
  checkObject(name, column, ['left', 'right', 'mustAgree']);
  const { left, right, mustAgree } = column;
  if (typeof left !== 'string') throw wrongType(`${name}.left`, 'a heading', left);
  if (typeof right !== 'string') throw wrongType(`${name}.right`, 'a heading', right);
  checkOptional(`${name}.mustAgree`, mustAgree, 'boolean');
  return mustAgree ? { left, right, mustAgree } : { left, right };
}

export function readOptions(options: MatchOptions, isOneTable: boolean): Settings {
  checkObject('options', options, isOneTable ? OPTION_NAMES : [...OPTION_NAMES, 'oneToOne']);
  const { columns, kind, threshold } = options;
  if (kind !== undefined && kind !== 'people' && kind !== 'things') {
    throw (typeof kind === 'string' ? wrongValue : wrongType)('kind', '"people" or "things"', kind);
  }
  if (threshold !== undefined) checkThreshold(threshold);
  checkOptional('oneToOne', options.oneToOne, 'boolean');
  checkOptional('onProgress', options.onProgress, 'function');
  if (columns === undefined) return { ...options, columns };
  checkArray('columns', columns);
  if (columns.length === 0) throw new RangeError('columns must name at least one column, got none');
  return { ...options, columns: Array.from(columns, readColumnPair) };
}
