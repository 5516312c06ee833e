import { osa, similarPairs } from '@stringent/similarity';
import { type Progress, stepOf } from '../base/progress.js';
import { type Entry, FAMILY, type Term, type Word } from './profile.js';
import type { List } from './reading/entries.js';

/** How many earlier entries each entry is compared with, at most. */
const MAX_CANDIDATES = 8;
/** How far back each value's bearers are read. They are in order of name, so the nearest are the likeliest. */
const REACH = 100;
/**
 * Entries are worth comparing if at most about this many others would share as much by chance. A
 * long list has so many such pairs that the bar rises, to keep their number near `CHANCE_PAIRS`.
 */
const [MOST_SHARERS, LEAST_SHARERS, CHANCE_PAIRS] = [16, 3, 150_000];

/** Gives each pair of entries that is worth weighing, once. The terms' people must be counted. */
export function* findCandidates(list: List, progress: Progress): Iterable<{ a: Entry; b: Entry }> {
  const { job, entries } = list;
  const spellings = entries.map(
    ({ names, values }) =>
      names.at(0)?.joined ?? values.find(({ length }) => length > 0)?.[0].text ?? '',
  );
  const lookalikes = findLookalikes(spellings, stepOf(progress, 0, 1 / 4));
  const sharers = Math.min(MOST_SHARERS, Math.max(LEAST_SHARERS, CHANCE_PAIRS / entries.length));
  const leastWeight = Math.log2(entries.length / sharers);
  // A value that most entries have leads to nobody in particular.
  const mostPeople = Math.max(REACH, entries.length / 4);

  // An inverted index for each table, filled as it is read. A shared value adds its rarity, in bits.
  const indexes = [0, 1].map(() => new Map<Term | string, number[]>());
  const weights = new Float32Array(entries.length);
  for (const [place, entry] of entries.entries()) {
    progress((1 + (3 * place) / entries.length) / 4);
    const side = Number(entry.row >= job.leftCount);
    const [own, searched] = [indexes[side], indexes[job.isOneTable ? side : 1 - side]];
    const touched: number[] = [];
    const search = (key: Term | string, weight: number, reach: number): void => {
      const bearers = searched.get(key) ?? [];
      for (let at = Math.max(0, bearers.length - reach); at < bearers.length; at++) {
        if (weights[bearers[at]] === 0) touched.push(bearers[at]);
        weights[bearers[at]] += weight;
      }
    };
    const keys = new Map<Term | string, number>();
    entry.values.forEach((terms, field) => {
      for (const term of terms) {
        if (field <= FAMILY) keys.set((term as Word).sound, term.people);
        else if (term.people > 1 && term.people <= mostPeople) keys.set(term, term.people);
      }
    });
    keys.forEach((people, key) => search(key, Math.log2((entries.length + 1) / people), REACH));
    // A space marks a whole name, so that it is not taken for the sound of a word.
    for (const spelling of [spellings[place], ...(lookalikes.get(spellings[place]) ?? [])]) {
      search(` ${spelling}`, Math.max(1, leastWeight), 1);
    }
    for (const key of [...keys.keys(), ` ${spellings[place]}`]) {
      if (!own.get(key)?.push(place)) own.set(key, [place]);
    }

    const worthy = touched.filter(
      (other) => weights[other] >= leastWeight && job.mayPair(entries[other].row, entry.row),
    );
    if (worthy.length > MAX_CANDIDATES) worthy.sort((a, b) => weights[b] - weights[a] || b - a);
    for (const other of worthy.slice(0, MAX_CANDIDATES)) yield { a: entries[other], b: entry };
    for (const other of touched) weights[other] = 0;
  }
}

/** For each spelling, some others that are the same but for a slip. */
function findLookalikes(spellings: readonly string[], onProgress: Progress): Map<string, string[]> {
  const texts = [...new Set(spellings)];
  const lookalikes = new Map<string, string[]>();
  const add = (text: string, other: string): void => {
    const known = lookalikes.get(text) ?? [];
    if (known.length < 2 * MAX_CANDIDATES) lookalikes.set(text, [...known, other]);
  };
  // In a long list, names two edits apart are too many to mean anything.
  const maxDistance = spellings.length <= REACH * REACH ? 2 : 1;
  for (const { left, right } of similarPairs(texts, { distance: osa, maxDistance, onProgress })) {
    add(texts[left], texts[right]);
    add(texts[right], texts[left]);
  }
  return lookalikes;
}
