// A suite's results as Markdown, with one figure in a cell.
import { figure, titleOf, type Result } from '../harness/row.js';
import { geometricMean, racesOf, type RacedRow } from './races.js';

/** The last column holds figures, which line up on the right. */
function table(headings: string[], body: string[][]): string {
  const rule = headings.map((_, column) => (column === headings.length - 1 ? '--:' : '---'));
  return [headings, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function raceTable(races: RacedRow[]): string {
  return table(
    ['Work', 'Our time', 'Fastest peer', 'Ratio'],
    races.map(({ title, ourTime, fastest }) => [title, ourTime, fastest.measure, fastest.value]),
  );
}

/** The cells of a row's figures, with its title beside the first alone. */
function underTitle(title: string, lines: string[][]): string[][] {
  return lines.map((cells, index) => [index === 0 ? title : '', ...cells]);
}

function otherFigures({ row, findings }: Result): string[][] {
  if (!findings) return [[titleOf(row), 'The row failed', '']];
  const isRace = findings.some(({ ratio }) => ratio !== undefined);
  const others = findings.filter(({ ratio, isOurTime }) =>
    isOurTime ? !isRace : ratio === undefined,
  );
  return underTitle(
    titleOf(row),
    others.map(({ measure, value }) => [measure, value]),
  );
}

/** States the suite's one mean and the rows that it is over. A suite with no race has none. */
export function describeMean(results: Result[]): string | undefined {
  const all = racesOf(results);
  const races = all.filter(({ withoutWebAssembly }) => !withoutWebAssembly);
  if (races.length === 0) return undefined;
  const mean = figure(geometricMean(races.map(({ fastest }) => fastest.ratio)), '×');
  const rows = races.length === 1 ? 'the one row that has' : `all ${races.length} rows that have`;
  const condition = races.length < all.length ? ' and may use WebAssembly' : '';
  return `The geometric mean of the ratios is **${mean}**, over ${rows} a peer${condition}.`;
}

/** The rows that a peer wins come first. With `canFold`, the long tables start out closed. */
export function formatTables(results: Result[], canFold: boolean): string[] {
  const races = racesOf(results);
  const lost = races.filter(({ fastest }) => fastest.ratio < 1);
  const won = races.filter((race) => !lost.includes(race));
  const slower = races.flatMap((race) =>
    underTitle(
      race.title,
      race.slower.map(({ measure, value }) => [measure, value]),
    ),
  );
  const others = results.flatMap(otherFigures);
  const fold = (title: string, text: string): string =>
    canFold && races.length > 0
      ? `<details>\n<summary>${title}</summary>\n\n${text}\n\n</details>`
      : text;

  const parts: string[] = [];
  if (lost.length > 0) parts.push('A peer wins these rows:', raceTable(lost));
  else if (races.length > 0) parts.push('No peer wins a row.');
  if (won.length > 0) parts.push(fold('The rows that we win', raceTable(won)));
  if (slower.length > 0) {
    parts.push(fold('Beside the slower peers', table(['Work', 'Peer', 'Ratio'], slower)));
  }
  if (others.length > 0) {
    parts.push(fold('Other figures', table(['Work', 'Measure', 'Figure'], others)));
  }
  return parts;
}
