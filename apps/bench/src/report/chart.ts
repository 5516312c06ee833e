// A suite's bar chart, as SVG. Each label stands above its bar, so that it can be read on a phone.
import { figure, type Result } from '../harness/row.js';
import { geometricMean, racesOf } from './races.js';

interface Bar {
  label: string;
  value: number;
  /** The figures of the rows that the bar sums up, if there are several. */
  dots: number[];
}

interface Chart {
  caption: string;
  unit: string;
  bars: Bar[];
  /** Where the bars start. A bar that ends below it is a loss. */
  origin: number;
  ticks: number[];
  scale: (value: number) => number;
}

const WIDTH = 420;
const MARGIN = 16;
/** Room to the right of the bars, for their figures. */
const FIGURE_WIDTH = 60;
const LINE_HEIGHT = 15;
const BAR_HEIGHT = 10;
const CHARACTERS_A_LINE = 58;
/** Past this many, the rows of one function share a bar. */
const MOST_BARS = 16;
const COLOURS = { win: '#5b9bd5', loss: '#e8833a', ink: '#1f2933', rule: '#d5dae0' };

function chartOfRaces(results: Result[]): Chart | undefined {
  const races = racesOf(results).filter(({ withoutWebAssembly }) => !withoutWebAssembly);
  if (races.length === 0) return undefined;
  const groups = new Map<string, number[]>();
  const isGrouped = races.length > MOST_BARS;
  for (const { title, fastest } of races) {
    const label = isGrouped
      ? title.replaceAll('`', '').split(/[ ,:]/)[0]
      : `${title} (${fastest.measure})`;
    groups.set(label, [...(groups.get(label) ?? []), fastest.ratio]);
  }
  const ratios = races.map(({ fastest }) => fastest.ratio);
  const [least, most] = [Math.min(0.5, ...ratios), Math.max(2, ...ratios)];
  const steps = most > 30 ? [0.01, 0.1, 1, 10, 100, 1000] : [0.1, 0.2, 0.5, 1, 2, 5, 10, 20];
  const legend = isGrouped ? ' A dot is a row, and a bar is the mean of its rows.' : '';
  return {
    caption: `Times as fast as the fastest peer, on a log scale.${legend}`,
    unit: '×',
    bars: [...groups].map(([label, group]) => ({
      label,
      value: geometricMean(group),
      dots: group.length > 1 ? group : [],
    })),
    origin: 1,
    ticks: steps.filter((step) => step >= least && step <= most),
    scale: (value) => Math.log(value / least) / Math.log(most / least),
  };
}

function chartOfPercentages(results: Result[]): Chart | undefined {
  const bars = results.flatMap(({ row, findings = [] }) =>
    findings
      .filter(({ value }) => value.endsWith(' %'))
      .map(({ measure, value }) => ({
        label: `${row.name}: ${measure}`,
        value: parseFloat(value),
        dots: [],
      })),
  );
  if (bars.length === 0) return undefined;
  const ticks = [0, 25, 50, 75, 100];
  return { caption: 'In per cent.', unit: '%', bars, origin: 0, ticks, scale: (at) => at / 100 };
}

function wrap(text: string): string[] {
  const line = new RegExp(`\\S.{0,${CHARACTERS_A_LINE - 1}}(?= |$)|\\S+`, 'g');
  return text.replaceAll('`', '').match(line) ?? [];
}

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function draw({ caption, unit, bars, origin, ticks, scale }: Chart): string {
  const place = (value: number): number =>
    Math.round(MARGIN + scale(value) * (WIDTH - 2 * MARGIN - FIGURE_WIDTH));
  const shapes: string[] = [];
  let y = MARGIN / 2;
  const write = (text: string, x: number, style = ''): void => {
    shapes.push(`<text x="${x}" y="${y}"${style}>${escapeXml(text)}</text>`);
  };
  const writeLines = (text: string, style?: string): void => {
    for (const line of wrap(text)) {
      y += LINE_HEIGHT;
      write(line, MARGIN, style);
    }
  };

  writeLines(caption, ' font-style="italic"');
  y += LINE_HEIGHT + 6;
  for (const tick of ticks) write(figure(tick, unit), place(tick), ' text-anchor="middle"');
  for (const { label, value, dots } of bars) {
    y += 4;
    writeLines(label);
    const top = y + 5;
    y = top + BAR_HEIGHT;
    for (const tick of ticks) {
      const colour = tick === origin ? COLOURS.ink : COLOURS.rule;
      shapes.push(`<path d="M${place(tick)} ${top - 2}V${y + 2}" stroke="${colour}"/>`);
    }
    const fill = value < origin ? COLOURS.loss : COLOURS.win;
    shapes.push(
      `<path d="M${place(origin)} ${top}H${place(value)}V${y}H${place(origin)}z" fill="${fill}"/>`,
    );
    for (const dot of dots)
      shapes.push(`<circle cx="${place(dot)}" cy="${y - BAR_HEIGHT / 2}" r="2"/>`);
    write(figure(value, unit), WIDTH - MARGIN, ' text-anchor="end" font-weight="bold"');
  }
  const height = y + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${COLOURS.ink}">`,
    // Its own background keeps it readable on a dark page.
    '<rect width="100%" height="100%" rx="8" fill="#f6f8fa"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}

/** Charts a suite's races or, if it has none, its percentages. With neither there is no chart. */
export function drawChart(results: Result[]): string | undefined {
  const chart = chartOfRaces(results) ?? chartOfPercentages(results);
  return chart && draw(chart);
}
