// The matching itself. Each of Piscina's threads runs `matchSlice`.
import * as library from '@stringent/similarity';
import type { Matches, RightList, Settings } from './job.js';
import { isDistance } from '../options/scorers.js';

export interface Task {
  /** Names the right list, so that a thread indexes it only once. */
  listId: string;
  /** A `RightList` as JSON, in memory that the threads share. */
  list: Uint8Array;
  texts: string[];
}

type Lookup = (texts: string[]) => Matches;

/** A worker may serve two commands at once, whose slices then take turns. */
const KEPT_INDEXES = 2;
const lookups = new Map<string, Lookup>();

function readList(list: Uint8Array): RightList {
  return JSON.parse(new TextDecoder().decode(list)) as RightList;
}

/** A blank text becomes `undefined`, which the library skips. */
function withoutBlank(text: string): string | undefined {
  return text.trim() === '' ? undefined : text;
}

function toPrepare({ fold, scorer }: Settings): (text: string) => string {
  return fold && scorer !== 'tfIdf' ? library.fold : (text) => text;
}

function toOptions(
  { scorer, minSimilarity = 0, maxDistance }: Settings,
  right: string[],
): library.MatchOptions {
  const score = scorer === 'tfIdf' ? library.createTfIdf(right) : library[scorer];
  // Cells are seldom all of one length, which the Hamming scorers need unless they may pad.
  const own = scorer.startsWith('hamming') ? { pad: true } : {};
  if (isDistance(scorer)) return { ...own, distance: score, maxDistance };
  // As in `link`, a similarity of 0 is no match.
  return { ...own, similarity: score, minSimilarity: Math.max(minSimilarity, Number.MIN_VALUE) };
}

/** The library's advice for a pair that is too much work names an option that the command lacks. */
function explainingLimit<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if ((error as { cause?: library.MaxCellsCause }).cause?.code !== 'maxCells') throw error;
    const advice = 'Shorten the longest cells, or use the default scorer.';
    throw new Error(`Two cells are too long to compare with this scorer. ${advice}`, {
      cause: error,
    });
  }
}

/** Gives the answers of `link`, from an index that outlives one slice. */
export function createLookup({ settings, texts }: RightList): Lookup {
  const prepare = toPrepare(settings);
  const right = texts.map(prepare);
  const index = library.createIndex(right.map(withoutBlank), toOptions(settings, right));
  function lookUp(text: string): Matches[number] {
    const query = withoutBlank(prepare(text));
    const matches = query === undefined ? [] : index.search(query, { limit: settings.limit });
    return matches.map((match) => [match.index, match.score]);
  }
  return (slice) => {
    const byText = new Map(
      [...new Set(slice)].map((text) => [text, explainingLimit(() => lookUp(text))]),
    );
    return slice.map((text) => byText.get(text) ?? []);
  };
}

export function matchSlice({ listId, list, texts }: Task): Matches {
  const lookup = lookups.get(listId) ?? createLookup(readList(list));
  lookups.delete(listId);
  lookups.set(listId, lookup);
  if (lookups.size > KEPT_INDEXES) lookups.delete([...lookups.keys()][0]);
  return lookup(texts);
}

export function matchOneToOne(
  { settings, texts: right }: RightList,
  texts: string[],
  onProgress: (fraction: number) => void,
): Matches {
  const pairs = explainingLimit(() =>
    library.link(texts, right, {
      ...toOptions(settings, right),
      prepare: toPrepare(settings),
      oneToOne: true,
      onProgress,
    }),
  );
  const matches: Matches = texts.map(() => []);
  for (const pair of pairs) matches[pair.left].push([pair.right, pair.score]);
  return matches;
}
