import { mistake, wrongKind } from '../../arguments/errors.js';
import { readFields, type Readers } from '../../arguments/objects.js';
import { arrayOf, optional, readFlag, readString } from '../../arguments/readers.js';
import { countCodePoints, isAscii, reverse } from '../../text/code-points.js';
import { foldFor, lowerCase, type Fold } from '../../text/folds.js';
import { normalize, withoutLineEnds, type Normalization } from '../../text/normalize.js';
import { viewOf } from '../../text/spans.js';
import type { PasswordContext, Span } from '../../types.js';
import { countFrom } from '../counts.js';
import type { Checks, LoadedList, RuleDefinition, RuleLabels, Tools } from '../rule.js';
import { createEstimate } from './estimate.js';
import { indexLeetWords, readingsOf, readLeet } from './leet.js';
import { indexWords, type WordIndex } from './word-index.js';

/** The options that `dictionary` and `dictionarySubstring` share. Give `words` or `list`. */
export interface WordRuleOptions extends RuleLabels {
  words?: readonly string[] | undefined;
  /** The name of a list in the policy's `lists` option. */
  list?: string | undefined;
  /** Refuses the words spelled backwards too. */
  backwards?: boolean | undefined;
  ignoreCase?: boolean | undefined;
  /** Shorter words are ignored. */
  minLength?: number | undefined;
  /** Also sees through common substitutions, such as `0` for `o` and `$` for `s`. */
  leet?: boolean | undefined;
}

export interface WordSettings {
  words: string[] | undefined;
  list: string | undefined;
  backwards: boolean;
  ignoreCase: boolean;
  minLength: number;
  leet: true | undefined;
}

const readers = (): Readers<WordSettings> => ({
  words: optional(arrayOf(readString)),
  list: optional(readString),
  backwards: readFlag,
  ignoreCase: readFlag,
  minLength: optional(countFrom(0), 1),
  leet: readLeet,
});

function checkSource<Settings extends WordSettings>(settings: Settings, path: string): Settings {
  if ((settings.words === undefined) === (settings.list === undefined)) {
    throw mistake(TypeError, path, 'must have either words or list');
  }
  return settings;
}

/** A listed word that is shown beside an issue might be the password. */
const withoutWords = (settings: WordSettings): object => ({ ...settings, words: undefined });

function wrongList({ list = '' }: WordSettings, path: string, value: unknown): TypeError {
  const name = `lists.${list}, which ${path}.list names,`;
  const error = wrongKind(name, 'an iterable of words', value);
  const problem = `names "${list}", which must be given as an iterable of words`;
  error.cause = { code: 'missingList', path: `${path}.list`, problem, list };
  return error;
}

function listOf(settings: WordSettings, { path, resources }: Tools): LoadedList {
  const found = settings.words ?? resources.lists.get(settings.list ?? '');
  if (found === undefined) throw wrongList(settings, path, found);
  return found;
}

/** The words that count, in the form in which the password is compared with them. */
function prepareWords(
  words: readonly string[],
  { ignoreCase, minLength }: WordSettings,
  form: Normalization,
): string[] {
  const fold = foldFor(ignoreCase);
  const prepared: string[] = [];
  const prepare = (listed: string): void => {
    const ascii = isAscii(listed);
    const word = ascii ? listed : normalize(listed, form);
    if (word === '' || (minLength > 1 && countCodePoints(word) < minLength)) return;
    prepared.push(fold(word, ascii));
  };
  for (const listed of words) {
    // The word as listed counts too, since a spec may mean to refuse a line end.
    prepare(listed);
    const bare = withoutLineEnds(listed);
    if (bare !== listed) prepare(bare);
  }
  return prepared;
}

function indexFor(prepared: readonly string[], { leet }: WordSettings): WordIndex {
  return leet ? indexLeetWords(prepared) : indexWords(prepared);
}

type IsWeak = (text: string, context: PasswordContext) => boolean;

/** Fails a password in which, or in whose reverse, `find` finds a word or `isWeak` a variation. */
function refuseWords(
  find: (text: string) => Span | undefined,
  { backwards, fold, isWeak }: { backwards: boolean; fold: Fold; isWeak?: IsWeak },
  { issue }: Tools,
): Checks {
  const plain = issue('ILLEGAL_WORD');
  const reversed = issue('ILLEGAL_WORD_REVERSED');
  const directions = backwards ? [plain, reversed] : [plain];
  return {
    check(password, context, findings) {
      for (const illegal of directions) {
        const view = viewOf(password, fold, illegal === reversed);
        const span = find(view.text);
        if (span) findings.push(illegal(view.typedSpan(span)));
        else if (isWeak?.(illegal === plain ? password.text : reverse(password.text), context)) {
          findings.push(illegal({ start: 0, end: password.typed.length }));
        }
      }
    },
  };
}

/** The whole password is not a listed word. */
export interface DictionaryRule extends WordRuleOptions {
  type: 'dictionary';
  /**
   * Also refuses a password to which `createStrengthEstimator`, with these words, gives fewer bits.
   * The estimate always sees through case and leet, and takes the first words for the commonest.
   */
  minBits?: number | undefined;
}

export const dictionary: RuleDefinition<WordSettings & { minBits: number | undefined }> = {
  read: (options, path) =>
    checkSource(readFields(options, path, { ...readers(), minBits: optional(countFrom(0)) }), path),
  params: withoutWords,
  compile(settings, tools) {
    const { ignoreCase, minLength, leet, minBits = 0 } = settings;
    const given = listOf(settings, tools);
    const list =
      typeof given === 'function'
        ? (word: string): boolean => countCodePoints(word) >= minLength && given(word)
        : prepareWords(given, settings, tools.form);
    const isIndexed = typeof list !== 'function';
    // A list that cannot be folded is asked in plain lower case, in which its owner built it.
    const fold = ignoreCase && !isIndexed ? lowerCase : foldFor(ignoreCase);
    const isListed = isIndexed
      ? indexFor(list, settings).has
      : (text: string): boolean => (leet ? readingsOf(text) : [text]).some(list);
    const find = (text: string): Span | undefined =>
      isListed(text) ? { start: 0, end: text.length } : undefined;
    const estimate = minBits ? createEstimate(list) : undefined;
    const isWeak: IsWeak = (text, context) =>
      estimate !== undefined && estimate(text, context, minBits) < minBits;
    return refuseWords(find, { ...settings, fold, isWeak }, tools);
  },
};

/** No listed word appears anywhere in the password. */
export interface DictionarySubstringRule extends WordRuleOptions {
  type: 'dictionarySubstring';
}

export const dictionarySubstring: RuleDefinition<WordSettings> = {
  read: (options, path) => checkSource(readFields(options, path, readers()), path),
  params: withoutWords,
  compile(settings, tools) {
    const list = listOf(settings, tools);
    // A list that only answers `has` would have to be asked about every substring.
    if (typeof list === 'function') throw wrongList(settings, tools.path, {});
    const { find } = indexFor(prepareWords(list, settings, tools.form), settings);
    return refuseWords(find, { ...settings, fold: foldFor(settings.ignoreCase) }, tools);
  },
};
