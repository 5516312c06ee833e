// Turns cells into numbered words, and words into numbered tokens: the whole word, its trigrams and
// its runs of digits. Both weigh more the rarer they are (Spärck Jones, 1972).
import type { Progress } from '../base/progress.js';
import type { Field } from '../base/table.js';
import { findDefaults } from '../reading/placeholders.js';
import { type Quantity, readValues } from '../reading/values.js';
import { createWordSplitter, isSmallWord, UNSPACED } from './split-words.js';

/** Many short lists in two arrays. List `n` is `items` from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** A `code` is a word with a digit in it. It is right or wrong, where text may be misspelt. */
export type WordType = 'text' | 'code' | 'date' | 'amount';

export interface FieldWords extends Lists {
  /** For each row: 1, or less for prose, so that a description does not swamp a title. */
  readonly damping: Float32Array;
}

export interface Lexicon {
  /** For each field, the words of each row. */
  readonly fields: readonly FieldWords[];
  readonly texts: readonly string[];
  readonly types: readonly WordType[];
  /** For each word, from near 0 if every row has it to 1 if only one does. */
  readonly rarities: Float32Array;
  /** For each word, its tokens. The first stands for the whole word. */
  readonly tokens: Lists;
  /** For each token, its inverse frequency. Tokens are numbered from the rarest up. */
  readonly tokenWeights: Float32Array;
}

/** A cell with more tokens than this is prose. */
const TITLE_TOKENS = 70;

/** Rows that are taken to exist beside those given, or a word in two of three rows would be common. */
const UNSEEN_ROWS = 100;

/** The share of all rows that a small word is taken to be in, at least. */
const SMALL_WORD_SHARE = 0.8;

/** The widths of the ranges that a quantity falls in: days, and about 30%, 10% and 3%. */
const RANGE_WIDTHS = { date: [6, 20], amount: [0.3, 0.1, 0.03] };

function textOf(value: string | Quantity): string {
  return typeof value === 'string' ? value : value.text;
}

function toLists(starts: readonly number[], items: readonly number[]): Lists {
  return { starts: new Int32Array(starts), items: new Int32Array(items) };
}

/** Numbers each word and token as it first comes. */
function createNumbering(): {
  numberOf: (value: string | Quantity) => number;
  texts: string[];
  types: WordType[];
  starts: number[];
  tokens: number[];
} {
  const [words, parts] = [new Map<string, number>(), new Map<string | number, number>()];
  const texts: string[] = [];
  const types: WordType[] = [];
  const starts = [0];
  const tokens: number[] = [];
  let tokenCount = 0;
  const addPart = (key: string | number): void => {
    let token = parts.get(key);
    if (token === undefined) parts.set(key, (token = tokenCount++));
    tokens.push(token);
  };
  const addSpelling = (text: string): void => {
    // The last three characters, ten bits each, with a space before and after the word.
    let trigram = (32 << 10) ^ text.charCodeAt(0);
    for (let at = 1; at <= text.length; at++) {
      trigram = ((trigram << 10) ^ (at < text.length ? text.charCodeAt(at) : 32)) & 0x3fffffff;
      addPart(trigram);
    }
  };
  const addWord = (value: string | Quantity): void => {
    const text = textOf(value);
    const digits = text.match(/\d+/g);
    const type = typeof value === 'string' ? (digits ? 'code' : 'text') : value.type;
    tokens.push(tokenCount++);
    if (type !== 'amount') addSpelling(text);
    if (typeof value === 'string') digits?.forEach(addPart);
    else {
      // Two overlapping ranges of each width, so that the nearer two values are, the more they share.
      for (const width of RANGE_WIDTHS[value.type]) {
        for (const shift of [0, 0.5])
          addPart(`${width} ${Math.floor(value.position / width + shift) + shift}`);
      }
    }
    starts.push(tokens.length);
    texts.push(text);
    types.push(type);
  };
  const numberOf = (value: string | Quantity): number => {
    const key = typeof value === 'string' ? value : `${value.type} ${value.text}`;
    let word = words.get(key);
    if (word === undefined) {
      words.set(key, (word = texts.length));
      addWord(value);
    }
    return word;
  };
  return { numberOf, texts, types, starts, tokens };
}

/** Renumbers the tokens from the rarest up, so that sorting a row's tokens puts the telling ones first. */
function rankTokens(tokens: Lists, wordCounts: Int32Array, rowCount: number): Float32Array {
  const { starts, items } = tokens;
  const counts = new Int32Array(items.reduce((most, token) => Math.max(most, token + 1), 0));
  wordCounts.forEach((count, word) => {
    for (let at = starts[word]; at < starts[word + 1]; at++) counts[items[at]] += count;
  });
  const order = Int32Array.from(counts.keys()).sort((a, b) => counts[a] - counts[b]);
  const ranks = new Int32Array(order.length);
  order.forEach((token, rank) => (ranks[token] = rank));
  items.forEach((token, at) => (items[at] = ranks[token]));
  return Float32Array.from(order, (token) => Math.log(1 + rowCount / counts[token]));
}

export function readLexicon(
  fields: readonly Field[],
  rowCount: number,
  progress: Progress,
): Lexicon {
  const splitWords = createWordSplitter();
  const { numberOf, texts, types, ...spelling } = createNumbering();
  const fieldWords = fields.map((field, index): FieldWords => {
    const { type, values } = readValues(field);
    // Common text is discounted by its rarity, and may name a large group, so it is never a default.
    const defaults = findDefaults(
      type === 'date' || type === 'contact' ? values.map(textOf).filter(Boolean) : [],
    );
    const [starts, items] = [[0], new Array<number>()];
    const damping = new Float32Array(values.length);
    values.forEach((value, row) => {
      progress((index + row / values.length) / fields.length);
      let tokenCount = 0;
      if (value !== '' && !defaults.has(textOf(value))) {
        for (const part of typeof value === 'string' ? splitWords(value) : [value]) {
          const word = numberOf(part);
          if (items.includes(word, starts[row])) continue;
          items.push(word);
          tokenCount += spelling.starts[word + 1] - spelling.starts[word];
        }
      }
      starts.push(items.length);
      damping[row] = Math.min(1, TITLE_TOKENS / tokenCount);
    });
    return { ...toLists(starts, items), damping };
  });

  const total = rowCount + UNSEEN_ROWS;
  const counts = new Int32Array(texts.length);
  for (const { items } of fieldWords) for (const word of items) counts[word]++;
  texts.forEach((text, word) => {
    if (isSmallWord(text)) counts[word] = Math.max(counts[word], total * SMALL_WORD_SHARE);
  });
  const tokens = toLists(spelling.starts, spelling.tokens);
  return {
    fields: fieldWords,
    texts,
    types,
    rarities: Float32Array.from(
      counts,
      // Overlapping pairs of characters say everything twice.
      (count, word) =>
        Math.log(1 + total / count) / Math.log(1 + total) / (UNSPACED.test(texts[word]) ? 2 : 1),
    ),
    tokens,
    tokenWeights: rankTokens(tokens, counts, total),
  };
}
