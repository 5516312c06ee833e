/** One figure of the table. */
export interface Finding {
  /** What was measured, such as "× leven" or "heap per formatter". */
  measure: string;
  value: string;
  /** Marks the time of one of our operations. */
  isOurTime?: true;
  /** Where `measure` is a peer in a race, how many times as fast as it we are. */
  ratio?: number;
  target?: { text: string; met: boolean };
}

/** One piece of work. Each row runs in a process of its own, so that none warms up another. */
export interface Row {
  name: string;
  /** Removes the `WebAssembly` global once the suite, and so every peer, is loaded. */
  withoutWebAssembly?: boolean;
  measure(): Finding[] | Promise<Finding[]>;
}

/** A row with its findings, or with none if its process failed. */
export interface Result {
  row: Row;
  findings: Finding[] | undefined;
}

/** What the `index.ts` of each folder in `suites/` exports. */
export interface Suite {
  rows: Row[];
  /** Says what to install, if the suite cannot run on this machine. */
  whySkipped?(): string | undefined;
  /** Names the peer and its version, where no lockfile pins it. */
  describePeer?(): string;
  /** Targets over many rows, for a run of the whole suite. */
  summarize?(results: Result[]): Finding[];
}

export function titleOf(row: Row): string {
  return row.withoutWebAssembly ? `${row.name}, without WebAssembly` : row.name;
}

/** Three significant digits, which is already more than two runs agree on. */
export function figure(value: number, unit: string): string {
  const digits = value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
  return unit === '×' ? `${digits}×` : `${digits} ${unit}`;
}

export function finding(measure: string, value: number, unit: string): Finding {
  return { measure, value: figure(value, unit) };
}

export function atLeast(measure: string, value: number, floor: number, unit: string): Finding {
  const target = { text: `≥ ${figure(floor, unit)}`, met: value >= floor };
  return { ...finding(measure, value, unit), target };
}

export function atMost(measure: string, value: number, ceiling: number, unit: string): Finding {
  const target = { text: `≤ ${figure(ceiling, unit)}`, met: value <= ceiling };
  return { ...finding(measure, value, unit), target };
}
