import {
  createPasswordGenerator,
  type Policy,
  type PolicyErrorCause,
} from '@stringent/password-policy';
import { seededRandom } from '@stringent/random-text';
import { measureStrength, type Strength } from './issuer.js';
import { loadPolicy } from './load-policy.js';
import type { PolicyChoice } from './policy-choice.js';
import {
  type Place,
  placeOf,
  placeOfBrokenJson,
  placeOfPath,
  readStatements,
} from './policy-statements.js';

/** What is wrong with a policy, in terms of what the user wrote. */
export type PolicyProblem =
  /** The text stops being JSON here. The place has no text if the JSON ends too soon. */
  | { readonly type: 'brokenJson'; readonly place: Place }
  /** `detail` is the policy library's own account, such as `min must be a whole number…, got -1`. */
  | { readonly type: 'invalid'; readonly place: Place; readonly detail: string }
  /**
   * No password meets these statements together, though one meets any fewer. `length` is set if
   * the length that was asked for is part of the conflict. A preset has no places.
   */
  | { readonly type: 'unmeetable'; readonly places: readonly Place[]; readonly length?: number }
  /** A spreadsheet would turn the passwords into numbers, dates or formulas. */
  | { readonly type: 'spreadsheet' };

export type PolicyCheck =
  | { readonly strength: Strength; readonly problem?: undefined }
  | { readonly problem: PolicyProblem; readonly strength?: undefined };

/** Whether passwords can be issued under a policy: how strong they would be, or else why not. */
export async function checkPolicy(choice: PolicyChoice, length?: number): Promise<PolicyCheck> {
  // Loading indexes a word list, so a sound policy is loaded only once.
  let policy: Policy;
  try {
    policy = await loadPolicy(choice);
  } catch (error) {
    const problem = await findMistake(choice);
    if (!problem) throw error;
    return { problem };
  }
  if (!canMeet(policy, length)) return { problem: await findConflict(choice, length) };
  try {
    return { strength: measureStrength(policy, length) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const isSpreadsheet = error.cause === 'spreadsheet';
    return {
      problem: isSpreadsheet ? { type: 'spreadsheet' } : await findConflict(choice, length),
    };
  }
}

/** Why `loadPolicy` refuses a policy, if it does. A policy that loads may still be unmeetable. */
export async function findMistake(choice: PolicyChoice): Promise<PolicyProblem | undefined> {
  const broken = choice.source === 'json' ? placeOfBrokenJson(choice.json) : undefined;
  if (broken) return { type: 'brokenJson', place: broken };
  const error = await refusalOf(choice);
  if (error === undefined) return undefined;
  const { message } = error;
  if (choice.source === 'json') {
    const { path = '' } = (error.cause ?? {}) as Partial<PolicyErrorCause>;
    const place = placeOfPath(choice.json, path.startsWith('rules') ? path : '');
    const detail = message
      .replace(/(?:\w+\[\d+\]\.?)+(?<=\.)/g, '')
      .replace(/rules\[\d+\]/g, 'the rule');
    return { type: 'invalid', place, detail };
  }

  const statements = readStatements(choice);
  for (const [index, place] of statements.places.entries()) {
    const refusal = await refusalOf(statements.only(statements.places.slice(0, index + 1)));
    if (refusal === undefined) continue;
    const detail = refusal.message.replace(/^passwordrules at index \d+ must be/, 'expected');
    return { type: 'invalid', place, detail };
  }
  return { type: 'invalid', place: placeOf(choice.rules, 0, Infinity), detail: message };
}

async function refusalOf(choice: PolicyChoice): Promise<Error | undefined> {
  try {
    await loadPolicy(choice);
    return undefined;
  } catch (error) {
    const isRefusal = [TypeError, RangeError, SyntaxError].some((kind) => error instanceof kind);
    if (!isRefusal) throw error;
    return error as Error;
  }
}

function canMeet(policy: Policy, length: number | undefined): boolean {
  try {
    createPasswordGenerator(policy, { length, random: seededRandom('sample') })();
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** Drops each statement in turn, and keeps it only if the rest could be met without it. */
async function findConflict(
  choice: PolicyChoice,
  length: number | undefined,
): Promise<PolicyProblem> {
  const blamed =
    length !== undefined && canMeet(await loadPolicy(choice), undefined) ? length : undefined;
  const statements = readStatements(choice);
  let { places } = statements;
  for (const place of statements.places) {
    const rest = places.filter((other) => other !== place);
    if (!canMeet(await loadPolicy(statements.only(rest)), blamed)) places = rest;
  }
  return { type: 'unmeetable', places, ...(blamed !== undefined && { length: blamed }) };
}
