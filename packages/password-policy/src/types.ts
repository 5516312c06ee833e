/** What a policy knows about the account, besides the password. */
export interface PasswordContext {
  /** For `username` and `predictable`. At most 4,096 characters. */
  readonly username?: string | undefined;
  /**
   * For `contextWords` and `predictable`: the person's name and e-mail address, the name of the
   * site. Each has at most 4,096 characters.
   */
  readonly words?: readonly string[] | undefined;
  /** For `minDistance`. `''` says that there is none. */
  readonly currentPassword?: string | undefined;
  /** For `history`: earlier passwords or their hashes, newest first. `[]` says there are none. */
  readonly history?: readonly string[] | undefined;
  /** For `source`: passwords or hashes in use elsewhere, by label. `{}` says there are none. */
  readonly sources?: Readonly<Record<string, string>> | undefined;
}

/** A stretch of the password as typed, in UTF-16 indices, so that `slice(start, end)` gives it. */
export interface Span {
  start: number;
  end: number;
}

/** A rule's options with their defaults filled in, less word lists. Never part of a password. */
export interface Params {
  readonly min?: number;
  readonly max?: number;
  readonly length?: number;
  readonly count?: number;
  readonly minLength?: number;
  readonly last?: number;
  readonly class?: string;
  readonly characters?: string;
  readonly [name: string]: unknown;
}

/** One way in which a password fails. It is safe to log. */
export interface Issue {
  /** Passay's code where it has one, such as `TOO_SHORT`. */
  code: string;
  message: string;
  params: Params;
  /** The first place where the rule is broken, for the rules that can point at one. */
  span?: Span;
  /** The rule's `id`, if it has one. */
  id?: string;
}

/** An issue of a custom rule. Its span counts in the password that the rule was given. */
export interface CustomIssue {
  code: string;
  message?: string | undefined;
  params?: Params | undefined;
  span?: Span | undefined;
}

/** A rule of your own. It gets the normalized password, and returns `[]` to pass it. */
export type CustomCheck = (
  password: string,
  context: PasswordContext,
  params: Params,
) => readonly CustomIssue[] | PromiseLike<readonly CustomIssue[]>;

/** Words to refuse. Only `dictionary` takes the `has` form, such as a Bloom filter. */
export type WordList = (Iterable<string> & object) | { has(word: string): boolean };

/** Says whether `hash` was made from `password`, as `bcrypt.compare` does. */
export type VerifyHash = (password: string, hash: string) => boolean | PromiseLike<boolean>;

/** The part of `fetch` that the `pwned` rule uses. */
export type Fetch = (
  url: string,
  init: RequestInit,
) => PromiseLike<{ status: number; text(): PromiseLike<string> }>;

/** A message or description in your own words. A function is called each time it is needed. */
export type Wording = string | ((params: Params) => string);

/** Passay's eight fixed lists, then six classes by Unicode category. */
export type CharacterClass =
  | 'lowercase'
  | 'uppercase'
  | 'digit'
  | 'alphabetical'
  | 'specialAscii'
  | 'specialUnicode'
  | 'specialLatin'
  | 'special'
  | 'anyLowercase'
  | 'anyUppercase'
  | 'anyLetter'
  | 'anyDigit'
  | 'anySymbol'
  | 'caselessLetter';

/** The alphabets and keyboards along which `illegalSequence` looks for runs. */
export type SequenceName =
  'alphabetical' | 'numerical' | 'usQwerty' | 'deQwertz' | 'frAzerty' | 'cyrillic';
