import { editScript, fold, levenshtein, levenshteinSimilarity } from '@stringent/similarity';

export interface Piece {
  text: string;
  /** The last two have no text: they stand for a part, or the whole, of the other cell. */
  kind: 'same' | 'different' | 'missing' | 'blank';
}

/** Below this, the letters that two cells share are a coincidence, and marking around them is noise. */
const MIN_SIMILARITY = 0.5;

/** More edits than this are no slips but other words, whose shared letters are chance too. */
const MAX_SLIPS = 6;

const WORD = /([\p{L}\p{M}]+|\p{N}+)/u;

/** Marks the words and numbers that the other cell lacks, in any order and letter case. */
function compareWords(cell: string, other: string): Piece[] {
  const known = new Set(other.split(WORD).map((word) => fold(word)));
  const parts = cell.split(WORD);
  // Splitting puts the words at the odd places. What lies between two marked ones is marked too.
  const isNew = (at: number): boolean =>
    at >= 0 && at < parts.length && !known.has(fold(parts[at]));
  const pieces: Piece[] = [];
  for (const [at, text] of parts.entries()) {
    const differs = at % 2 === 1 ? isNew(at) : isNew(at - 1) && isNew(at + 1);
    const kind = differs ? 'different' : 'same';
    const last = pieces.at(-1);
    if (last?.kind === kind) last.text += text;
    else if (text !== '') pieces.push({ text, kind });
  }
  return pieces;
}

/** Cuts a cell into the pieces that agree with the same cell of another row, and those that do not. */
export function findDifferences(cell: string, other: string): Piece[] {
  if (cell === '' && other !== '') return [{ text: '', kind: 'blank' }];
  if (levenshtein(cell, other) > MAX_SLIPS || levenshteinSimilarity(cell, other) < MIN_SIMILARITY) {
    return compareWords(cell, other);
  }
  return editScript(other, cell, { edits: 'osa' }).map(({ type, bStart, bEnd }) => {
    const text = cell.slice(bStart, bEnd);
    if (type === 'equal') return { text, kind: 'same' };
    return { text, kind: type === 'delete' ? 'missing' : 'different' };
  });
}
