/**
 * Lower-case letters that Unicode does not take apart, by what is typed in their place: letters
 * with a stroke or bar, ligatures, and the forms of s and sigma that depend on position.
 */
const LETTERS_BY_PLAIN_FORM = {
  a: 'ⱥ',
  ae: 'æ',
  b: 'ƀ',
  c: 'ȼꞓ',
  d: 'đð',
  e: 'ɇ',
  f: 'ꞙ',
  g: 'ǥꞡ',
  h: 'ħ',
  i: 'ɨ',
  j: 'ɉȷ',
  k: 'ꝁꞣ',
  l: 'łƚⱡꝉ',
  n: 'ꞥ',
  o: 'øɵ',
  oe: 'œ',
  p: 'ᵽꝑ',
  q: 'ꝗ',
  r: 'ɍꞧ',
  s: 'ꞩ',
  ss: 'ß',
  t: 'ŧⱦ',
  th: 'þ',
  u: 'ʉꞹ',
  v: 'ꝟ',
  y: 'ɏ',
  z: 'ƶ',
  σ: 'ς',
  г: 'ғ',
  к: 'ҟ',
  х: 'ӿ',
};

let plainForms: Map<string, string> | undefined;
let pattern: RegExp | undefined;

/** Rewrites ø as o, æ as ae and so on, in lower-case text. */
function plainLetters(text: string): string {
  const forms = (plainForms ??= new Map(
    Object.entries(LETTERS_BY_PLAIN_FORM).flatMap(([plain, letters]) =>
      Array.from(letters, (letter) => [letter, plain]),
    ),
  ));
  pattern ??= new RegExp(`[${[...forms.keys()].join('')}]`, 'g');
  return text.replace(pattern, (letter) => forms.get(letter) ?? letter);
}

/** Soft hyphens, joiners and the like. One after a lone surrogate stays, or it could form a new pair. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}(?<!\p{Surrogate}.)/gu;

/** Normalizing takes quadratic time in a run of marks. No language needs over 30 (UAX #15). */
const EXCESS_MARKS = /(?<=[\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]/gu;
const MARK_FLOOD = /[\p{M}\uff9e\uff9f]{31}/u;

/** The spacing forms of the kana voicing marks decompose to a space and the mark. */
const SPACE_BEFORE_VOICING = / (?=[\u3099\u309a])/g;

const ACCENTED = /([\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}])\p{M}+/gu;

function withoutExcessMarks(text: string): string {
  return MARK_FLOOD.test(text) ? text.replace(EXCESS_MARKS, '') : text;
}

/** The part of `fold` that concerns letters. Its result is decomposed, and keeps punctuation. */
export function foldLetters(text: string): string {
  const visible = withoutExcessMarks(text.replace(INVISIBLE, ''));
  const decomposed = visible.normalize('NFKD').replace(SPACE_BEFORE_VOICING, '');
  // The trip through upper case joins letters that share a capital, such as i and dotless ı.
  const caseless = decomposed.toUpperCase().toLowerCase();
  // Decomposing can lengthen a run of marks, and folding twice must change nothing.
  return plainLetters(withoutExcessMarks(caseless).replace(ACCENTED, '$1'));
}

const NOT_ASCII = /[\u0080-\uffff]/;

/** ASCII has no accents, marks or compatibility forms, so lower-casing is all that it needs. */
export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Twice the longest input. Folding can make one character eighteen, which would exhaust the heap. */
const MAX_FOLDED_LENGTH = 33_554_432;

export function checkFoldedLength(length: number): void {
  if (length <= MAX_FOLDED_LENGTH) return;
  throw new RangeError(`text must fold to at most ${MAX_FOLDED_LENGTH} UTF-16 units, got more`);
}
