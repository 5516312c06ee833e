import { call, expression, importLine, literal, present, print } from '../source-code.js';
import type { Comparison } from '../../jobs/compare-texts.js';

const MARK = `const mark = ({ type, text }) =>
  ({ equal: text, delete: \`[-\${text}-]\`, insert: \`{+\${text}+}\` })[type];`;

export function compareCode({ request, counts, scores }: Comparison): string[] {
  const { a, b, by, maxDistance } = request;
  const texts = [expression('a'), expression('b')];
  const scorers = scores.map(([name]) => name);
  const isCounted = counts.value !== undefined;
  return present([
    importLine(['diffText', isCounted && 'levenshteinDetailed', ...scorers], 'similarity'),
    '',
    `const a = ${literal(a)};`,
    `const b = ${literal(b)};`,
    '',
    MARK,
    print(`${call('diffText', ...texts, { by })}.map(mark).join('')`),
    isCounted && print(call('levenshteinDetailed', ...texts, { maxDistance })),
    ...scorers.map((name) => print(literal(name), `${name}(a, b).toFixed(2)`)),
  ]);
}
