// Parsers of option values. Commander puts the option's name and value before each message.
import { InvalidArgumentError } from 'commander';

type Parser<Value> = (text: string) => Value;

function numberParser(pattern: RegExp, kind: string, least: number, most: number): Parser<number> {
  return (text) => {
    const value = Number(text);
    if (pattern.test(text) && value >= least && value <= most) return value;
    const range = most === Infinity ? `, ${least} or more` : ` from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give ${kind}${range}.`);
  };
}

export function wholeNumber(least: number, most = Infinity): Parser<number> {
  return numberParser(/^\d+$/, 'a whole number', least, most);
}

export function decimal(most = Infinity): Parser<number> {
  return numberParser(/^(\d+\.?\d*|\.\d+)$/, 'a number', 0, most);
}

/** Such a limit is too large to write out, so it may have an exponent or be `Infinity`. */
export function workLimit(text: string): number {
  return numberParser(
    /^(\d+(\.\d+)?(e\+?\d+)?|Infinity)$/i,
    'a number such as 1e12',
    1,
    Infinity,
  )(text);
}

/** Takes a key of `choices`, in any case, and gives its value. */
export function oneOf<Value>(choices: Record<string, Value>): Parser<Value> {
  return (text) => {
    const key = text.toLowerCase();
    if (Object.hasOwn(choices, key)) return choices[key];
    throw new InvalidArgumentError(`Give one of: ${Object.keys(choices).join(' ')}`);
  };
}

/** For an option that may be given several times. */
export function repeatable(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Splits `LEFT=RIGHT`. A text without `=` stands for both. */
export function splitSides(text: string): [left: string, right: string] {
  const at = text.indexOf('=');
  return at < 0 ? [text, text] : [text.slice(0, at), text.slice(at + 1)];
}

/** The pairs of `--on`. In `a=b,c=d` the commas part the pairs, and in `a,b=c` the columns of one side. */
export function splitPairs(entries: readonly string[] = []): [left: string, right: string][] {
  return entries
    .flatMap((entry) => (entry.split('=').length > 2 ? entry.split(',') : entry))
    .map(splitSides);
}

/** The names that those pairs give for the left (0) or the right (1) file. A side may be left empty. */
export function namesOnSide(entries: readonly string[] | undefined, side: 0 | 1): string[] {
  return splitPairs(entries).flatMap((pair) => pair[side] || []);
}
