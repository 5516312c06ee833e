const EMAIL_ADDRESS = /[^\s<>()[\],;:|/"@]+@[^\s<>()[\],;:|/"]+/g;
const NO_ADDRESS = /^(?:no.?(?:e?mail|reply|ne)?|n.?a|unknown|keine?|test|x+)@/;

/** The e-mail addresses in a cell, without a `+tag`, which leads to the same mailbox. */
export function readEmails(cell: string): string[] {
  if (!cell.includes('@')) return [];
  const found: string[] = cell.toLowerCase().match(EMAIL_ADDRESS) ?? [];
  return found
    .filter((address) => !NO_ADDRESS.test(address))
    .map((address) => address.replace(/(?<=.)\+[^@]*@/, '@'));
}

/** A slash parts two numbers only if both sides are long enough to be one. */
const BETWEEN_PHONES = /:::|[,;|\n]|\p{L}+|(?<=(?:\d\D{0,2}){7})\s*\/\s*(?=(?:\D{0,2}\d){7})/u;

/** The end of a phone number, which is the same with a country code, a leading zero or neither. */
const SUBSCRIBER_DIGITS = 9;

/** A shorter number is an extension, and the others here were rounded or made up. */
const REAL_NUMBER = /^(?!.*0{6}$)(?!(\d)\1+$)(?!123456789$|234567890$|876543210$|987654321$)\d{6}/;

/** The phone numbers in a cell, each as its last nine digits. */
export function readPhones(cell: string): string[] {
  return cell
    .split(BETWEEN_PHONES)
    .map((part) => part.replace(/\.0$|\D/g, '').slice(-SUBSCRIBER_DIGITS))
    .filter((digits) => REAL_NUMBER.test(digits));
}

/** Whether a cell is written as phone numbers are: seven digits or more, and no decimal fraction. */
export function isPhone(cell: string): boolean {
  return (
    /^\+?(?:[-(). /]{0,3}\d){7,15}(?: ?(?:x|ext\.?) ?\d+)?$/i.test(cell) &&
    !/^-?\d+\.\d+$/.test(cell)
  );
}
