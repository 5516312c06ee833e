// A Korean keyboard builds a syllable from an initial consonant, a vowel and perhaps a final
// consonant, and shows each stage. So the last character of a term may be unfinished: 장바ㄱ and 장박
// are both on the way to 장바구니. Unicode orders syllables by those three letters, which makes all
// that a character can still become one range of code points.

/** The text `stem`, followed by any one character from `first` to `last`. */
export interface Continuation {
  readonly stem: string;
  readonly first: number;
  readonly last: number;
}

const FIRST_SYLLABLE = 0xac00;
const FIRST_INITIAL = 0x1100;
const VOWEL_COUNT = 21;
/** No final consonant counts as one of these. */
const FINAL_COUNT = 28;
const SYLLABLES_AN_INITIAL = 588;

/** In Unicode's order. The first final is none. */
const INITIALS = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ';
const VOWELS = 'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ';
const FINALS = ' ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ';

/** How many of the letters that follow a letter in that order start with its key. */
const COMPOUND_COUNTS: Record<string, number | undefined> = {
  ㅗ: 3,
  ㅜ: 3,
  ㅡ: 1,
  ㄱ: 2,
  ㄴ: 2,
  ㄹ: 7,
  ㅂ: 1,
};

/** The two keys of each compound final. */
const FINAL_KEYS: Record<string, string | undefined> = {
  ㄳ: 'ㄱㅅ',
  ㄵ: 'ㄴㅈ',
  ㄶ: 'ㄴㅎ',
  ㄺ: 'ㄹㄱ',
  ㄻ: 'ㄹㅁ',
  ㄼ: 'ㄹㅂ',
  ㄽ: 'ㄹㅅ',
  ㄾ: 'ㄹㅌ',
  ㄿ: 'ㄹㅍ',
  ㅀ: 'ㄹㅎ',
  ㅄ: 'ㅂㅅ',
};

function withInitial(stem: string, initial: number): Continuation {
  const first = FIRST_SYLLABLE + initial * SYLLABLES_AN_INITIAL;
  return { stem, first, last: first + SYLLABLES_AN_INITIAL - 1 };
}

/** What a folded term may become with more keys. There is nothing unless it ends in Hangul. */
export function hangulContinuations(term: string): Continuation[] {
  const stem = term.slice(0, -1);
  const code = term.charCodeAt(stem.length);
  const initial = code - FIRST_INITIAL;
  if (initial >= 0 && initial < INITIALS.length) return [withInitial(stem, initial)];

  const syllable = code - FIRST_SYLLABLE;
  if (syllable < 0 || syllable >= INITIALS.length * SYLLABLES_AN_INITIAL) return [];
  const final = syllable % FINAL_COUNT;
  if (final === 0) {
    const vowel = VOWELS[(syllable / FINAL_COUNT) % VOWEL_COUNT];
    const vowelCount = 1 + (COMPOUND_COUNTS[vowel] ?? 0);
    return [{ stem, first: code, last: code + vowelCount * FINAL_COUNT - 1 }];
  }

  // The last consonant may stay, or a vowel may follow and take it into the next syllable.
  const [staying, moving] = FINAL_KEYS[FINALS[final]] ?? ` ${FINALS[final]}`;
  const shortened = String.fromCharCode(code - final + FINALS.indexOf(staying));
  return [
    { stem, first: code, last: code + (COMPOUND_COUNTS[FINALS[final]] ?? 0) },
    withInitial(stem + shortened, INITIALS.indexOf(moving)),
  ];
}

export function continuesWith({ first, last }: Continuation, text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= first && code <= last;
}

/** A keyboard joins two consonants that could end a syllable, though they were typed as initials. */
export function splitCompounds(query: string): string {
  return query.replace(/[ㄳ-ㅄ]/g, (letter) => FINAL_KEYS[letter] ?? letter);
}

/** Finds a term that is written in initials, as ㅅㅇ is for 서울. A last initial alone is just unfinished. */
export function initialsPattern(term: string): RegExp | undefined {
  if (!/^(?=.{0,62}[\u1100-\u1112].)[\u1100-\u1112가-힣]{2,64}$/.test(term)) return undefined;
  const syllables = Array.from(term, (letter) => {
    const initial = letter.charCodeAt(0) - FIRST_INITIAL;
    if (initial >= INITIALS.length) return letter;
    const { first, last } = withInitial('', initial);
    return `[${String.fromCharCode(first)}-${String.fromCharCode(last)}]`;
  });
  return new RegExp(syllables.join(' ?'), 'g');
}
