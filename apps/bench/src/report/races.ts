import { titleOf, type Finding, type Result } from '../harness/row.js';

export type Peer = Finding & { ratio: number };

/** A row that timed us beside other libraries. */
export interface RacedRow {
  title: string;
  withoutWebAssembly: boolean;
  ourTime: string;
  fastest: Peer;
  slower: Peer[];
}

export function racesOf(results: Result[]): RacedRow[] {
  return results.flatMap(({ row, findings = [] }) => {
    const peers = findings
      .filter((finding): finding is Peer => finding.ratio !== undefined)
      .sort((first, second) => first.ratio - second.ratio);
    if (peers.length === 0) return [];
    return {
      title: titleOf(row),
      withoutWebAssembly: row.withoutWebAssembly ?? false,
      ourTime: findings.find(({ isOurTime }) => isOurTime)?.value ?? '',
      fastest: peers[0],
      slower: peers.slice(1),
    };
  });
}

/** The mean for ratios: twice as fast in one row and half as fast in another make 1. */
export function geometricMean(ratios: number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
