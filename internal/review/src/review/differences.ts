import { editScript, levenshteinSimilarity } from '@stringent/similarity';

export interface Piece {
  text: string;
  /** The last two have no text: they stand for a part, or the whole, of the other cell. */
  kind: 'same' | 'different' | 'missing' | 'blank';
}

/** Below this, the letters that two cells share are a coincidence, and marking around them is noise. */
const MIN_SIMILARITY = 0.5;

/** Cuts a cell into the pieces that agree with the same cell of another row, and those that do not. */
export function findDifferences(cell: string, other: string): Piece[] {
  if (cell === '' && other !== '') return [{ text: '', kind: 'blank' }];
  if (levenshteinSimilarity(cell, other) < MIN_SIMILARITY) {
    return [{ text: cell, kind: 'different' }];
  }
  return editScript(other, cell, { edits: 'osa' }).map(({ type, bStart, bEnd }) => {
    const text = cell.slice(bStart, bEnd);
    if (type === 'equal') return { text, kind: 'same' };
    return { text, kind: type === 'delete' ? 'missing' : 'different' };
  });
}
