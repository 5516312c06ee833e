import { createPatternFormatter, type DecimalFormatter } from '@stringent/double-format';
import type { FormatOptions } from '../options/options.js';
import { about, orRefuse } from '../io/errors.js';
import { readLines, STANDARD_STREAM } from '../io/input.js';
import { openLineOutput } from '../io/line-output.js';

/** Tries one argument more at a time, so that a failure is that argument's. */
function createFormat(
  pattern: string,
  { locale, currency, rounding }: FormatOptions,
): DecimalFormatter {
  orRefuse(
    `--locale must be a language tag that Node knows, such as de or en-IN, got ${JSON.stringify(locale)}.`,
    () => createPatternFormatter('0', { locale }),
  );
  const withCurrency = { locale, currency: currency ?? 'EUR', roundingMode: rounding };
  orRefuse(
    `--currency must be a code of three letters, such as EUR, got ${JSON.stringify(currency)}.`,
    () => createPatternFormatter('¤0', withCurrency),
  );
  createPatternFormatter(pattern, withCurrency);
  return orRefuse('The pattern has ¤, so give --currency, such as --currency EUR.', () =>
    createPatternFormatter(pattern, { ...withCurrency, currency }),
  );
}

export async function runFormat(
  pattern: string,
  numbers: string[],
  options: FormatOptions,
): Promise<void> {
  const format = createFormat(pattern, options);
  const readsInput = numbers.every((number) => number === STANDARD_STREAM);
  const output = await openLineOutput(options, 'number', {
    inputs: readsInput ? [STANDARD_STREAM] : [],
  });

  let place = 0;
  function formatLine(line: string): string {
    place++;
    const text = line.trim();
    try {
      // A blank line stays, so that the result lines up with the column that it came from.
      return text === '' && readsInput ? '' : format(text);
    } catch (error) {
      throw about(`${readsInput ? 'line' : 'number'} ${place}`, error);
    }
  }

  for await (const lines of readsInput ? readLines() : [numbers])
    await output.write(lines.map(formatLine));
  await output.finish();
}
