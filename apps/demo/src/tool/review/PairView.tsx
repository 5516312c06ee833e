import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { shorten } from '../../format.js';
import { cellAt } from '../../jobs/packed-table.js';
import type { Pairing } from '../../jobs/search.js';
import { useTask } from '../../ui/use-task.js';
import { wordEvidence } from '../../wording/review.js';
import { Marked } from '../rows/Marked.js';
import { columnLabels } from '../rows/names.js';
import type { Reviewing } from './use-reviewing.js';

const MAX_SHOWN_LENGTH = 300;

/** A line of the view: some columns of each side, and their places among the search's pairings. */
interface Line {
  sides: number[][];
  places: number[];
}

/** Pairings that share a column are one line, as a name is with a given and a family name. */
function listLines(
  pairings: readonly Pairing[],
  shown: readonly (readonly number[])[],
  labels: readonly (readonly string[])[],
): Line[] {
  const lines: Line[] = [];
  for (const [place, { left, right }] of pairings.entries()) {
    const line = lines.find(({ sides }) => sides[0].includes(left) || sides[1].includes(right));
    if (!line) lines.push({ sides: [[left], [right]], places: [place] });
    line?.places.push(place);
    line?.sides.forEach(
      (own, side) => own.includes([left, right][side]) || own.push([left, right][side]),
    );
  }
  const [lefts, rights] = [0, 1].map((side) =>
    shown[side].filter((column) => !lines.some(({ sides }) => sides[side].includes(column))),
  );
  // Columns that are not compared share a line if they have one heading.
  const others = lefts.map((left) => [
    [left],
    rights.filter((right) => labels[1][right] === labels[0][left]),
  ]);
  const alone = rights.filter((right) => !others.some((sides) => sides[1].includes(right)));
  const rest = [...others, ...alone.map((right) => [[], [right]])];
  return [...lines, ...rest.map((sides) => ({ sides, places: [] }))];
}

interface Props {
  reviewing: Reviewing;
  left: number;
  right: number;
  /** The words over the two rows. */
  titles: readonly string[];
}

/** Two rows side by side, with their differences and what each column says for or against. */
export function PairView({ reviewing: { lists, search }, left, right, titles }: Props): VNode {
  const request = useMemo(() => ({ left, right }), [search, left, right]);
  const { value: evidence, running } = useTask(search?.ask('explain'), request);
  const both = [lists[0], lists.at(1) ?? lists[0]];
  const labels = both.map(columnLabels);
  const shown = both.map(({ columns }) => columns.telling);

  function showLine({ sides, places }: Line): VNode | undefined {
    const cells = sides.map((columns, side) => {
      const texts = columns.map((column) => cellAt(both[side].table, [left, right][side], column));
      return shorten(texts.join(' ').trim(), MAX_SHOWN_LENGTH);
    });
    if (cells.join('') === '') return undefined;
    const names = sides.map((columns, side) => columns.map((at) => labels[side][at]).join(', '));
    const own = places.flatMap((place) => evidence?.[place] ?? []);
    const weight = own.reduce((sum, part) => sum + part.weight, 0);
    const said = own.length > 0 ? wordEvidence({ ...own[0], weight }) : undefined;
    const isCompared = places.length > 0;
    const isMarked = isCompared && !cells.includes('');
    return (
      <tr key={sides.join(' ')}>
        <th scope="row">{[...new Set(names)].filter(Boolean).join(' / ')}</th>
        {cells.map((cell, side) => (
          <td key={side} dir="auto">
            {isMarked ? <Marked cell={cell} other={cells[1 - side]} /> : cell}
          </td>
        ))}
        <td class="evidence" data-side={said?.side}>
          {isCompared ? said?.words : 'Not compared'}
        </td>
      </tr>
    );
  }

  return (
    <table class="pair" aria-busy={running}>
      <thead>
        <tr>
          {['Column', ...titles, 'Evidence'].map((title, at) => (
            <th key={at} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{listLines(search?.columns ?? [], shown, labels).map(showLine)}</tbody>
    </table>
  );
}
