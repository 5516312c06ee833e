/** How well the pairs of rows within `groups` match the pairs that have one label in `people`. */
export function pairwiseAccuracy(
  groups: readonly (readonly number[])[],
  people: readonly unknown[],
) {
  let found = 0;
  let right = 0;
  for (const group of groups) {
    found += (group.length * (group.length - 1)) / 2;
    right += countEqualPairs(group.map((row) => people[row]));
  }
  const real = countEqualPairs(people);
  return { precision: right / found, recall: right / real, f1: (2 * right) / (found + real) };
}

function countEqualPairs(labels: readonly unknown[]) {
  const seen = new Map<unknown, number>();
  let pairs = 0;
  for (const label of labels) {
    const earlier = seen.get(label) ?? 0;
    pairs += earlier;
    seen.set(label, earlier + 1);
  }
  return pairs;
}
