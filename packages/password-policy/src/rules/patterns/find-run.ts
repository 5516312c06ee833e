import { foldCase } from '../../text/folds.js';
import type { Span } from '../../types.js';
import { NO_CHARACTER, SEQUENCES } from './sequences.js';

/** A place in a row, walked in one direction. Each row gives two chains of these. */
export interface Step {
  next?: Step | undefined;
}

/** The steps on which each character stands. */
export type Steps = ReadonlyMap<string, readonly Step[]>;

/** `rows` holds, for each row, its layers as arrays of characters. */
export function linkSteps(rows: readonly string[][][], wrap: boolean): Steps {
  const steps = new Map<string, Step[]>();
  for (const layers of rows) {
    for (const direction of [1, -1]) {
      const chain = layers[0].map((): Step => ({}));
      chain.forEach((step, index) => {
        step.next = wrap ? chain.at((index + direction) % chain.length) : chain[index + direction];
        for (const character of new Set(layers.map((layer) => layer[index]))) {
          steps.set(character, [...(steps.get(character) ?? []), step]);
        }
      });
    }
  }
  steps.delete(NO_CHARACTER);
  return steps;
}

/** Returns a function that gives the end of the longest run along any named sequence, in folded text. */
export function followSequences(): (text: string, start: number) => number {
  const rows = Object.values(SEQUENCES).flatMap((sequence) => sequence.rows);
  const folded = rows.map((layers) => layers.map((layer) => [...foldCase(layer)]));
  const steps = linkSteps(folded, false);
  // An array is much quicker than the map, and the estimator asks at every character.
  const ascii = Array.from({ length: 128 }, (_, unit) => steps.get(String.fromCharCode(unit)));
  const stepsAt = (text: string, index: number): readonly Step[] =>
    (text.charCodeAt(index) < 128 ? ascii[text.charCodeAt(index)] : steps.get(text[index])) ?? [];
  return (text, start) => {
    let longest = start + 1;
    for (let { next } of stepsAt(text, start)) {
      for (let end = start + 1; next && stepsAt(text, end).includes(next); next = next.next)
        longest = Math.max(longest, ++end);
    }
    return longest;
  };
}

interface Run {
  step: Step;
  start: number;
  length: number;
}

/** The first run of at least `length` characters along the steps, followed to its end. */
export function findRun(text: string, steps: Steps, length: number): Span | undefined {
  let found: Span | undefined;
  let runs: Run[] = [];
  let position = 0;
  for (const character of text) {
    const before = runs;
    const end = position + character.length;
    runs = [];
    for (const step of steps.get(character) ?? []) {
      const run = before.find((candidate) => candidate.step.next === step);
      const longer = { step, start: run?.start ?? position, length: (run?.length ?? 0) + 1 };
      runs.push(longer);
      if (longer.length >= length && (found === undefined || found.start === longer.start)) {
        found = { start: longer.start, end };
      }
    }
    if (found && found.end < end) break;
    position = end;
  }
  return found;
}
