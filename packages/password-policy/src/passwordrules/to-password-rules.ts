import { readOptions } from '../arguments/objects.js';
import { readFlag } from '../arguments/readers.js';
import { membersOf } from '../rules/characters/character.js';
import { SEQUENCES } from '../rules/patterns/sequences.js';
import { parseSpec, settingsOf, type ParsedSpec, type PolicySpec } from '../spec/parse-spec.js';
import { allowedLists, createPermits } from '../spec/permitted-characters.js';
import { membersAmong } from '../text/character-set.js';
import { isSubset, namedSets, printableAscii, RUN_ROWS, toSet } from './ascii-sets.js';

/** The options of `toPasswordRules`. */
export interface PasswordRulesOptions {
  /**
   * Also writes `max-repeating` and `max-sequential`. A parser from before September 2026 drops
   * every rule when it meets one of these.
   */
  extended?: boolean | undefined;
}

function writeNumber(name: string, value: number): string[] {
  return value > 0 && value < Infinity ? [`${name}: ${value}`] : [];
}

function writeSet(set: string): string {
  const parts: string[] = [];
  let rest = [...set];
  for (const [name, members] of namedSets()) {
    if (!isSubset(members, rest.join(''))) continue;
    parts.push(name);
    rest = rest.filter((character) => !members.includes(character));
  }
  // Brackets take "-" only first and "]" only last.
  const place = (character: string): number =>
    Number(character === ']') - Number(character === '-');
  rest.sort((first, second) => place(first) - place(second));
  return (rest.length > 0 ? [...parts, `[${rest.join('')}]`] : parts).join(', ');
}

function writeLengths({ rules }: ParsedSpec): string[] {
  const bounds = settingsOf(rules, 'length');
  return [
    ...writeNumber('minlength', Math.max(...bounds.map(({ min }) => min))),
    ...writeNumber('maxlength', Math.min(...bounds.map(({ max = Infinity }) => max))),
  ];
}

/** One set for each character needed. What is required of a smaller set counts for a larger one. */
function requiredSets({ rules, form }: ParsedSpec, alphabet: readonly string[]): string[] {
  const demands = settingsOf(rules, 'character').map((settings) => ({
    set: membersAmong(alphabet, membersOf(settings, form)).join(''),
    min: settings.min,
    copies: 0,
  }));
  for (const demand of [...demands].sort((first, second) => first.set.length - second.set.length)) {
    const inside = demands.filter(({ set }) => isSubset(set, demand.set));
    const had = inside.reduce((sum, { copies }) => sum + copies, 0);
    if (demand.set !== '') demand.copies = Math.max(demand.min - had, 0);
  }
  return demands.flatMap(({ set, copies }) => new Array<string>(copies).fill(set));
}

function writeCharacters(spec: ParsedSpec): string[] {
  const printable = printableAscii();
  const alphabet = printable.filter(createPermits(spec));
  const required = requiredSets(spec, alphabet);
  const lines = required.map((set) => `required: ${writeSet(set)}`);
  // With nothing allowed, the attribute would permit only what is required.
  const isOpen = allowedLists(spec).length === 0 && alphabet.length === printable.length;
  if (isOpen || alphabet.length === 0) return [...lines, 'allowed: unicode'];
  const covered = toSet(required.join(''));
  const rest = alphabet.filter((character) => !covered.includes(character)).join('');
  if (rest === '') return lines;
  const shorter = [writeSet(rest), writeSet(alphabet.join(''))].sort(
    (first, second) => first.length - second.length,
  )[0];
  return [...lines, `allowed: ${shorter}`];
}

function writeRuns({ rules }: ParsedSpec, extended: boolean): string[] {
  const repeats = settingsOf(rules, 'repeatCharacters').filter(({ count }) => count === 1);
  const repeating = Math.min(...repeats.map(({ length }) => length - 1));
  const sequences = settingsOf(rules, 'illegalSequence');
  const longestAlong = (run: string): number => {
    const limiting = sequences.filter(({ sequence, rows = [] }) =>
      (sequence ? SEQUENCES[sequence].rows : rows).flat().includes(run),
    );
    return Math.min(...limiting.map(({ length }) => length - 1));
  };
  // The attribute has one limit for all three runs, so it can say only what holds of them all.
  const sequential = Math.max(...RUN_ROWS.map(longestAlong));
  if (repeating === sequential) return writeNumber('max-consecutive', repeating);
  if (!extended) return [];
  return [...writeNumber('max-repeating', repeating), ...writeNumber('max-sequential', sequential)];
}

/**
 * Writes a spec as Apple's `passwordrules` attribute, from which password managers generate. Rules
 * that the attribute cannot say are left out, and classes keep only their printable ASCII.
 *
 * @example
 * toPasswordRules({ rules: [{ type: 'length', min: 12 }, { type: 'character', class: 'digit' }] });
 * // 'minlength: 12; required: digit; allowed: unicode;'
 *
 * @throws TypeError, RangeError or SyntaxError for a mistake in the spec, as `createPolicy` does.
 */
export function toPasswordRules(spec: PolicySpec, options?: PasswordRulesOptions | number): string {
  const { rules, form } = parseSpec(spec);
  // A number is the index that `map` passes.
  const { extended } = readOptions(typeof options === 'number' ? undefined : options, {
    extended: readFlag,
  });
  // The attribute has no "some of these", but "all of these" is only a list.
  const unanimous = settingsOf(rules, 'characteristics')
    .filter((group) => group.min === group.rules.length)
    .flatMap((group) => group.rules);
  const flat = { rules: [...rules, ...unanimous], form };
  return [...writeLengths(flat), ...writeCharacters(flat), ...writeRuns(flat, extended)]
    .map((property) => `${property};`)
    .join(' ');
}
