import type { CodeParams } from '../../languages/params.js';
import {
  charactersBetween,
  DIGITS,
  LOWERCASE,
  UPPERCASE,
  type Members,
} from '../../text/character-set.js';
import type { CharacterClass } from '../../types.js';

export const ASCII_SPECIALS = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const UNICODE_SPECIALS = '–—―‗‘’‚‛“”„†‡•…‰′″‹›‼‾⁄⁊' + /* @__PURE__ */ charactersBetween('₠', '₾');
const LATIN_SPECIALS = /* @__PURE__ */ charactersBetween('¡', '¿') + '×÷';

interface ClassEntry {
  members: Members;
  /** The code for too few of them. */
  code: keyof CodeParams;
}

export const CLASSES: Record<CharacterClass, ClassEntry> = {
  lowercase: { members: LOWERCASE, code: 'INSUFFICIENT_LOWERCASE' },
  uppercase: { members: UPPERCASE, code: 'INSUFFICIENT_UPPERCASE' },
  digit: { members: DIGITS, code: 'INSUFFICIENT_DIGIT' },
  alphabetical: { members: UPPERCASE + LOWERCASE, code: 'INSUFFICIENT_ALPHABETICAL' },
  specialAscii: { members: ASCII_SPECIALS, code: 'INSUFFICIENT_SPECIAL_ASCII' },
  specialUnicode: { members: UNICODE_SPECIALS, code: 'INSUFFICIENT_SPECIAL_UNICODE' },
  specialLatin: { members: LATIN_SPECIALS, code: 'INSUFFICIENT_SPECIAL_LATIN' },
  special: {
    members: ASCII_SPECIALS + UNICODE_SPECIALS + LATIN_SPECIALS,
    code: 'INSUFFICIENT_SPECIAL',
  },
  anyLowercase: { members: /\p{Ll}/u, code: 'INSUFFICIENT_LOWERCASE' },
  anyUppercase: { members: /[\p{Lu}\p{Lt}]/u, code: 'INSUFFICIENT_UPPERCASE' },
  anyLetter: { members: /\p{L}/u, code: 'INSUFFICIENT_ALPHABETICAL' },
  anyDigit: { members: /\p{Nd}/u, code: 'INSUFFICIENT_DIGIT' },
  anySymbol: { members: /[\p{P}\p{S}]/u, code: 'INSUFFICIENT_SPECIAL' },
  caselessLetter: { members: /[\p{Lo}\p{Lm}]/u, code: 'INSUFFICIENT_CASELESS' },
};

/** A rule's class, unless its `characters` make the set something else. */
export function namedClass(rule: {
  class?: CharacterClass | undefined;
  characters?: string | undefined;
}): CharacterClass | undefined {
  const { class: name, characters } = rule;
  return name && (characters === undefined || characters === CLASSES[name].members)
    ? name
    : undefined;
}
