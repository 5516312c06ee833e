import type { Reader } from '../arguments/readers.js';
import type { CodeParams, RuleParams } from '../languages/params.js';
import type { Normalization } from '../text/normalize.js';
import type { Password } from '../text/password.js';
import type { CustomCheck, Fetch, Params, PasswordContext, Span, VerifyHash } from '../types.js';
import type { Bounds } from './counts.js';

/** What any rule of a spec may have besides its options. */
export interface RuleLabels {
  /** Unique in the spec. Its issues and its checklist entry carry it, and `deferIds` names it. */
  id?: string | undefined;
  /** The text of its issues and of its checklist line, in place of the language's. */
  message?: string | undefined;
}

/** One type of rule: its options and its check. Its words are in each language's file. */
export interface RuleDefinition<Settings> {
  /** Checks the rule's options and fills in their defaults. */
  read(
    options: unknown,
    path: string,
    readRules: Reader<ParsedRule[]>,
    form: Normalization,
  ): Settings;
  /** What results may show of the settings. By default, all. */
  params?(settings: Settings): object;
  /** The rules inside this one, by the lengths of password that they apply to. */
  bands?(settings: Settings): readonly Band[];
  /** Does once whatever can be done before a password comes. */
  compile(settings: Settings, tools: Tools): Checks;
}

export interface Band extends Bounds {
  rules: ParsedRule[];
}

/** A rule of a spec, found correct. It needs nothing from the policy's options yet. */
export interface ParsedRule<Settings = unknown> extends RuleLabels {
  type: keyof RuleParams;
  /** Where it stands in the spec, such as `rules[2]`. */
  path: string;
  definition: RuleDefinition<Settings>;
  settings: Settings;
  params: Params;
  bands: readonly Band[] | undefined;
}

/** One way to break a rule. It has no words yet, so that all languages share the compiled rules. */
export interface Violation {
  code: string;
  params: Params;
  /** None for a password that is too long to look at, or is no string. */
  rule: ParsedRule | undefined;
  /** The key of the language's message. */
  phrase: keyof CodeParams;
  /** The message that a custom rule returned. */
  message: string | undefined;
  /** The message that it last got, and from which wording, since most policies have only one. */
  cached: { wording: object; message: string } | undefined;
}

/** A violation that a check found, which the policy turns into an issue. */
export interface Finding {
  violation: Violation;
  span: Span | undefined;
}

export type Report = (span?: Span) => Finding;

/** What the async rules of one validation share. */
export interface AsyncRun {
  signal: AbortSignal | undefined;
  /** A rule that could not check, and lets the password pass, adds its type. */
  skipped: Set<keyof RuleParams>;
}

/** A compiled rule. One with neither check is deferred. */
export interface Checks {
  /** Adds to `findings`. Where its context is missing it adds nothing. */
  check?: (password: Password, context: PasswordContext, findings: Finding[]) => void;
  checkAsync?:
    | ((password: Password, context: PasswordContext, run: AsyncRun) => Promise<Finding[]>)
    | undefined;
  /** The field of the context without which the rule cannot tell. */
  reads?: keyof PasswordContext;
}

/** A list of `options.lists`: a copy of its words, or the question to put to it. */
export type LoadedList = readonly string[] | ((word: string) => boolean);

/** What the policy's options lend to rules. */
export interface Resources {
  lists: ReadonlyMap<string, LoadedList>;
  custom: ReadonlyMap<string, CustomCheck>;
  verifyHash: VerifyHash | undefined;
  fetch: Fetch | undefined;
}

/** What sets an issue apart from the rule's own params and the code that words it. */
export interface IssueDetails {
  code?: string;
  params?: Params;
  message?: string | undefined;
}

/** What a rule is given to compile itself with. */
export interface Tools {
  path: string;
  form: Normalization;
  resources: Resources;
  /** Prepares to report an issue with this code. */
  issue: (code: keyof CodeParams, details?: IssueDetails) => Report;
  /** Makes validation throw when this field of the context is missing. */
  requireContext: (field: keyof PasswordContext) => void;
  compile: (rule: ParsedRule) => Checks;
}
