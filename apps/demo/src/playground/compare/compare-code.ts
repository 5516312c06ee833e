import { call, expression, importLine, literal, present, print } from '../source-code.js';
import { CONTEXT, type Comparison } from '../../jobs/compare-texts.js';

const MARK = `const mark = ({ type, text }) =>
  ({ equal: text, delete: \`[-\${text}-]\`, insert: \`{+\${text}+}\` })[type];`;

const SHOW = `const show = (line) => (line ? \`\${line.number} \${line.parts.map(mark).join('')}\` : '');`;

function diffCode({ by, ignoreCase, ignoreWhitespace }: Comparison['request']): string[] {
  const ignored = {
    ...(ignoreCase && { ignoreCase }),
    ...(ignoreWhitespace && { ignoreWhitespace }),
  };
  const texts = [expression('a'), expression('b')];
  if (by !== 'columns')
    return [print(`${call('diffText', ...texts, { by, ...ignored })}.map(mark).join('')`)];
  return [
    SHOW,
    `const rows = ${call('sideBySide', ...texts, { context: CONTEXT, ...ignored })};`,
    'for (const { left, right, count } of rows) {',
    `  ${print("count ? `${count} unchanged` : `${show(left)} | ${show(right)}`.replaceAll('\\n', '')")}`,
    '}',
  ];
}

export function compareCode({ request, counts, scores }: Comparison): string[] {
  const { a, b, by, maxDistance } = request;
  const texts = [expression('a'), expression('b')];
  const scorers = scores.map(([name]) => name);
  const isCounted = counts.value !== undefined;
  return present([
    importLine(
      [
        by === 'columns' ? 'sideBySide' : 'diffText',
        isCounted && 'levenshteinDetailed',
        ...scorers,
      ],
      'similarity',
    ),
    '',
    `const a = ${literal(a)};`,
    `const b = ${literal(b)};`,
    '',
    MARK,
    ...diffCode(request),
    isCounted && print(call('levenshteinDetailed', ...texts, { maxDistance })),
    ...scorers.map((name) => print(literal(name), `${name}(a, b).toFixed(2)`)),
  ]);
}
