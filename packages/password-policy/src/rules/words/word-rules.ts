import { mistake, wrongKind } from '../../arguments/errors.js';
import { readFields } from '../../arguments/objects.js';
import { arrayOf, optional, readFlag, readString } from '../../arguments/readers.js';
import { countCodePoints, isAscii } from '../../text/code-points.js';
import { foldFor, type Fold } from '../../text/folds.js';
import { withoutLineEnds } from '../../text/line-ends.js';
import { normalize, type Normalization } from '../../text/normalize.js';
import type { Password } from '../../text/password.js';
import { viewOf } from '../../text/spans.js';
import type { Span } from '../../types.js';
import { countFrom } from '../counts.js';
import type { Checks, LoadedList, Tools, RuleLabels } from '../rule.js';
import { indexLeetWords, readLeet } from './leet.js';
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

export function readWordSettings(options: unknown, path: string): WordSettings {
  const settings = readFields(options, path, {
    words: optional(arrayOf(readString)),
    list: optional(readString),
    backwards: readFlag,
    ignoreCase: readFlag,
    minLength: optional(countFrom(0), 1),
    leet: readLeet,
  });
  if ((settings.words === undefined) === (settings.list === undefined)) {
    throw mistake(TypeError, path, 'must have either words or list');
  }
  return settings;
}

/** A listed word that is shown beside an issue might be the password. */
export function withoutWords(settings: WordSettings): object {
  return { ...settings, words: undefined };
}

export function wrongList({ list = '' }: WordSettings, path: string, value: unknown): TypeError {
  const error = wrongKind(
    `lists.${list}, which ${path}.list names,`,
    'an iterable of words',
    value,
  );
  const problem = `names "${list}", which must be given as an iterable of words`;
  error.cause = { code: 'missingList', path: `${path}.list`, problem, list };
  return error;
}

export function listOf(settings: WordSettings, { path, resources }: Tools): LoadedList {
  const found = settings.words ?? resources.lists.get(settings.list ?? '');
  if (found === undefined) throw wrongList(settings, path, found);
  return found;
}

/** The words that count, in the form in which the password is compared with them. */
export function prepareWords(
  words: readonly string[],
  { ignoreCase, minLength, leet }: WordSettings,
  form: Normalization,
): WordIndex {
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
  return leet ? indexLeetWords(prepared) : indexWords(prepared);
}

/** Fails a password in which, or in whose reverse, `find` finds a word. */
export function refuseWords(
  find: (text: string, password: Password) => Span | undefined,
  { backwards }: WordSettings,
  fold: Fold,
  { issue }: Tools,
): Checks {
  const plain = issue('ILLEGAL_WORD');
  const reversed = issue('ILLEGAL_WORD_REVERSED');
  const directions = backwards ? [plain, reversed] : [plain];
  return {
    check(password, _context, findings) {
      for (const illegal of directions) {
        const view = viewOf(password, fold, illegal === reversed);
        const span = find(view.text, password);
        if (span) findings.push(illegal(view.typedSpan(span)));
      }
    },
  };
}
