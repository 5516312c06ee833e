import type { CharacterClass } from '../types.js';
import { createLanguage } from './create-language.js';
import { kindOf, lastNumber, listLines, mapBands, spellOut } from './grammar.js';
import type { Language } from './language.js';
import type { RangeParams } from './params.js';

type Noun = readonly [noun: string, hint?: string];

const CLASSES: Record<CharacterClass, Noun> = {
  lowercase: ['英小文字', 'a～z'],
  uppercase: ['英大文字', 'A～Z'],
  digit: ['数字', '0～9'],
  alphabetical: ['英字', 'A～Z、a～z'],
  specialAscii: ['ASCII記号', '!、#、?など'],
  specialUnicode: ['約物や通貨記号', '€、†、•など'],
  specialLatin: ['Latin-1記号', '£、§、¿など'],
  special: ['特殊文字', '!、#、€など'],
  anyLowercase: ['小文字'],
  anyUppercase: ['大文字'],
  anyLetter: ['文字', '数字と記号を除く'],
  anyDigit: ['数字'],
  anySymbol: ['記号'],
  caselessLetter: ['大文字と小文字の区別がない文字', '中、שなど'],
};
const PLACES = { contains: '', startsWith: '先頭に', endsWith: '末尾に' };
const SEQUENCES = {
  alphabetical: 'アルファベット順に並んだ文字',
  numerical: '昇順または降順に並んだ数字',
  usQwerty: 'QWERTYキーボードの配列順に並んだ文字',
  deQwertz: 'QWERTZキーボードの配列順に並んだ文字',
  frAzerty: 'AZERTYキーボードの配列順に並んだ文字',
  cyrillic: 'キリル文字の字母順に並んだ文字',
  ownRows: '決まった順に並んだ文字',
};

function amount(range: RangeParams): string {
  const count = `${lastNumber(range)}文字`;
  return {
    atLeast: `${count}以上`,
    none: count,
    exactly: `ちょうど${count}`,
    atMost: `${count}以下`,
    between: `${range.min}文字以上${count}以下`,
  }[kindOf(range)];
}

function contain(range: RangeParams, noun: string): string {
  if (range.max === 0) return `${noun}を含めないでください`;
  if (kindOf(range) === 'atMost') return `${noun}を${amount(range)}にしてください`;
  return `${noun}を${amount(range)}含めてください`;
}

function withHint(text: string, hint = ''): string {
  return hint === '' ? text : `${text}（${hint}）`;
}

function list(characters: string): string {
  return spellOut(characters, 'スペース', '～');
}

/** Japanese. The translation is model-written. */
export const ja: Language = /* @__PURE__ */ createLanguage({
  subject: 'パスワードは、',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `次の文字のみを使用してください：${list(characters)}`
        : `${PLACES[match]}次のいずれかの文字を使用してください：${list(characters)}`,
    allowedRegex: ({ pattern }) => `パターン「${pattern}」に一致するものにしてください`,
    characterOccurrences: ({ max }) => `同じ文字の使用を${max}回までにしてください`,
    characteristics: ({ min }, rule) =>
      `次の条件のうち${min}項目以上を満たしてください：${listLines(rule, '／')}`,
    contextWords: () => 'このアカウントに関連する名前や単語を含めないでください',
    custom: ({ name }) => `「${name}」のチェックに合格するものにしてください`,
    dictionary: ({ minBits }) =>
      `よく使われるパスワードや単語${minBits ? '、またはその単純な変形' : ''}と同じにしないでください`,
    dictionarySubstring: () => 'よく使われるパスワードや単語を含めないでください',
    history({ last }) {
      if (last === undefined) return '以前に使用したものと同じにしないでください';
      if (last === 1) return '前回使用したものと同じにしないでください';
      return `直近${last}回に使用したものと同じにしないでください`;
    },
    illegalCharacters: ({ characters, match }) =>
      `${PLACES[match]}次の文字を使用しないでください：${list(characters)}`,
    illegalRegex: ({ pattern }) => `パターン「${pattern}」に一致しないものにしてください`,
    illegalSequence: ({ sequence, length }) =>
      `${SEQUENCES[sequence ?? 'ownRows']}を${length}文字以上続けないでください`,
    length: (range) => `${amount(range)}にしてください`,
    lengthComplexity(params, rule) {
      const bands = mapBands(params, rule, (range, lines) =>
        withHint(amount(range), lines.join('／')),
      );
      return `${bands.join('、または')}にしてください`;
    },
    maxBytes: ({ max }) => `${max}バイト以下にしてください`,
    minDistance: ({ min }) => `現在のものから${min}文字以上変更してください`,
    numberRange: ({ lower, upper, match }) =>
      `${PLACES[match]}${lower}から${upper - 1}までの数を使用しないでください`,
    predictable: () => '単純な繰り返し、連続した文字、日付、アカウント情報だけにしないでください',
    pwned: () => '過去に漏えいが確認されていないものにしてください',
    repeatCharacters: ({ length, count }) =>
      count === 1
        ? `同じ文字を${length}回以上続けないでください`
        : `同じ文字が${length}回以上続く箇所を${count}か所以上含めないでください`,
    source: () => '他のサービスで使用しているものと同じにしないでください',
    username: ({ match }) => `${PLACES[match]}ユーザー名を使用しないでください`,
    whitespace: ({ match }) => `${PLACES[match]}スペース、タブ、改行を使用しないでください`,
  },
  characterClass: (range, name) => contain(range, withHint(...CLASSES[name])),
  characterList: (range, characters) => `${contain(range, '次の文字')}：${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}（逆順も不可）`,
  meetBand: (range) => `${amount(range)}の場合の条件を満たしてください`,
  fitBand: (bands) => `${bands.map(amount).join('、または')}にしてください`,
  beText: '文字列で入力してください',
  unchecked: 'パスワードの漏えいの有無を確認できませんでした。もう一度お試しください',
});
