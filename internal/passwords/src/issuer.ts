import { survivesSpreadsheet } from '@stringent/tables';
import {
  createPasswordGenerator,
  type PasswordContext,
  type Policy,
} from '@stringent/password-policy';
import { crockford32, randomText, seededRandom } from '@stringent/random-text';

export interface Strength {
  /** An upper bound, as the generator's own figure is, less the cost of `passedOver`. */
  bits: number;
  /** The estimated share of the policy's passwords that a spreadsheet would change. */
  passedOver: number;
  example: string;
}

/** Enough to estimate the cost of passing passwords over to about a tenth of a bit. */
const SAMPLE_SIZE = 200;

const MAX_DRAWS = 2000;

function drawSafe(generate: () => string): string {
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const password = generate();
    if (survivesSpreadsheet(password)) return password;
  }
  throw new RangeError(
    'A spreadsheet would turn the passwords of this policy into numbers, dates or formulas. Allow letters in it.',
    { cause: 'spreadsheet' },
  );
}

/** The entropy of the passwords that `createIssuer` gives, which is less than the policy's own. */
export function measureStrength(policy: Policy, length: number | undefined): Strength {
  // Seeded, so that the figure holds still. Nothing drawn here is issued.
  const generate = createPasswordGenerator(policy, { length, random: seededRandom('sample') });
  let draws = 0;
  const sample = Array.from({ length: SAMPLE_SIZE }, () =>
    drawSafe(() => {
      draws++;
      return generate();
    }),
  );
  const share = SAMPLE_SIZE / draws;
  return {
    bits: Math.max(0, generate.entropyBits + Math.log2(share)),
    passedOver: 1 - share,
    example: sample[0],
  };
}

/**
 * Makes a function that gives one person a password. A password that a spreadsheet would change is
 * drawn again rather than escaped, so all the others stay equally likely.
 */
export function createIssuer(
  policy: Policy,
  length: number | undefined,
): (person: PasswordContext) => string {
  const generate = createPasswordGenerator(policy, { length });
  return (person) => drawSafe(() => generate(person));
}

/** A name for one issue of passwords, in an alphabet made to be read aloud. */
export function createBatchCode(): string {
  return `${randomText(4, crockford32)}-${randomText(4, crockford32)}`;
}
