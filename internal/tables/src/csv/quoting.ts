import type { Dialect, Quoting } from './dialect.js';

const SAMPLE_LENGTH = 65_536;

/** A quoted cell whose first inner quote follows a backslash, and neither ends it nor is doubled. */
const BACKSLASHED = /(?<![^,;\t|\r\n]) ?"[^"\r\n]*\\"(?![",;\t|\r\n]| *$| +[,;\t|])/m;

const SINGLE_QUOTED = /(?<![^,;\t|]) ?'.*' *(?![^,;\t|])/;

export function guessQuoting(text: string): Quoting {
  const lines = text.slice(0, SAMPLE_LENGTH).match(/[^\r\n]+/g) ?? [];
  const single = lines.filter((line) => SINGLE_QUOTED.test(line) && !/(^|[,;\t|])"/.test(line));
  if (single.length * 2 > lines.length) return 'single';
  return text.includes('\\"') && BACKSLASHED.test(text) ? 'backslash' : 'double';
}

export const quoteOf = (quoting: Quoting): string => (quoting === 'single' ? "'" : '"');

/** One way of writing a cell: a pattern with no groups of its own, and the text that it stands for. */
interface CellForm {
  pattern: string;
  read?: (cell: string) => string;
}

/** The ways in which a cell that starts with a quote is read, the most trusted first. */
function listForms(quoting: Quoting, boundary: string): CellForm[] {
  const quote = quoteOf(quoting);
  const inner = `[^${quote}\\r\\n]*`;
  const plain = `[^${quote}${boundary}]*`;
  const unwrap = (cell: string): string => cell.slice(1, -1);
  const standard = { pattern: `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*)*${quote}` };
  const backslashed: CellForm = {
    pattern: `${quote}[^${quote}\\\\]*(?:\\\\[^][^${quote}\\\\]*)*${quote}`,
    read: (cell) => unwrap(cell).replace(/\\(["'\\])/g, '$1'),
  };
  if (quoting === 'single') {
    // 'O'Brien'
    const withApostrophes = {
      pattern: `'${inner}(?:'(?=[^'${boundary}])${inner})+'`,
      read: unwrap,
    };
    return [standard, backslashed, withApostrophes];
  }
  // "Michael "Mick" Self"
  const nested = { pattern: `"${inner}(?:(?<=[ ("])"(?![ "])${plain}"${inner})+"`, read: unwrap };
  return [...(quoting === 'backslash' ? [backslashed, standard] : [standard, backslashed]), nested];
}

/**
 * Rewrites what Papa Parse would misread: more than one kind of line end, spaces before an opening
 * quote, quotes inside a cell that are not doubled, a cell that merely starts with a quotation, such
 * as `"Bob" Smith`, and the byte order mark of a second file that was joined on. The number of lines
 * stays the same, and so does what is inside a properly quoted cell.
 */
export function standardize(text: string, delimiter: string, { quoting, spaced }: Dialect): string {
  const quote = quoteOf(quoting);
  const boundary = `${delimiter}\\r\\n`;
  const start = `(?<![^${boundary}\\ufeff])`;
  const end = `(?![^${boundary}])`;
  const plain = `[^${quote}${boundary}]*`;
  const forms = listForms(quoting, boundary);
  const patterns = [
    `${start} *(?:${forms.map(({ pattern }) => `(${pattern})`).join('|')}) *${end}`,
    `${start}${spaced ? ' *' : ''}((?:${quote}${plain}${quote}${plain})+)${end}`,
    '\\r\\n?',
    '(?<![^\\r\\n])\\ufeff',
    ...(spaced ? [`${start} +`] : []),
  ];
  const wrap = (cell: string): string => quote + cell.replaceAll(quote, quote + quote) + quote;
  return text.replace(new RegExp(patterns.join('|'), 'g'), (whole, ...groups: unknown[]) => {
    for (const [index, { read }] of forms.entries()) {
      const cell = groups[index];
      if (typeof cell === 'string') return read ? wrap(read(cell)) : cell;
    }
    const quotation = groups[forms.length];
    if (typeof quotation === 'string') return wrap(quotation);
    return whole.startsWith('\r') ? '\n' : '';
  });
}
