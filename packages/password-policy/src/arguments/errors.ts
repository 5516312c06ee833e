/** The `cause` of an error about a spec, an option or a generator. Read it, and not the message. */
export interface PolicyErrorCause {
  /**
   * `'invalid'`: a value is wrong. `'missingList'`: the option `lists` lacks one that a rule names.
   * `'impossible'`: counting shows that no password meets the rules and the generator's options.
   * `'notFound'`: the generator gave up, though a password may exist.
   */
  readonly code: 'invalid' | 'missingList' | 'impossible' | 'notFound' | (string & {});
  /** Where the mistake is, such as `rules[2].min` or `passwordrules`. */
  readonly path?: string;
  /** What is wrong there, such as `must be a string, got 5`. */
  readonly problem?: string;
  /** In a `passwordrules` attribute, the index at which the text stops parsing. */
  readonly index?: number;
  /** The name of the missing list. */
  readonly list?: string;
  /** For `'impossible'` and `'notFound'`, the indices in `spec.rules` of those in the way. */
  readonly rules?: readonly number[];
}

const LONGEST_SHOWN = 40;

/** Names the kind of a value and nothing more, for whatever might be a secret. */
function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Shows a value of the configuration. Never call it on a password or on the context. */
export function show(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'string') return kindOf(value);
  return JSON.stringify(value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value);
}

export function mistake(Kind: ErrorConstructor, path: string, problem: string): Error {
  return new Kind(`${path} ${problem}`, { cause: { code: 'invalid', path, problem } });
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return mistake(TypeError, name, `must be ${expected}, got ${show(value)}`);
}

export function wrongValue(name: string, expected: string, value: unknown): RangeError {
  return mistake(RangeError, name, `must be ${expected}, got ${show(value)}`);
}

/** For a function that is not among the options, though the rule's setting at `path` calls for it. */
export function missingFunction(name: string, path: string, verb: string): TypeError {
  const { cause } = mistake(TypeError, path, `needs ${name}, which must be given as a function`);
  const message = `${name}, which ${path} ${verb}, must be a function, got undefined`;
  return new TypeError(message, { cause });
}

/** Like `wrongType`, where the value might be a password in the wrong place. */
export function wrongKind(name: string, expected: string, value: unknown): TypeError {
  return mistake(TypeError, name, `must be ${expected}, got ${kindOf(value)}`);
}
