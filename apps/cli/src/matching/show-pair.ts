import type { ColumnPair, Question } from '@stringent/record-match';
import { findDifferences } from '@stringent/review';
import { labelColumns } from '@stringent/tables';
import { painterFor } from '../io/report.js';
import type { NamedList } from './search.js';

/** A longer cell would push the rest of the pair off the screen. */
const LONGEST_SHOWN = 200;

/** A cell's line breaks, escape codes and changes of direction must not reach the terminal. */
function toLine(cell: string): string {
  const line = cell.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim();
  const start = Array.from(line.slice(0, 2 * LONGEST_SHOWN))
    .slice(0, LONGEST_SHOWN)
    .join('');
  return start.length < line.length ? `${start}…` : line;
}

/** The cell, with what `other` lacks in colour, or in brackets where there are no colours. */
function markDifferences(cell: string, other: string): string {
  if (cell === '' || other === '') return cell;
  const paint = painterFor(process.stderr);
  const pieces = findDifferences(cell, other).map(({ text, kind }) => {
    if (kind !== 'different') return text;
    const painted = paint(['yellow', 'underline'], text);
    return painted === text ? `[${text}]` : painted;
  });
  return pieces.join('');
}

/** Two rows, cell above cell: first the columns that were compared, and then the others. */
export function showPair(
  lists: readonly NamedList[],
  columns: readonly ColumnPair[],
  question: Question,
): string {
  const sides = (['left', 'right'] as const).map((side, place) => {
    const { name, header, rows, rowNumbers } = lists.at(place) ?? lists[0];
    const row = question[side];
    const cells = new Map(labelColumns(header).map((label, at) => [label, toLine(rows[row][at])]));
    return { cells, title: `${toLine(name)}, row ${rowNumbers?.[row] ?? row + 2}` };
  });
  const [lefts, rights] = sides.map(({ cells }) => cells);
  const lines = [`  1  ${sides[0].title}`, `  2  ${sides[1].title}`];
  function show(leftLabels: readonly string[], rightLabels: readonly string[]): void {
    const take = (cells: Map<string, string>, labels: readonly string[]): string => {
      const texts = labels.flatMap((label) => cells.get(label) ?? []);
      for (const label of labels) cells.delete(label);
      return texts.join(' ').trim();
    };
    const [left, right] = [take(lefts, leftLabels), take(rights, rightLabels)];
    if (left === '' && right === '') return;
    lines.push(toLine([...new Set([...leftLabels, ...rightLabels])].join(' | ')));
    if (left === right) lines.push(`  =  ${left}`);
    else {
      if (leftLabels.length > 0) lines.push(`  1  ${markDifferences(left, right)}`);
      if (rightLabels.length > 0) lines.push(`  2  ${markDifferences(right, left)}`);
    }
  }
  for (const { left, right } of columns) {
    // A column may be compared with several, as a name is with a given and a family name.
    const joined = columns.filter((pair) => pair.left === left || pair.right === right);
    show(
      [...new Set(joined.map((pair) => pair.left))],
      [...new Set(joined.map((pair) => pair.right))],
    );
  }
  for (const label of new Set([...lefts.keys(), ...rights.keys()])) {
    show(lefts.has(label) ? [label] : [], rights.has(label) ? [label] : []);
  }
  return `${lines.join('\n')}\n`;
}
