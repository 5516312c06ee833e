// A list that changes, and queries that leave out half of it.
import { createAutocomplete } from '@stringent/similarity';
import MiniSearch from 'minisearch';
import { besidePeer, duration, ourTime } from '../../../harness/race.js';
import { atMost, type Finding } from '../../../harness/row.js';
import { timeInTurns } from '../../../harness/time.js';
import { createRandom } from '../data.js';
import type { Entry, List } from './lists.js';
import { keystrokes } from './queries.js';

const fields = ['title', 'author'];

/** Enough that the merging of small shards is part of the average. */
const CHANGES_A_TURN = 500;

type Item = Entry & { id: number };

/** An index that is told of a change, and says whether a title then finds the item at a place. */
interface Follower {
  change(items: Item[], place: number, old: Item): void;
  finds(title: string, place: number): boolean;
}

function ours(first: Item[]): Follower {
  let complete = createAutocomplete(first, { fields });
  return {
    change: (items) => void (complete = complete.update(items)),
    finds: (title, place) => complete(title).some(({ index }) => index === place),
  };
}

/** It is told which item has changed, whereas we find that out from the whole list. */
function withMiniSearch(first: Item[]): Follower {
  const searchOptions = { prefix: true, fuzzy: 0.2, combineWith: 'AND' } as const;
  const index = new MiniSearch<Item>({ fields, searchOptions });
  index.addAll(first);
  return {
    change(items, place, old) {
      index.remove(old);
      index.add(items[place]);
    },
    finds: (title, place) => index.search(title).some(({ id }) => id === place),
  };
}

/** Times a change alone, and a change with the search that shows it. */
export function measureChanges({ entries }: List): Finding[] {
  const works = [ours, withMiniSearch].flatMap((create) => {
    const items = entries.map((entry, id) => ({ ...entry, id }));
    const follower = create(items);
    const random = createRandom(4);
    return [false, true].map((searches) => () => {
      for (let count = 0; count < CHANGES_A_TURN; count++) {
        const place = random(items.length);
        const old = items[place];
        const title = `${entries[random(items.length)].title} ${place}`;
        items[place] = { ...old, title };
        follower.change(items, place, old);
        if (searches && !follower.finds(title, place)) throw new Error(`${title} is not found`);
      }
    });
  });
  const [change, shown, theirChange, theirShown] = timeInTurns(works);
  return [
    ourTime(change / CHANGES_A_TURN),
    besidePeer('MiniSearch', theirChange / change, 1),
    duration('with the next search', shown / CHANGES_A_TURN),
    besidePeer('MiniSearch with the next search', theirShown / shown, 1),
  ];
}

export function measureFilter(list: List): Finding[] {
  const items = list.entries.map((entry, index) => ({ ...entry, inStock: index % 2 === 0 }));
  const complete = createAutocomplete(items, { fields });
  const keys = keystrokes(list, 2);
  const [plain, filtered, boosted] = timeInTurns([
    () => keys.map((key) => complete(key)),
    () => keys.map((key) => complete(key, { filter: (item) => item.inStock })),
    () => keys.map((key) => complete(key, { boost: (item) => (item.inStock ? 2 : 1) })),
  ]);
  return [
    ourTime(filtered / keys.length),
    atMost('time beside a plain query', filtered / plain, 3, '×'),
    duration('with a boost instead', boosted / keys.length),
  ];
}
