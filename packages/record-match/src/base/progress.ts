/** Takes the share of some work that is done, from 0 to 1. It is cheap enough to call for each row. */
export type Progress = (fraction: number) => void;

/** The progress of a step that takes the whole work from `start` to `end`. */
export function stepOf(progress: Progress, start: number, end: number): Progress {
  return (fraction) => progress(start + Math.min(1, fraction) * (end - start));
}

/** Each report may be a message between threads, so only a new percentage is passed on. */
export function inWholePercents(onProgress: Progress | undefined): Progress {
  let reported = -1;
  return (fraction) => {
    const percent = Math.floor(fraction * 100);
    if (percent <= reported) return;
    reported = percent;
    onProgress?.(percent / 100);
  };
}
