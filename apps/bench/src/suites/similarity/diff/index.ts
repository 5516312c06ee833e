import { diffText, sideBySide, unifiedDiff } from '@stringent/similarity';
import { applyPatch, createTwoFilesPatch, diffWords, diffWordsWithSpace } from 'diff';
import { ourTime, race } from '../../../harness/race.js';
import { atLeast, atMost, finding, type Finding, type Row } from '../../../harness/row.js';
import { timeInTurns } from '../../../harness/time.js';
import { peakMegabytes } from '../edit/peak-memory.js';
import { loadChanges, type FileChange } from './history.js';

/** The hunks of a patch, without its header and the function names that git adds. */
function hunksOf(patch: string): string {
  return patch
    .slice(patch.search(/^@@ /m))
    .replace(/^@@ -(\d+)\S* \+(\d+).*/gm, '@@ $1 $2')
    .trimEnd();
}

function theirPatch({ before, after }: FileChange): string {
  return createTwoFilesPatch('a', 'b', before, after, undefined, undefined, { context: 3 });
}

function ourPatch({ before, after }: FileChange): string {
  return unifiedDiff(before, after);
}

function measurePatches(changes: FileChange[]): Finding[] {
  const percent = (holds: (change: FileChange) => boolean): number =>
    (100 * changes.filter(holds).length) / changes.length;
  const [ours, theirs] = [ourPatch, theirPatch].map((write) =>
    percent((change) => hunksOf(write(change)) === hunksOf(change.patch)),
  );
  const applied = percent((change) => applyPatch(change.before, ourPatch(change)) === change.after);
  const changedLines = (patches: string[]): number | undefined =>
    patches.map(hunksOf).join('\n').match(/^[-+]/gm)?.length;
  return [
    ...race({
      ours: () => changes.map(ourPatch),
      peers: { jsdiff: () => changes.map(theirPatch) },
      operations: changes.length,
      targets: { jsdiff: 2 },
      agree: (mine, other) => changedLines(mine) === changedLines(other),
    }),
    atLeast('patches that apply', applied, 100, '%'),
    atLeast("same blocks as git's", ours, theirs, '%'),
    finding("jsdiff's same as git's", theirs, '%'),
  ];
}

/** jsdiff takes seconds over a long file that was rewritten, so only the shorter files are raced. */
const LONGEST_BY_WORD = 5000;

function measureWords(all: FileChange[]): Finding[] {
  const changes = all.filter(
    ({ before, after }) => Math.max(before.length, after.length) <= LONGEST_BY_WORD,
  );
  return race<string[]>({
    ours: () =>
      changes.map(({ before, after }) =>
        diffText(before, after).reduce(
          (text, part) => (part.type === 'delete' ? text : text + part.text),
          '',
        ),
      ),
    peers: Object.fromEntries(
      Object.entries({ diffWords, diffWordsWithSpace }).map(([name, diff]) => [
        `jsdiff's ${name}`,
        () =>
          changes.map(({ before, after }) =>
            diff(before, after).reduce(
              (text, part) => (part.removed ? text : text + part.value),
              '',
            ),
          ),
      ]),
    ),
    operations: changes.length,
    targets: { best: 2 },
    // `diffWords` does not keep white space as it was.
    agree: (mine, theirs) =>
      mine.join('').replace(/\s/g, '') === theirs.join('').replace(/\s/g, ''),
  });
}

/** The files are joined into one long text, so the edits grow with the length. */
function measureGrowth(changes: FileChange[]): Finding[] {
  const before = changes
    .map((change) => change.before)
    .slice(0, 40)
    .join('');
  const after = changes
    .map((change) => change.after)
    .slice(0, 40)
    .join('');
  const works = [1, 10].map((copies) => {
    const [a, b] = [before.repeat(copies), after.repeat(copies)];
    return () => unifiedDiff(a, b);
  });
  const [smallMemory, largeMemory] = works.map(peakMegabytes);
  const [smallTime, largeTime] = timeInTurns(works);
  return [
    finding('length', 10 * before.split('\n').length, 'lines'),
    ourTime(largeTime),
    finding('time grows', largeTime / smallTime, '×'),
    finding('extra memory', largeMemory, 'MB'),
    finding('memory grows', largeMemory / smallMemory, '×'),
  ];
}

function numberedLines(count: number, word: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${word(index)} ${index}\n`).join('');
}

/** Every `step`th line is changed, so the shortest diff is known. */
function measureLongPatch(count: number, step: number): Finding[] {
  const before = numberedLines(count, () => 'line');
  const after = numberedLines(count, (index) => (index % step === 0 ? 'other' : 'line'));
  const changed = unifiedDiff(before, after).match(/^[-+]\w/gm)?.length;
  if (changed !== 2 * Math.ceil(count / step)) throw new Error('the diff is not a shortest one');
  const [time] = timeInTurns([() => unifiedDiff(before, after)]);
  return [{ ...atMost('our time', time, 3000, 'ms'), isOurTime: true }];
}

function measurePairing(count: number): Finding[] {
  const [before, after] = ['const total =', 'let total ='].map((start) =>
    numberedLines(count, () => start),
  );
  const paired = sideBySide(before, after).filter(
    ({ left, right }) => left?.number === right?.number,
  );
  const [time] = timeInTurns([() => sideBySide(before, after)]);
  return [ourTime(time), atLeast('lines paired', (100 * paired.length) / count, 100, '%')];
}

function historyRow(name: string, measure: (changes: FileChange[]) => Finding[]): Row {
  return {
    name,
    measure() {
      const changes = loadChanges();
      if (changes) return measure(changes);
      return [{ measure: 'skipped', value: 'it needs git and a clone with the full history' }];
    },
  };
}

export const diffRows: Row[] = [
  historyRow("`unifiedDiff`, changed files from this repository's git history", measurePatches),
  historyRow(
    '`diffText` by word, the changed files of up to 5,000 characters from that history',
    measureWords,
  ),
  historyRow(
    'Growth of `unifiedDiff`, 40 files from that history as one text → ten copies',
    measureGrowth,
  ),
  {
    name: '`unifiedDiff`, a million lines with every fifteenth changed',
    measure: () => measureLongPatch(1e6, 15),
  },
  { name: '`unifiedDiff`, 400,000 unrelated lines', measure: () => measureLongPatch(400_000, 1) },
  {
    name: '`sideBySide`, one block of 10,000 changed lines',
    measure: () => measurePairing(10_000),
  },
];
