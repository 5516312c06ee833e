import { wrongNumber } from '../../arguments/errors.js';
import type { GivenOptions } from '../types.js';

const DEFAULT_LIMIT = 5;

export function readLimit({ limit = DEFAULT_LIMIT }: GivenOptions = {}): number {
  if (typeof limit === 'number' && limit >= 0 && Math.floor(limit) === limit) return limit;
  throw wrongNumber('limit', 'a whole number, 0 or more, or Infinity', limit);
}
