import type { Question, Reason } from '../base/types.js';

/** Answers at one probability mostly repeat each other. A sheet of twenty covers all of these bands. */
const BANDS = 18;

/**
 * Puts the pairs in the order in which their answers would teach most: the least certain first, but
 * each worth less for every earlier question in its band, or about one of its rows. So any first
 * few are a varied sheet.
 */
export function orderQuestions(open: readonly Question[], isOneTable: boolean): Question[] {
  const doubtOf = ({ probability, reason }: Question): number =>
    reason === undefined ? 4 * probability * (1 - probability) : 1;
  // The pairs with one reason are a band of their own, as wide as its share of all the doubt.
  const widths = new Map<Reason | number, number>();
  const allDoubt = open.reduce((sum, question) => sum + doubtOf(question), 0);
  for (const { reason } of open) {
    // It is thrice that for a veto, which a run of answers may lift for the whole list.
    const width = ((reason === 'ambiguous' ? 1 : 3) * BANDS) / allDoubt;
    if (reason !== undefined) widths.set(reason, (widths.get(reason) ?? 0) + width);
  }
  const uses = new Map<string | number, number>();
  const use = (key: string | number): number => {
    const count = uses.get(key) ?? 0;
    uses.set(key, count + 1);
    return count;
  };
  return open
    .toSorted((a, b) => doubtOf(b) - doubtOf(a))
    .map((question) => {
      const { left, right, probability, reason } = question;
      const repeats = use(`left ${left}`) + use(`${isOneTable ? 'left' : 'right'} ${right}`);
      const band = reason ?? Math.round(probability * BANDS);
      // A pair that repeats a row does not use up its band.
      const place = repeats > 0 ? (uses.get(band) ?? 0) + 2 * repeats : use(band);
      return { question, worth: doubtOf(question) / (1 + place / (widths.get(band) ?? 1)) };
    })
    .sort((a, b) => b.worth - a.worth)
    .map(({ question }) => question);
}
