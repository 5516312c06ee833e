import { createPatternFormatter } from '@stringent/double-format';
import type { FormatOptions } from '../options/options.js';
import { about, withFlags } from '../io/errors.js';
import { readLines, STANDARD_STREAM } from '../io/input.js';
import { openLineOutput } from '../io/line-output.js';

export async function runFormat(
  pattern: string,
  numbers: string[],
  options: FormatOptions,
): Promise<void> {
  const { locale, currency, rounding } = options;
  const format = withFlags({ locale: '--locale', currency: '--currency' }, () =>
    createPatternFormatter(pattern, { locale, currency, roundingMode: rounding }),
  );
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
