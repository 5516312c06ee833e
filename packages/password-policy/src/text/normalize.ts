import { isAscii } from './code-points.js';

/** The Unicode normalization that a policy applies before its rules look. */
export type Normalization = 'NFC' | 'NFKC' | 'none';

// U+FF9E and U+FF9F, the half-width voicing signs, are letters that NFKC turns into marks.
const COMBINING_SEQUENCE = /.[\p{M}\uff9e\uff9f]*/gsu;
const LONG_RUN_OF_MARKS = /[\p{M}\uff9e\uff9f]{32,}/gu;

/** Splits text into base characters, each with the marks that follow it. */
export function combiningSequences(text: string): string[] {
  return text.match(COMBINING_SEQUENCE) ?? [];
}

function isOutOfOrder(pair: string): boolean {
  return pair.normalize('NFD') !== pair;
}

/**
 * Ranks the marks that normalization moves by combining class, from 1. JavaScript does not tell
 * the classes, so this watches what moves past U+0334, of the lowest, and U+0345, of the highest.
 */
function rankMarks(marks: readonly string[]): Map<string, number> {
  const movable = [...new Set(marks)].filter(
    (mark) => isOutOfOrder(`${mark}\u0334`) || isOutOfOrder(`\u0345${mark}`),
  );
  const ranks = new Map<string, number>();
  let rank = 1;
  let previous = '';
  for (const mark of movable.join('').normalize('NFD')) {
    if (isOutOfOrder(mark + previous)) rank++;
    ranks.set(mark, rank);
    previous = mark;
  }
  return ranks;
}

/** Puts a run of marks in canonical order (Unicode Standard Annex 15). */
function orderMarks(run: string, decomposition: string): string {
  const marks = [...run].flatMap((mark) => [...mark.normalize(decomposition)]);
  const ranks = rankMarks(marks);
  let ordered = '';
  let byRank: string[] = [];
  for (const mark of marks) {
    const rank = ranks.get(mark);
    if (rank === undefined) {
      ordered += byRank.join('') + mark;
      byRank = [];
    } else {
      byRank[rank] = (byRank[rank] ?? '') + mark;
    }
  }
  return ordered + byRank.join('');
}

/**
 * `String.prototype.normalize` in linear time. Engines order marks by insertion, which is
 * quadratic in the length of a run, so long runs reach them already in order.
 */
export function normalize(text: string, form: Normalization): string {
  if (form === 'none' || isAscii(text)) return text;
  const decomposition = form === 'NFC' ? 'NFD' : 'NFKD';
  return text.replace(LONG_RUN_OF_MARKS, (run) => orderMarks(run, decomposition)).normalize(form);
}

const LEFT_BY_SPLITTING = /[\r\n\ufeff]/;

/** Trims a word that still has a line end or a byte order mark, as after splitting a file by hand. */
export function withoutLineEnds(word: string): string {
  const trimmed = word.trim();
  return trimmed !== word && LEFT_BY_SPLITTING.test(word) ? trimmed : word;
}
