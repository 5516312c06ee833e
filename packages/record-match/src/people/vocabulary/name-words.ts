// The words that stand around a name, folded, as patterns that match one whole word.

const MALE_TITLE = /^(mr|mister|master|sir|lord|herrn?|hr|monsieur|senor|senhor|signor|dhr|pan)$/;
const FEMALE_TITLE =
  /^(mrs|ms|miss|dame|lady|frau|madame?|mme|mlle|senora|senhora|sra|srta|signora|mevr|mevrouw|mw|pani)$/;
export const OTHER_TITLE =
  /^(mx|dr|dra|prof|rev|rt|hon|the|saint|capt|col|lt|sgt|dipl|ing|doctor|professor|reverend|captain|colonel|lieutenant|major|general|admiral|\d+(st|nd|rd|th))$/;

/** These follow a name, and tell no two people apart. */
export const HONOUR = /^(phd|md|dds|esq|cpa|mba|rn|obe|mbe|bt|baronet)$/;

/** Relatives share these with the rest of the family name, and many people leave them out. */
export const PARTICLE = /^(van|von|der|den|de|del|della|di|da|do|dos|du|la|le|ter|ten|zu|al|el)$/;

const MALE =
  /^(m|male|man|boy|h|homme|hombre|mann|mannlich|masculin[oe]?|maschio|м|муж|мужскои|男|男性|남|남성|ذكر)$/;
const FEMALE =
  /^(f|w|v|k|female|woman|girl|femme|mujer|weiblich|vrouw|feminino?|femenino|femmina|ж|жен|женскии|女|女性|여|여성)$/;

/** Whether a word before a name is a title. Pan is one only in a column of titles. */
export function isTitle(word: string): boolean {
  const titles = [MALE_TITLE, FEMALE_TITLE, OTHER_TITLE];
  return word === 'sr' || (word !== 'pan' && titles.some((title) => title.test(word)));
}

/** The sex that a folded cell states, by a word or a title. */
export function sexOf(text: string): 'm' | 'f' | undefined {
  const [word] = text.split(' ', 1);
  if (MALE.test(text) || MALE_TITLE.test(word) || word === 'sr') return 'm';
  return FEMALE.test(text) || FEMALE_TITLE.test(word) ? 'f' : undefined;
}

/** The sex, and after it the generation where a title shows one: Miss may be the daughter of Mrs. */
export function standingOf(text: string): string | undefined {
  const sex = sexOf(text);
  if (/^mrs?\b/.test(text)) return `${sex} elder`;
  return /^(master|miss)\b/.test(text) ? `${sex} younger` : sex;
}

/** Whether a folded family name is the form that a wife or daughter has of another, as in Slavic languages. */
export function isFeminineOf(word: string, other: string): boolean {
  return [
    other.replace(/(?<=[oe]v|in|[ое]в|ин)$/, /[a-z]/.test(other) ? 'a' : 'а'),
    other.replace(/(?<=[scz]k)[iy]+$/, 'a'),
    other.replace(/(?<=[scz]k)[iy]+$/, 'aya'),
    other.replace(/(ии|ыи|ои)$/, 'ая'),
    `${other}ova`,
  ].some((form) => form !== other && form === word);
}

/** The generation that a note beside a name marks, as in "Tom Fisk (son)". */
export function generationOfAside(word: string): string | undefined {
  if (/^(father|dad|vater|mother|mutter|elder)$/.test(word)) return 'senior';
  return /^(son|sohn|daughter|tochter|younger)$/.test(word) ? 'junior' : generationOf(word);
}

/** The generation that a folded word marks, in one spelling for each. */
export function generationOf(word: string): string | undefined {
  if (/^(jr|jnr|jun|junior|filho|fils|hijo|мл|младшии)$/.test(word)) return 'junior';
  if (/^(sr|snr|sen|senior|pere|padre|ст|старшии)$/.test(word)) return 'senior';
  if (/^(2nd|3rd)$/.test(word)) return 'i'.repeat(Number(word[0]));
  return /^(ii|iii|iv|neto)$/.test(word) ? word : undefined;
}

/** Each of these characters is a syllable or a word, so changing one gives another name. */
export const SYLLABIC = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/;
