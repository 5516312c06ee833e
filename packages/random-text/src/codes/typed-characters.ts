import type { Template } from '../template.js';

/** Spaces, punctuation, and the invisible characters that come along with pasted text. */
const SEPARATOR = /[\s\p{P}\p{Sm}$^`\p{Default_Ignorable_Code_Point}]/u;
const WORD_OR_MARK = /[\p{L}\p{M}\p{N}]+|./gsu;
const LOOK_ALIKES = { 0: 'Oo', 1: 'IiLl' };

/** A fixed word, which may be left out, or a number of drawn characters. */
type Part = readonly string[] | number;

/** The member that each character outside the alphabet is taken for. */
function findStandIns(members: ReadonlySet<string>): Map<string, string> {
  const standIns = new Map<string, string>();
  for (const [digit, letters] of Object.entries(LOOK_ALIKES)) {
    const present = [...letters].filter((letter) => members.has(letter));
    if (members.has(digit)) for (const letter of letters) standIns.set(letter, digit);
    else if (present.length === 1) standIns.set(digit, present[0]);
  }
  return standIns;
}

/**
 * The characters that are not fixed words, if there is just one way to tell. Were the check asked
 * to choose between two ways, a slip would have a second chance to pass.
 */
function findDrawn(
  typed: readonly string[],
  parts: readonly Part[],
  isSame: (typed: string, fixed: string) => boolean,
): string[] | undefined {
  // What has been drawn, by how much of the text is used up. It is `undefined` if two ways differ.
  let ways = new Map<number, string | undefined>([[0, '']]);
  for (const part of parts) {
    const next: typeof ways = new Map();
    const reach = (end: number, drawn: string | undefined): void => {
      if (end > typed.length) return;
      next.set(end, next.has(end) && next.get(end) !== drawn ? undefined : drawn);
    };
    for (const [start, drawn] of ways) {
      if (typeof part === 'number') {
        reach(start + part, drawn?.concat(typed.slice(start, start + part).join('')));
        continue;
      }
      reach(start, drawn);
      const isTyped = part.every((fixed, index) => isSame(typed[start + index] ?? '', fixed));
      if (isTyped) reach(start + part.length, drawn);
    }
    ways = next;
  }
  const drawn = ways.get(typed.length);
  return drawn === undefined ? undefined : [...drawn];
}

/** Returns a function that gives the members that a person meant by a text in the template's shape. */
export function createTypedReader(
  { sections }: Template,
  alphabet: readonly string[],
): (text: string) => string[] | undefined {
  const members = new Set(alphabet);
  const standIns = findStandIns(members);
  const hasBothCases = [/\p{Lu}/u, /\p{Ll}/u].every((letter) => letter.test(alphabet.join('')));

  /** It stops once it has over `most`, so a huge text is never held as an array. */
  function significant(text: string, most = Infinity): string[] {
    const found: string[] = [];
    for (const character of text) {
      if (!members.has(character) && SEPARATOR.test(character)) continue;
      if (found.push(character) > most) break;
    }
    return found;
  }

  function spellingsOf(character: string): string[] {
    // A Japanese or Chinese keyboard types full-width letters and digits.
    const plain = character.normalize('NFKC');
    return [character, plain, ...(hasBothCases ? [] : [plain.toUpperCase(), plain.toLowerCase()])];
  }

  function toMember(character: string): string | undefined {
    const spellings = spellingsOf(character);
    return spellings.find((spelling) => members.has(spelling)) ?? standIns.get(spellings[1]);
  }

  const parts = sections.flatMap(({ fixed, drawn }): Part[] => [
    ...(fixed.match(WORD_OR_MARK) ?? []).map((word) => significant(word)),
    drawn,
  ]);
  const longest = sections.reduce((sum, { fixed, drawn }) => sum + fixed.length + drawn, 0);
  const isSame = (typed: string, fixed: string): boolean => spellingsOf(typed).includes(fixed);

  return (text) => {
    const meant = findDrawn(significant(text, longest), parts, isSame)?.map(toMember);
    return meant?.every((member) => member !== undefined) ? meant : undefined;
  };
}
