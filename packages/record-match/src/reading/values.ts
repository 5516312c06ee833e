import { type Field, joinCells, shareOf } from '../base/table.js';
import { isPlainlyAmount, readAmounts } from './amounts.js';
import { isPhone, readEmails, readPhones } from './contacts.js';
import { dateKey, isDate, readDates } from './dates.js';

/** A date or an amount: something that can be near another without being equal to it. */
export interface Quantity {
  readonly type: 'date' | 'amount';
  /** The same for every spelling. */
  readonly text: string;
  /** In days for a date, and as a logarithm for an amount, so that nearness is a difference. */
  readonly position: number;
}

export interface FieldValues {
  readonly type: 'text' | 'date' | 'amount' | 'contact';
  /** For the rows of all the tables. A cell that is not of the field's type stays as it was. */
  readonly values: readonly (string | Quantity)[];
}

const PHONE_HEADING = /phone|\btel|fax|mobil|\bcell/i;

function readDateField(columns: readonly (readonly string[])[]): FieldValues {
  const cells = columns.flat();
  const values = readDates(columns)
    .flat()
    .map((date, row): string | Quantity => {
      // A date that the reader refuses is a placeholder.
      if (!date) return isDate(cells[row]) ? '' : cells[row];
      // Like the key, the position leaves out the century. It need only be right nearby.
      const position = Date.UTC(2000 + ((date.year ?? 0) % 100), date.month - 1, date.day) / 864e5;
      return { type: 'date', text: String(dateKey(date)).padStart(6, '0'), position };
    });
  return { type: 'date', values };
}

function readAmountField(columns: readonly (readonly string[])[]): FieldValues {
  const values = columns.flatMap((cells) =>
    readAmounts(cells).map((amount, row): string | Quantity => {
      if (amount === undefined) return cells[row];
      // Exports write 0 for a price that they do not know.
      if (amount === 0) return '';
      // Two ledgers may have opposite signs, but in one a refund is far from its payment.
      const shift = amount < 0 && columns.length === 1 ? -100 : 0;
      return { type: 'amount', text: String(amount), position: Math.log(Math.abs(amount)) + shift };
    }),
  );
  return { type: 'amount', values };
}

/** Tells what a field holds from most of its cells, and takes out what is only a way of writing it. */
export function readValues(field: Field): FieldValues {
  const columns = field.map(joinCells);
  const cells = columns.flat();
  if (shareOf(cells, isDate) > 0.6) return readDateField(columns);
  // Whole numbers may be years or codes, which are right or wrong, so they stay text.
  const isNumeric = shareOf(cells, (cell) => readAmounts([cell])[0] !== undefined) > 0.8;
  if (isNumeric && shareOf(cells, isPlainlyAmount) > 0.1) return readAmountField(columns);
  if (shareOf(cells, (cell) => /^\S+@\S+\.\S+$/.test(cell)) > 0.6) {
    return { type: 'contact', values: cells.map((cell) => readEmails(cell).join(' ')) };
  }
  const isHeaded = field.flat().some(({ heading }) => PHONE_HEADING.test(heading));
  if (
    shareOf(cells, (cell) => isPhone(cell) && (isHeaded || /^[+(]|\d\D\d{4}$/.test(cell))) > 0.4
  ) {
    return { type: 'contact', values: cells.map((cell) => readPhones(cell).join(' ')) };
  }
  return { type: 'text', values: cells };
}
