import { Bench } from 'tinybench';

/** Many short turns, because a shared machine changes speed from one second to the next. */
export const ROUNDS = 20;
export const MILLISECONDS_A_TURN = 25;
/** Slow work is far above the noise, so it stops once it has had this long and this many turns. */
const ENOUGH_MILLISECONDS = 1500;
const MIN_ROUNDS = 3;

/** Every result is stored here, so that the compiler cannot drop the work that made it. */
export let lastResult: unknown;

/** The median milliseconds that the work takes, over one turn. */
export function medianOfOneTurn(work: () => unknown): number {
  const bench = new Bench({
    time: MILLISECONDS_A_TURN,
    iterations: 1,
    warmup: false,
    throws: true,
  });
  const run = (): void => {
    lastResult = work();
  };
  const [{ result }] = bench.add('work', run, { async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`the timing ended as ${result.state}`);
  return result.latency.p50;
}

/** The works take turns. For each, this gives the median milliseconds of every turn that it had. */
export function takeTurns(works: readonly (() => unknown)[]): number[][] {
  const turns = works.map((): number[] => []);
  const spent = works.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    works.forEach((work, index) => {
      if (round >= MIN_ROUNDS && spent[index] > ENOUGH_MILLISECONDS) return;
      const start = performance.now();
      turns[index].push(medianOfOneTurn(work));
      spent[index] += performance.now() - start;
    });
  }
  return turns;
}

/** The milliseconds that each work takes in its best turn. */
export function timeInTurns(works: readonly (() => unknown)[]): number[] {
  return takeTurns(works).map((turns) => Math.min(...turns));
}

/** A slow contender has fewer turns, so only the rounds that both ran are compared. */
export function timesAsFast(ours: number[], theirs: number[]): number {
  const rounds = Math.min(ours.length, theirs.length);
  return Math.min(...theirs.slice(0, rounds)) / Math.min(...ours.slice(0, rounds));
}

/** The value of long work, and the seconds that one run of it takes. */
export function timed<Value>(work: () => Value): [Value, number] {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1e3];
}
