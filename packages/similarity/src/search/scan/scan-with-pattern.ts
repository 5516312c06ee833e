import type { BitParallelMetric } from '../../kernels/metric.js';
import {
  createPattern,
  PATTERN_MAX_LENGTH,
  patternDistance,
  setPattern,
} from '../../kernels/pattern.js';
import { createAlphabet, symbolCount, symbolsOf, writeSymbols } from '../../sequence/alphabet.js';
import { countElements } from '../../sequence/code-points.js';
import { longestUnchecked, type Scanner } from './scanner.js';

/** Sets the query's masks once for all texts, in JavaScript, and tells whether it could. */
export function scanWithPattern(scanner: Scanner, { kernels }: BitParallelMetric): boolean {
  const { query, texts, admits, offer, compareAt } = scanner;
  if (query.length > PATTERN_MAX_LENGTH) return false;
  const { costOfDistance } = scanner.scoring;
  const alphabet = createAlphabet();
  const querySymbols = symbolsOf(alphabet, query);
  const queryLength = querySymbols.length;
  alphabet.isClosed = true;
  const pattern = createPattern(kernels, symbolCount(alphabet), PATTERN_MAX_LENGTH);
  setPattern(pattern, querySymbols, 0, queryLength);
  const symbols = new Int32Array(longestUnchecked(scanner, 2 * PATTERN_MAX_LENGTH));

  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    if (text === undefined) continue;
    if (text.length > symbols.length) {
      compareAt(index);
      continue;
    }
    const length = countElements(text);
    const gap = Math.abs(length - queryLength);
    if (!admits(costOfDistance(gap, queryLength, length), index)) continue;
    writeSymbols(alphabet, text, symbols, 0);
    const distance = patternDistance(pattern, symbols, 0, length);
    offer(costOfDistance(distance, queryLength, length), index);
  }
  return true;
}
