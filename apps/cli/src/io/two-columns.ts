import { graphemes, type SideBySideLine, type SideBySideRow } from '@stringent/similarity';
import stringWidth from 'string-width';
import type { Paint } from './report.js';

/** The signs between the columns are those of GNU diff. */
const SIGNS = { equal: ' ', skip: ' ', change: '|', delete: '<', insert: '>' };
const BRACKETS = { equal: ['', ''], delete: ['[-', '-]'], insert: ['{+', '+}'] };
const COLOURS = { delete: 'red', insert: 'green' } as const;

/** A control character would move the cursor, so it is shown by its picture, such as ␍. */
function toVisible(text: string): string {
  return text.replaceAll('\t', '    ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

/** Wraps a line to cells of the same width. Its line end is shown only where that is a change. */
function toCells(
  { parts }: SideBySideLine,
  isChange: boolean,
  width: number,
  paint: Paint,
): string[] {
  const cells: string[] = [];
  let cell = '';
  let room = width;
  parts.forEach(({ type, text }, index) => {
    const isMarked = isChange && type !== 'equal';
    const shown = isMarked
      ? BRACKETS[type].join(toVisible(text))
      : toVisible(index === parts.length - 1 ? text.replace(/\r?\n$/, '') : text);
    let run = '';
    const endRun = (): void => {
      cell += type === 'equal' || run === '' ? run : paint(COLOURS[type], run);
      run = '';
    };
    const isAscii = /^[ -~]*$/.test(shown);
    for (const character of isAscii ? shown : graphemes(shown)) {
      const needed = isAscii ? 1 : Math.min(stringWidth(character), 2);
      if (needed > room) {
        endRun();
        cells.push(cell + ' '.repeat(room));
        cell = '';
        room = width;
      }
      run += character;
      room -= needed;
    }
    endRun();
  });
  return [...cells, cell + ' '.repeat(room)];
}

/** Lays out a diff in `totalWidth` columns of a terminal. Long lines are wrapped, and never cut. */
export function toTwoColumns(
  rows: readonly SideBySideRow[],
  totalWidth: number,
  paint: Paint,
): string {
  const digits = String(rows.length).length;
  // Each side has a number and a space, and three more columns lie between the sides.
  const width = Math.max(10, Math.floor((totalWidth - 3) / 2) - digits - 1);
  const blank = ' '.repeat(digits + 1 + width);
  let written = '';
  for (const { type, left, right } of rows) {
    const [lefts, rights] = [left, right].map((line) =>
      (line ? toCells(line, type === 'change', width, paint) : []).map(
        (cell, index) => `${String(index === 0 ? line?.number : '').padStart(digits)} ${cell}`,
      ),
    );
    for (let index = 0; index < Math.max(lefts.length, rights.length); index++) {
      const line = `${lefts.at(index) ?? blank} ${SIGNS[type]} ${rights.at(index) ?? ''}`;
      written += `${line.trimEnd()}\n`;
    }
  }
  return written;
}
