import { mistake } from '../../arguments/errors.js';
import { readFields } from '../../arguments/objects.js';
import { keyOf, nonEmpty, optional, readString } from '../../arguments/readers.js';
import type { CodeParams } from '../../languages/params.js';
import { characterSet, type Members } from '../../text/character-set.js';
import { codePointAt, widthOf } from '../../text/code-points.js';
import { normalize, type Normalization } from '../../text/normalize.js';
import { typedSpan } from '../../text/spans.js';
import { checkBounds, countFrom, type Bounds } from '../counts.js';
import type { RuleDefinition, RuleLabels } from '../rule.js';
import { CLASSES, namedClass } from './classes.js';
import type { CharacterClass } from '../../types.js';

/** From `min` to `max` characters, repeats included, belong to a class or a list. */
export interface CharacterRule extends RuleLabels {
  type: 'character';
  class?: CharacterClass | undefined;
  /** The set, even when `class` is given too. */
  characters?: string | undefined;
  /** 1 by default, or 0 when there is a `max`. */
  min?: number | undefined;
  max?: number | undefined;
  /** The code for too few. */
  code?: string | undefined;
}

export interface CharacterSettings extends Bounds {
  class: CharacterClass | undefined;
  characters: string | undefined;
  code: string;
}

/** A named class is not normalized: NFKC would make `a` and `2` special, by way of `ª` and `²`. */
export function membersOf(settings: CharacterSettings, form: Normalization): Members {
  const name = namedClass(settings);
  return name ? CLASSES[name].members : normalize(settings.characters ?? '', form);
}

/** It words the issue even where the rule gives it another code. */
function standardCode({
  class: name,
  characters,
}: Pick<CharacterSettings, 'class' | 'characters'>): keyof CodeParams {
  return name && characters === undefined ? CLASSES[name].code : 'INSUFFICIENT_CUSTOM';
}

export const character: RuleDefinition<CharacterSettings> = {
  read(options, path) {
    const given = readFields(options, path, {
      class: optional(keyOf(CLASSES)),
      characters: optional(nonEmpty(readString)),
      min: optional(countFrom(0)),
      max: optional(countFrom(0)),
      code: optional(nonEmpty(readString)),
    });
    if (given.class === undefined && given.characters === undefined) {
      throw mistake(TypeError, path, 'must have class or characters');
    }
    const { min = given.max === undefined ? 1 : 0, code = standardCode(given) } = given;
    return checkBounds({ ...given, min, code }, path);
  },
  compile(settings, { form, issue }) {
    const { min, max } = settings;
    const has = characterSet(membersOf(settings, form));
    const tooFew = issue(standardCode(settings), { code: settings.code });
    const tooMany = issue('EXCESS_CHARACTERS');
    // The answer is known once this many are found.
    const enough = max === undefined ? min : max + 1;
    return {
      check(password, _context, findings) {
        const { text } = password;
        let count = 0;
        let start = 0;
        let end = 0;
        while (end < text.length && count < enough) {
          start = end;
          const codePoint = codePointAt(text, start);
          end += widthOf(codePoint);
          if (has(codePoint)) count++;
        }
        if (count < min) findings.push(tooFew());
        else if (max !== undefined && count > max) {
          findings.push(tooMany(typedSpan(password, { start, end })));
        }
      },
    };
  },
};
