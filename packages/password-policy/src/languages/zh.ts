import type { CharacterClass } from '../types.js';
import { createLanguage } from './create-language.js';
import { kindOf, lastNumber, listLines, mapBands, spellOut } from './grammar.js';
import type { Language } from './language.js';
import type { RangeParams } from './params.js';

type Noun = readonly [noun: string, hint?: string];

const CLASSES: Record<CharacterClass, Noun> = {
  lowercase: ['小写字母', 'a–z'],
  uppercase: ['大写字母', 'A–Z'],
  digit: ['数字', '0–9'],
  alphabetical: ['字母', 'A–Z、a–z'],
  specialAscii: ['ASCII符号', '如!、#或?'],
  specialUnicode: ['排版符号', '如€、†或•'],
  specialLatin: ['Latin-1符号', '如£、§或¿'],
  special: ['特殊字符', '如!、#或€'],
  anyLowercase: ['小写字母'],
  anyUppercase: ['大写字母'],
  anyLetter: ['字母'],
  anyDigit: ['数字'],
  anySymbol: ['符号'],
  caselessLetter: ['无大小写之分的文字', '如“中”或“ש”'],
};
const EDGES = { startsWith: '开头', endsWith: '结尾' };
const SEQUENCES = {
  alphabetical: '按字母表顺序排列的连续字母',
  numerical: '递增或递减的连续数字',
  usQwerty: '在QWERTY键盘上连续排列的字符',
  deQwertz: '在QWERTZ键盘上连续排列的字符',
  frAzerty: '在AZERTY键盘上连续排列的字符',
  cyrillic: '按西里尔字母表顺序排列的连续字母',
  ownRows: '按固定顺序排列的连续字符',
};

function contain(range: RangeParams, noun: string): string {
  const count = `${lastNumber(range)}个${noun}`;
  return {
    atLeast: `必须至少包含${count}`,
    none: `不能包含${noun}`,
    exactly: `必须正好包含${count}`,
    atMost: `最多只能包含${count}`,
    between: `必须包含${range.min}至${count}`,
  }[kindOf(range)];
}

function lengths(range: RangeParams): string {
  const count = `${lastNumber(range)}个字符`;
  return {
    atLeast: `至少${count}`,
    none: count,
    exactly: count,
    atMost: `最多${count}`,
    between: `${range.min}至${count}`,
  }[kindOf(range)];
}

function forbid(match: 'contains' | keyof typeof EDGES, thing: string): string {
  return match === 'contains' ? `不能包含${thing}` : `不能以${thing}${EDGES[match]}`;
}

function withHint(text: string, hint = ''): string {
  return hint === '' ? text : `${text}（${hint}）`;
}

function list(characters: string): string {
  return spellOut(characters, '空格');
}

/** Chinese, in simplified characters. The translation is model-written. */
export const zh: Language = /* @__PURE__ */ createLanguage({
  subject: '密码',
  requirements: {
    allowedCharacters: ({ characters, match }) =>
      match === 'contains'
        ? `只能包含以下字符：${list(characters)}`
        : `必须以下列字符之一${EDGES[match]}：${list(characters)}`,
    allowedRegex: ({ pattern }) => `必须符合格式“${pattern}”`,
    characterOccurrences: ({ max }) => `不能使用同一字符超过${max}次`,
    characteristics: ({ min }, rule) =>
      `必须至少满足以下条件中的${min}项：${listLines(rule, '；')}`,
    contextWords: () => '不能包含与此账号相关的姓名或词语',
    custom: ({ name }) => `必须通过“${name}”检查`,
    dictionary: ({ minBits }) => `不能是常见密码或单词${minBits ? '，也不能是其简单变体' : ''}`,
    dictionarySubstring: () => '不能包含常见密码或单词',
    history({ last }) {
      if (last === undefined) return '不能与以前使用过的密码相同';
      if (last === 1) return '不能与上一次使用的密码相同';
      return `不能与最近${last}次使用的密码相同`;
    },
    illegalCharacters: ({ characters, match }) =>
      `${forbid(match, '下列任一字符')}：${list(characters)}`,
    illegalRegex: ({ pattern }) => `不能匹配格式“${pattern}”`,
    illegalSequence: ({ sequence, length }) =>
      `不能包含${length}个${SEQUENCES[sequence ?? 'ownRows']}`,
    length: (range) => contain(range, '字符'),
    lengthComplexity: (params, rule) =>
      mapBands(params, rule, (range, lines) =>
        withHint(contain(range, '字符'), lines.join('；')),
      ).join('，或者'),
    maxBytes: ({ max }) => `不能超过${max}个字节`,
    minDistance: ({ min }) => `必须与当前密码至少有${min}个字符不同`,
    numberRange: ({ lower, upper, match }) => forbid(match, `${lower}至${upper - 1}之间的数字`),
    predictable: () => '不能只是重复内容、连续字符、日期或账号信息',
    pwned: () => '不能是已泄露的密码',
    repeatCharacters: ({ length, count }) =>
      `不能${count === 1 ? '' : `在${count}处或更多位置`}连续${length}次使用同一字符`,
    source: () => '不能与在其他地方使用的密码相同',
    username: ({ match }) => forbid(match, '用户名'),
    whitespace: ({ match }) => forbid(match, '空格、制表符或换行符'),
  },
  characterClass: (range, name) => contain(range, withHint(...CLASSES[name])),
  characterList: (range, characters) => `${contain(range, '下列字符')}：${list(characters)}`,
  evenBackwards: (requirement) => `${requirement}（包括倒序形式）`,
  meetBand: (range) => `必须符合长度为${lengths(range)}时的规则`,
  fitBand: (bands) => `长度必须为${bands.map(lengths).join('或')}`,
  beText: '必须是文本',
  unchecked: '无法检查密码是否已泄露，请重试',
});
