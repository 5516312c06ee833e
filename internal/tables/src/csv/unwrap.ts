import type { Separator } from './dialect.js';

export interface Unwrapped {
  text: string;
  /** The separator that the file itself names. */
  declared: Separator | undefined;
}

const OPENING_FENCE = /^(\s*)```\w*(?=[\r\n])/;
const SEPARATOR_LINE = /^"?sep=([,;\t|])"?[,;\t]*(?:\r\n?|\n)/i;
const DOS_END_OF_FILE = '\x1a';

/** A row of names between bars, and under it a row of dashes. */
const MARKDOWN_TABLE = /^\s*\|.*\| *\r?\n *\|[ :|]*-[ :|-]*(?:[\r\n]|$)/;

/** Drops the outer bars, the padding and the row of dashes, and quotes each cell for Papa Parse. */
function fromMarkdown(table: string): string {
  const [header, , ...rows] = table.trim().split(/\r?\n/);
  const quote = (cell: string): string =>
    `"${cell.trim().replaceAll('\\|', '|').replaceAll('"', '""')}"`;
  return [header, ...rows]
    .map((line) => line.trim().replace(/^\||\|$/g, ''))
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .map(quote)
        .join('|'),
    )
    .join('\n');
}

export function dropEndMark(text: string): string {
  return text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text;
}

/** Removes what surrounds a table: Markdown's fence or frame, Excel's `sep=` line, DOS's end mark. */
export function unwrap(whole: string): Unwrapped {
  let text = dropEndMark(whole);
  if (OPENING_FENCE.test(text)) {
    text = text.replace(OPENING_FENCE, '$1').trimEnd().replace(/```$/, '');
  }
  if (MARKDOWN_TABLE.test(text)) return { text: fromMarkdown(text), declared: '|' };
  const declared = SEPARATOR_LINE.exec(text)?.[1] as Separator | undefined;
  return { text: text.replace(SEPARATOR_LINE, ''), declared };
}
