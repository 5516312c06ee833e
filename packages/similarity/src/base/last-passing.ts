/** The greatest number from 0 to `most` that passes a test which all below it pass, or -1. */
export function lastPassing(most: number, passes: (value: number) => boolean): number {
  let low = -1;
  let high = most;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
