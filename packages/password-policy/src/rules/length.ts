import { readFields } from '../arguments/objects.js';
import { optional, wholeNumber } from '../arguments/readers.js';
import { countUtf8Bytes } from '../text/code-points.js';
import { formsOf, MAX_LENGTH } from '../text/password.js';
import { checkBounds, countFrom, type Bounds } from './counts.js';
import type { RuleDefinition, RuleLabels } from './rule.js';

/** The length, in code points, lies from `min` (0 by default) to `max`. */
export interface LengthRule extends RuleLabels {
  type: 'length';
  min?: number | undefined;
  max?: number | undefined;
}

export const length: RuleDefinition<Bounds> = {
  read(options, path) {
    const readers = { min: optional(countFrom(0), 0), max: optional(countFrom(0)) };
    return checkBounds(readFields(options, path, readers), path);
  },
  compile({ min, max }, { issue }) {
    const tooShort = issue('TOO_SHORT');
    const tooLong = issue('TOO_LONG');
    return {
      check(password, _context, findings) {
        if (password.length < min) findings.push(tooShort());
        else if (max !== undefined && password.length > max) findings.push(tooLong());
      },
    };
  },
};

/** The UTF-8 form, as typed and as normalized, has at most `max` bytes. bcrypt reads only 72. */
export interface MaxBytesRule extends RuleLabels {
  type: 'maxBytes';
  max: number;
}

export const maxBytes: RuleDefinition<{ max: number }> = {
  read: (options, path) => readFields(options, path, { max: wholeNumber(1, 4 * MAX_LENGTH) }),
  compile({ max }, { issue }) {
    const tooMany = issue('TOO_MANY_BYTES');
    return {
      check(password, _context, findings) {
        if (formsOf(password).some((text) => countUtf8Bytes(text) > max)) findings.push(tooMany());
      },
    };
  },
};
