import * as randomText from '@stringent/random-text';
import type { RandomOptions } from '../options/options.js';
import { withFlags } from '../io/errors.js';
import { openLineOutput } from '../io/line-output.js';

const { createGenerator, distinct, seededRandom } = randomText;

const FLAGS = {
  length: '--length',
  template: '--template',
  characters: '--characters',
  count: '--count',
};

export async function runRandom(options: RandomOptions): Promise<void> {
  const { length, template, alphabet, characters = randomText[alphabet], count, seed } = options;
  if (/[\r\n]/.test(`${options.characters ?? ''}${template ?? ''}`)) {
    throw new Error(
      'Each text takes one line, so --characters and --template cannot hold a line break.',
    );
  }
  const shape = template === undefined ? { length } : { template };
  const random = seed === undefined ? undefined : seededRandom(seed);
  const output = await openLineOutput(options, 'text', { inputs: [] });
  await output.write(
    withFlags(FLAGS, () => distinct(createGenerator({ ...shape, characters, random }), count)),
  );
  await output.finish();
}
