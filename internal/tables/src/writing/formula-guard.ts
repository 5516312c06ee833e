export type WrittenSeparator = ',' | ';' | '\t';

/** Some spreadsheets trim or unquote a cell before they look at it, and some take full-width signs. */
const FORMULA_START = /^[\s\p{Cc}\p{Cf}"]*[=+\-@＝＋－＠]/u;
const ANY_SIGN = /[=+\-@＝＋－＠]/;

/** A negative number as any locale writes it, or a dash that stands for "none". */
const NEGATIVE_NUMBER = /^-(?:[.,]?\d[\d.,'’ \u00a0\u202f]*(?:e[+-]?\d+)?%?)?$/i;

/**
 * An amount or a phone number: a sign, then digits with at most a currency or a unit. There is no
 * operator to work out, and letters come only after a digit and a space, where they can name nothing.
 */
const AMOUNT =
  /^[+-]\p{Zs}?(?:\p{Sc}\p{Zs}?)?[.,]?\d[\d.,'’()\p{Zs}]*(?:[eE][+-]?\d+)?(?:[%\p{Sc}]|°[CF]?|(?<=\p{Zs})\p{L}{1,4}\.?)?$/u;

/** A rule of dashes, or a rating in plus signs. */
const SIGNS_ALONE = /^(?:-+|\++)$/;

/** An item of a list in plain words, such as `- blue inhaler, 2 a day`. It has no call or operator. */
const LIST_ITEM = /^[+-] +[\p{L}\p{M}]+(?:[ ,.'’][\p{L}\p{M}\p{N} ,.'’]*)?$/u;

/**
 * Opened with another separator, a file's quotes no longer stand at the start of a cell and protect
 * nothing. A new cell then starts after each such separator, and after each line break.
 */
const PIECES = { ',': /[^;\t\r\n]+/g, ';': /[^,\t\r\n]+/g, '\t': /[^,;\r\n]+/g };

/** All that any release has guarded, and so all that may have an apostrophe in a stored file. */
function startsWithSign(text: string): boolean {
  return FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text.trim());
}

function isFormula(text: string): boolean {
  return startsWithSign(text) && !AMOUNT.test(text.trim()) && !SIGNS_ALONE.test(text.trim());
}

/** Puts an apostrophe before a cell that a spreadsheet would compute. Quoting it would not stop that. */
export function guardStart(cell: string): string {
  return isFormula(cell) ? `'${cell}` : cell;
}

/** Guards a cell's start, and each place in it where another separator would start a cell. */
export function guardFormula(cell: string, separator: WrittenSeparator = ','): string {
  if (!ANY_SIGN.test(cell)) return cell;
  // As a cell of its own, Excel shows a list's item as an error. Inside one, it is common and harmless.
  return guardStart(cell).replace(PIECES[separator], (piece, at: number) =>
    at === 0 || LIST_ITEM.test(piece.trim()) ? piece : guardStart(piece),
  );
}

/** Whether a cell, or a piece of it under either separator, starts as a formula does. */
export function holdsSign(cell: string): boolean {
  const pieces = [...cell.matchAll(PIECES[',']), ...cell.matchAll(PIECES[';'])];
  return (
    startsWithSign(cell) || pieces.some((piece) => piece.index > 0 && startsWithSign(piece[0]))
  );
}

/** Takes out the apostrophes that any release's guard put in. One that was there before goes too. */
export function unguardFormula(cell: string): string {
  if (!cell.includes("'")) return cell;
  const inside = cell.replace(/(?<=[,;\t\r\n])'(?=[\s\p{Cc}\p{Cf}"]*[=+\-@＝＋－＠])/gu, '');
  return inside.startsWith("'") && startsWithSign(inside.slice(1)) ? inside.slice(1) : inside;
}
