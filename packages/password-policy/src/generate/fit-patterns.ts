// A regex cannot be counted, and may pass none of the usual draws, as `^\d{4}$` does. So other
// lengths and alphabets are tried on it. The trials have a fixed seed of their own: the choice is the
// same each time, and takes nothing from the caller's source.
import { graphic, seededRandom } from '@stringent/random-text';
import type { CompiledPolicy } from '../policy/compile-policy.js';
import { runChecks } from '../rules/run-checks.js';
import { settingsOf } from '../spec/parse-spec.js';
import { charactersBetween, membersAmong } from '../text/character-set.js';
import { preparePassword } from '../text/password.js';
import { chooseAlphabet } from './alphabet.js';
import { findCandidates, lengthsAround, type CandidateOptions } from './create-candidates.js';
import { MAX_CHARACTERS_DRAWN } from './draw-until-valid.js';

/** Syntax to skip, or else a class, an escape or a literal character. */
const PIECE =
  /\(\?(?:<[^=!>]+>|<?.)|\{[\d,]+\}|\\(?:[bB1-9]|k<.*?>)|[$()*+.?^|]|(\[(?:\\.|[^\]\\])*\]|\\[pPu]\{.*?\}|\\u\w{4}|\\x..|\\c?.|\S)/gsu;
const LONGEST_TRIED = 64;
/** The characters that a quick trial and a long one draw. */
const [QUICK, LONG] = [6000, 300_000];
/** One pass might be luck, which the generator could not repeat. */
const PASSES = 3;
/** A weaker password than this is given only if the rules allow no longer one. */
const ENOUGH_BITS = 60;

/** The characters that a pattern mentions. A class gives only its ASCII members, if it has any. */
function mentionedIn(pattern: string): string {
  const others = [...charactersBetween('¡', 'ԯ'), ...pattern.replace(/\s/g, '')];
  const pieces = [...pattern.matchAll(PIECE)].flatMap(([, piece]) => piece ?? []);
  return pieces
    .flatMap((piece) => {
      const ascii = membersAmong([...graphic], new RegExp(piece, 'u'));
      return ascii.length > 0 ? ascii : membersAmong(others, new RegExp(piece, 'u'));
    })
    .join('');
}

/** Options that suit the policy's regexes, if the given ones do not and leave something open. */
export function fitPatterns(
  policy: CompiledPolicy,
  options: CandidateOptions,
): CandidateOptions | undefined {
  const rules = policy.rules.filter(({ type }) => /Regex$|^length$|^maxBytes$/.test(type));
  const hasRegex = rules.some(({ type }) => type.endsWith('Regex'));
  const { length, characters } = options;
  if (!hasRegex || (length !== undefined && characters !== undefined)) return undefined;
  const checks = rules.map((rule) => policy.checksByRule.get(rule) ?? {});
  const random = seededRandom('trials');

  function passes(text: string): boolean {
    const password = preparePassword(text, policy.form);
    return password !== undefined && runChecks(checks, password, {}).length === 0;
  }

  function suits(tried: CandidateOptions, work: number, needed = PASSES): boolean {
    const { draw, cost = Infinity } = findCandidates(policy, { ...tried, random }) ?? {};
    for (let done = 0, found = 0; draw && done < work; done += Math.max(cost, 8)) {
      const text = draw();
      if (!passes(text) || ++found < needed) continue;
      if (tried.length === length || draw.entropyBits >= ENOUGH_BITS) return true;
      return ![...text].some((one) => passes(text.replace(one, () => one + one)));
    }
    return false;
  }

  if (suits(options, MAX_CHARACTERS_DRAWN, 1)) return undefined;
  const patterns = settingsOf(rules, 'allowedRegex').map(({ pattern }) => pattern);
  const mentioned = patterns.map(mentionedIn).join('');
  const usual = chooseAlphabet(policy, options).join('');
  const alphabets = characters === undefined ? [usual, usual + mentioned, mentioned] : [characters];
  const counts = (patterns.join().match(/\d{1,3}(?=,?\})/g) ?? []).map(Number);
  const hinted = [counts.reduce((sum, count) => sum + count, 0), ...counts].filter(Boolean);
  const near = [...lengthsAround()].filter((one) => one <= LONGEST_TRIED);
  const trials = (lengths: number[], sets: unknown[]): CandidateOptions[] =>
    [...new Set(length === undefined ? lengths : [length])].flatMap((one) =>
      sets.map((set) => ({ ...options, length: one, characters: set })),
    );
  return (
    trials([...near, ...hinted], alphabets).find((tried) => suits(tried, QUICK)) ??
    trials(hinted.slice(0, 3), alphabets.slice(-1)).find((tried) => suits(tried, LONG))
  );
}
