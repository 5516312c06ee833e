/** A number, with a sign, brackets or a currency on either side. */
const AMOUNT =
  /^([-−+(]?) ?(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3} |kr\.? ?)? ?([-−(]?)(\d[\d.,'’ ]*?|[.,]\d+)(?:[.,]-)? ?(?:\p{Sc}|[A-Z]{3}|kr\.?|zł|円|元|원|%)?\)?([-−]| ?[CD]R)?$/u;

/** The mark before the fraction, where a number shows it: in 1,234 and 1.234 it could be either. */
function decimalMarkOf(digits: string): string | undefined {
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (marks.length > 1 && marks[0] === last) return last === ',' ? '.' : ',';
  return marks.length === 1 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? undefined : last;
}

/** Whether a cell is a number with a sign, a fraction or a currency, which a year or a code is not. */
export function isPlainlyAmount(cell: string): boolean {
  return (
    AMOUNT.test(cell) &&
    /^[-−]|\p{Sc}|^[A-Z]{3} | [A-Z]{3}$|^[^.]*\d\.\d+\D*$|\d,\d\d?\D*$/u.test(cell)
  );
}

/** Reads a column of amounts, each with the decimal mark that it shows, or else that the others do. */
export function readAmounts(cells: readonly string[]): (number | undefined)[] {
  const found = cells.map((cell) => (cell.length > 40 ? null : AMOUNT.exec(cell)));
  const marks = found.map((parts) => (parts ? decimalMarkOf(parts[3]) : undefined));
  const count = (wanted: string): number => marks.filter((mark) => mark === wanted).length;
  const usualMark = count(',') > count('.') ? ',' : '.';
  return found.map((parts, row) => {
    if (!parts) return undefined;
    const [, before, inside, digits, after = ''] = parts;
    const grouping = (marks[row] ?? usualMark) === ',' ? /[^\d,]/g : /[^\d.]/g;
    const size = Number(digits.replace(grouping, '').replace(',', '.'));
    if (!Number.isFinite(size)) return undefined;
    return /[-−(D]/.test(before + inside + after) ? -size : size;
  });
}
