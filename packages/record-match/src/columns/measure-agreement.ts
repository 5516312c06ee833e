import { type Column, sampleOf, type Table } from '../base/table.js';
import { type FieldWords, type Lexicon, readLexicon } from '../words/lexicon.js';
import { createSearch } from '../words/search.js';

/** For two columns, how much more of each is in the other in matching rows than in unrelated ones. */
export interface Agreement {
  readonly columns: readonly [Column, Column];
  readonly held: readonly [number, number];
}

/** This many rows of the smaller table are looked up in the larger. */
const SAMPLED_ROWS = 2000;

/** The pairs of rows that stand out most from their runners-up, which are likely to be matches. */
function findClearPairs(
  lexicon: Lexicon,
  fields: FieldWords[],
  leftCount: number,
  rowCount: number,
): number[][] {
  const ranges = [
    { start: 0, end: leftCount },
    { start: leftCount, end: rowCount },
  ];
  const [small, large] = leftCount * 2 <= rowCount ? ranges : ranges.reverse();
  const search = createSearch(lexicon, { fields, hasTrigrams: true, visits: 3000 }, large);
  const rows = Array.from({ length: small.end - small.start }, (_, at) => small.start + at);
  const found = sampleOf(rows, SAMPLED_ROWS).flatMap((row) => {
    const nearest = search(row, 2, () => true);
    if (nearest.length === 0) return [];
    const [{ row: partner, score }] = nearest;
    const lead = 1 - (nearest.at(1)?.score ?? 0) / score;
    return { rows: [Math.min(row, partner), Math.max(row, partner)], lead };
  });
  found.sort((a, b) => b.lead - a.lead);
  return found.slice(0, 20 + found.length / 4).map((pair) => pair.rows);
}

/**
 * Measures how each column of one table agrees with each of the other.
 *
 * @param ignored Columns that take no part in finding the rows, as two tables' IDs may agree by chance.
 */
export function measureAgreements(
  tables: readonly [Table, Table],
  ignored: ReadonlySet<Column>,
): Agreement[] {
  const [left, right] = tables;
  const rowCount = left.rowCount + right.rowCount;
  // Each column is a field of its own, which is blank in the other table.
  const blanks: Column[][] = tables.map((table) => [
    { heading: '', cells: new Array<string>(table.rowCount).fill('') },
  ]);
  const columns = [...left.columns, ...right.columns];
  const fields = columns.map((column, at) =>
    blanks.with(at < left.columns.length ? 0 : 1, [column]),
  );
  const lexicon = readLexicon(fields, rowCount, () => undefined);
  const searched = lexicon.fields.filter((_, at) => !ignored.has(columns[at]));
  const pairs = findClearPairs(lexicon, searched, left.rowCount, rowCount);

  const { tokens, tokenWeights, types } = lexicon;
  const tokensOf = (word: number): number[] => {
    const start = tokens.starts[word];
    // Two numbers share trigrams by chance, so a code counts only whole.
    return [
      ...tokens.items.subarray(start, types[word] === 'code' ? start + 1 : tokens.starts[word + 1]),
    ];
  };
  const cells = lexicon.fields.map(({ starts, items }, at) =>
    pairs.map((rows) => {
      const row = rows[at < left.columns.length ? 0 : 1];
      return new Set([...items.subarray(starts[row], starts[row + 1])].flatMap(tokensOf));
    }),
  );
  const shareHeld = (cell: Set<number>, other: Set<number>): number => {
    let [held, all] = [0, 0];
    for (const token of cell) {
      all += tokenWeights[token] ** 2;
      if (other.has(token)) held += tokenWeights[token] ** 2;
    }
    return held / all;
  };
  const heldBeyondChance = (own: Set<number>[], others: Set<number>[]): number => {
    const filled = [...own.keys()].filter((pair) => own[pair].size > 0 && others[pair].size > 0);
    const gains = filled.map((pair, at) => {
      // With one pair there is no unrelated row to compare with.
      const chance =
        filled.length > 1 ? shareHeld(own[pair], others[filled[(at + 1) % filled.length]]) : 0;
      return shareHeld(own[pair], others[pair]) - chance;
    });
    // A column that is filled in few of the pairs needs to agree in more of those.
    return (
      gains.reduce((sum, gain) => sum + gain, 0) /
      (filled.length + Math.min(5, pairs.length / 4) || 1)
    );
  };
  return left.columns.flatMap((leftColumn, leftAt) =>
    right.columns.map((rightColumn, rightAt): Agreement => {
      const [a, b] = [cells[leftAt], cells[left.columns.length + rightAt]];
      return {
        columns: [leftColumn, rightColumn],
        held: [heldBeyondChance(a, b), heldBeyondChance(b, a)],
      };
    }),
  );
}
